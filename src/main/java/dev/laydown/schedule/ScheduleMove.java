package dev.laydown.schedule;

/**
 * Changes a valid schedule into another valid one, and can undo that. Every search moves work through this class, so
 * that none can break a link, the float or a crew's limit. Allocates nothing after construction.
 *
 * <p>A move is opened by {@link #place} or {@link #shift}, which may be called again to add to it, and is then {@link
 * #complete}d. Any of these returns false when the move is not allowed, and has then undone all of it. A completed move
 * awaits {@link #keep} or {@link #undo}.
 */
public final class ScheduleMove {
    private static final int CREW_DAYS_A_STEP = 4;

    private final Network network;
    private final Schedule schedule;
    private final Schedule before;
    private final CrewLoad crews;
    private final int[] moved;
    private final boolean[] marked;
    private final int[] pending;
    private int count;
    private boolean completed;

    /** Works on {@code schedule} in place. A move that carries along more than {@code reach} activities is given up. */
    public ScheduleMove(Network network, Schedule schedule, int reach) {
        this.network = network;
        this.schedule = schedule;
        before = schedule.copy();
        crews = new CrewLoad(network.crews(), schedule);
        moved = new int[network.size()];
        pending = new int[reach + 1];
        marked = new boolean[network.size()];
    }

    public boolean shift(int activity, int by) {
        return place(
                activity,
                schedule.position(activity) + by,
                schedule.pauseBefore(activity),
                schedule.pauseLength(activity));
    }

    /** Puts the activity where the other schedule has it. */
    public boolean take(int activity, Schedule other) {
        return place(activity, other.position(activity), other.pauseBefore(activity), other.pauseLength(activity));
    }

    /** Moves the activity, and carries along those that its links then require. */
    public boolean place(int activity, int position, int pauseBefore, int pauseLength) {
        boolean alone = count == 0;
        mark(activity);
        schedule.place(activity, position, pauseBefore, pauseLength);
        if (!network.allows(schedule, activity) || schedule.agrees(activity, before) || !carry(activity, alone)) {
            undo();
            return false;
        }
        return true;
    }

    /** In a move of its own, an activity can only break the links on the side that it went to. */
    private boolean carry(int activity, boolean alone) {
        int queued = 0;
        pending[queued++] = activity;
        for (int next = 0; next < queued; next++) {
            int at = pending[next];
            if (!alone || schedule.position(at) > before.position(at) || schedule.ownEnd(at) > before.ownEnd(at)) {
                queued = carry(at, true, queued);
            }
            if (queued > 0
                    && (!alone
                            || schedule.position(at) < before.position(at)
                            || schedule.ownEnd(at) < before.ownEnd(at))) {
                queued = carry(at, false, queued);
            }
        }
        return queued > 0;
    }

    /** Pushes the successors or pulls the predecessors. Returns the queue's new length, or 0 when one cannot go. */
    private int carry(int at, boolean forwards, int length) {
        int queued = length;
        for (Arc arc : forwards ? network.after(at) : network.before(at)) {
            int other = arc.other();
            int slack = forwards ? schedule.slack(at, other, arc) : schedule.room(other, at, arc, 0);
            if (slack < 0) {
                mark(other);
                schedule.shift(other, forwards ? -slack : slack);
                if (queued == pending.length || !network.allows(schedule, other)) {
                    return 0;
                }
                pending[queued++] = other;
            }
        }
        return queued;
    }

    /** Brings back the {@code followers} that the moved work had pushed, as far as they can go towards {@code home}. */
    public void release(boolean[] followers, Schedule home) {
        for (int k = 0; k < count; k++) {
            for (Arc arc : network.after(moved[k])) {
                int next = arc.other();
                int late = followers[next] ? schedule.position(next) - home.position(next) : 0;
                int by = late > 0 ? Math.min(late, network.slackBefore(schedule, next)) : 0;
                if (by > 0) {
                    mark(next);
                    schedule.shift(next, -by);
                }
            }
        }
    }

    /** Checks the crews, which only the whole move need satisfy: two activities may swap places. */
    public boolean complete() {
        completed = true;
        moveCrews(before, schedule);
        if (crews.overloaded()) {
            undo();
            return false;
        }
        return true;
    }

    private void moveCrews(Schedule from, Schedule to) {
        for (int k = 0; network.crews().any() && k < count; k++) {
            crews.add(moved[k], from, -1);
            crews.add(moved[k], to, 1);
        }
    }

    private void mark(int activity) {
        if (!marked[activity]) {
            marked[activity] = true;
            moved[count++] = activity;
        }
    }

    /** The steps spent on crews so far. */
    public long work() {
        return crews.work() / CREW_DAYS_A_STEP;
    }

    /** How many activities the open move has touched. */
    public int count() {
        return count;
    }

    public int moved(int index) {
        return moved[index];
    }

    /** The schedule as it was before the open move. */
    public Schedule before() {
        return before;
    }

    /** The schedule with the open move in it. */
    public Schedule after() {
        return schedule;
    }

    public void keep() {
        if (!completed) {
            throw new IllegalStateException("A move is completed before it is kept");
        }
        close(before, schedule);
    }

    public void undo() {
        if (completed) {
            moveCrews(schedule, before);
        }
        close(schedule, before);
    }

    private void close(Schedule target, Schedule source) {
        for (int k = 0; k < count; k++) {
            target.take(moved[k], source);
            marked[moved[k]] = false;
        }
        count = 0;
        completed = false;
    }
}
