package dev.laydown.plan;

import dev.laydown.schedule.Schedule;
import dev.laydown.search.Effort;
import dev.laydown.search.Found;
import dev.laydown.search.Method;
import dev.laydown.search.Search;
import dev.laydown.search.Settings;
import dev.laydown.supply.Anchor;
import dev.laydown.supply.Pile;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Supply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Keeps the last plan while it is good enough, and otherwise departs from it as little as it can. */
final class Steady {
    /** What one change is priced at, in trucks: dearest first, until a plan is good enough. */
    private static final double[] REORDERING_PRICES = {4, 1, 0.25, 0.06, 0.01};

    private static final double[] SEARCH_PRICES = {0.3, 0.08, 0.02};
    private static final double SEARCH_SHARE = 0.25;

    private final Supply supply;
    private final Today today;
    private final Past past;
    private final Anchor anchor;
    private final Solution carried;
    private boolean whole = true;

    /** A plan, and why it is this one. */
    record Choice(Found found, String outcome) {}

    Steady(Supply supply, Today today, Past past) {
        this.supply = supply;
        this.today = today;
        this.past = past;
        long[][] deliveries = deliveries();
        anchor = new Anchor(schedule(), deliveries, supply.firstDay(), 0);
        long[][] bought = Solution.copy(deliveries);
        Arrays.stream(bought).forEach(row -> Arrays.parallelPrefix(row, Long::sum));
        carried = Solution.of(supply, anchor, anchor.schedule(), bought);
    }

    private Schedule schedule() {
        Schedule schedule = supply.network().earlySchedule();
        for (int i = 0; i < schedule.size(); i++) {
            Slot slot = past.slot(i).orElse(null);
            if (slot != null && supply.network().leeway(i) > 0) {
                int before = slot.pauseAfter() - slot.begin() + 1;
                schedule.place(
                        i, slot.begin(), before, before > 1 && before <= schedule.days(i) ? slot.pauseLength() : 0);
            }
        }
        supply.network().repair(schedule);
        whole &= Changes.moves(supply.site(), past, Slot.of(schedule)).isEmpty();
        return schedule;
    }

    /** The last plan's deliveries that can still be ordered as they were. */
    private long[][] deliveries() {
        long[][] deliveries = supply.nothing();
        for (Order order : today.open()) {
            Pile pile = supply.pile(order.material());
            long[] row = deliveries[order.material()];
            int day = order.deliveryDay();
            long ticks = pile.ticks().down(order.quantity());
            if (day >= 0 && day < row.length && Double.isFinite(pile.price(day, row[day] + ticks))) {
                row[day] += ticks;
            } else {
                whole = false;
            }
        }
        return deliveries;
    }

    Choice choose(Settings settings, Effort effort, double bound) {
        boolean sameConditions = past.plan().conditions().equals(Fingerprint.conditions(supply.site(), settings));
        boolean valid = carried.score().overflow() == 0;
        if (whole
                && valid
                && today.asPlanned()
                && sameConditions
                && effort.timeLimit().isEmpty()
                && Replay.of(supply, carried)
                                .status()
                                .compareTo(past.plan().run().status())
                        <= 0) {
            Solution unmoved = new Search(supply, settings, effort, bound).unmoved();
            return new Choice(Found.at(carried, unmoved), "The last plan was kept: all has gone to plan.");
        }
        Found fresh = new Search(supply, settings, effort, bound).afresh();
        Score best = fresh.best().score();
        if (goodEnough(carried, best)) {
            return new Choice(
                    fresh.with(carried),
                    "The last plan was kept as far as progress allows: a new one would not save enough.");
        }
        String why = valid && carried.score().compareSupply(best) <= 0
                ? "The plan was changed: that saves more than the Change threshold."
                : "The plan was changed: the last one no longer fits the yard or the need.";
        if (settings.method() == Method.PUBLISHED) {
            return new Choice(fresh, why);
        }
        return new Choice(
                fresh.with(nearest(new Search(supply, settings, effort.aside(SEARCH_SHARE), bound), fresh.best())),
                why);
    }

    private Solution nearest(Search search, Solution fresh) {
        double truck = search.truckCost();
        List<Solution> candidates = new ArrayList<>(List.of(fresh));
        for (double price : REORDERING_PRICES) {
            candidates.add(search.tidy(anchor.withPrice(price * truck), carried));
        }
        Solution start = candidates.get(1);
        for (double price : SEARCH_PRICES) {
            Anchor priced = anchor.withPrice(price * truck);
            Solution near = search.near(priced, repriced(priced, start));
            candidates.add(near);
            if (goodEnough(near, fresh.score())) {
                break;
            }
            candidates.add(search.tidy(priced, fresh));
        }
        Solution nearest = candidates.stream()
                .filter(candidate -> goodEnough(candidate, fresh.score()))
                .min(Comparator.comparingDouble(this::distance))
                .orElseThrow();
        return repriced(anchor, nearest);
    }

    private Solution repriced(Anchor priced, Solution solution) {
        return Solution.of(supply, priced, solution.schedule(), solution.bought());
    }

    /** The changes from the last plan, the nearer ones counting for more. */
    private double distance(Solution solution) {
        return repriced(anchor.withPrice(1), solution).score().objective()
                - repriced(anchor, solution).score().objective();
    }

    private boolean goodEnough(Solution solution, Score best) {
        Score score = repriced(anchor, solution).score();
        int supplied = score.compareSupply(best);
        double allowed = supply.site().rules().changeThreshold().doubleValue() * score.cost();
        return supplied < 0
                || (supplied == 0
                        && (Score.compare(score.objective(), best.objective()) <= 0
                                || score.objective() - best.objective() < allowed));
    }
}
