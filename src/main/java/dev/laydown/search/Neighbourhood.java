package dev.laydown.search;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.ScheduleMove;
import java.util.Arrays;

/** The random moves of work that the annealers try: short shifts, jumps, swaps, pauses, and the way home. */
final class Neighbourhood {
    /** How far apart in the order of their starts two activities may be, to swap. */
    private static final int SWAP_SPAN = 12;

    private final SearchSpace space;
    private final Tuning tuning;
    private final Network network;
    private final Schedule schedule;
    private final ScheduleMove move;
    private final double jumps;

    private final Chance random;

    /** Each movable activity in the lower half of a long, under its begin, so that sorting puts them in time order. */
    private final long[] byStart;

    /** {@code jumps} is the share of shifts that go anywhere in the float. */
    Neighbourhood(SearchSpace space, ScheduleMove move, double jumps, Chance random) {
        this.jumps = jumps;
        this.space = space;
        this.move = move;
        this.random = random;
        tuning = space.tuning();
        network = space.problem().network();

        schedule = move.after();
        byStart = Arrays.stream(space.movable()).asLongStream().toArray();
    }

    int size() {
        return byStart.length;
    }

    void sortByStart() {
        Arrays.setAll(byStart, k -> (long) schedule.begin((int) byStart[k]) << Integer.SIZE | (int) byStart[k]);
        Arrays.sort(byStart);
    }

    /** Tries to make a move of the activity at this place in time order. If it does, keep or undo it. */
    boolean propose(int place) {
        if (!open(place)) {
            return false;
        }
        if (space.movesArePriced()) {
            move.release(space.followers(), space.reference().schedule());
        }
        return move.complete();
    }

    private boolean open(int place) {
        int i = (int) byStart[place];
        if (space.movesArePriced()
                && !schedule.agrees(i, space.reference().schedule())
                && random.chance(tuning.homeShare())) {
            return move.take(i, space.reference().schedule());
        }
        if (random.chance(tuning.swapShare())) {
            return swap(i, (int)
                    byStart[Math.min(byStart.length - 1, place + 1 + random.below(1 + random.below(SWAP_SPAN)))]);
        }
        if (network.mayPause(i) && random.below(3) == 0) {
            return repause(move, i, random);
        }
        if (random.chance(jumps)) {
            return move.shift(i, random.below(network.usableFloat(i) + 1) - network.delay(schedule, i));
        }
        int far = 1 + random.below(1 + random.below((int) tuning.farthest()));
        return move.shift(i, random.below(2) == 0 ? far : -far);
    }

    /** Each takes the other's start or the other's finish. */
    private boolean swap(int i, int other) {
        int there = random.below(2) == 0
                ? schedule.begin(other) - schedule.begin(i)
                : schedule.end(other) - schedule.end(i);
        int back = random.below(2) == 0
                ? schedule.begin(i) - schedule.begin(other)
                : schedule.end(i) - schedule.end(other);
        return move.shift(i, there) && move.shift(other, back);
    }

    /** Changes the pause at random, holding either the start or the finish. */
    static boolean repause(ScheduleMove move, int i, Chance random) {
        Schedule schedule = move.after();
        int was = schedule.pauseLength(i);
        int length = random.below(3) == 0 ? 0 : Math.max(0, was + random.below(5) - 2);
        int day = was > 0 && random.below(2) == 0 ? schedule.pauseBefore(i) : 2 + random.below(schedule.days(i) - 1);
        return move.place(i, schedule.position(i) + (random.below(2) == 0 ? 0 : was - length), day, length);
    }
}
