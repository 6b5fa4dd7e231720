package dev.laydown.schedule;

import dev.laydown.model.Slot;
import dev.laydown.model.Workdays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When each activity is worked. Times are instants: t is the close of day t, so an activity that begins at 0 works on
 * day 1. An activity's <i>position</i> is its begin in its own days, and every move is made in those. Its begin, end and
 * days of work are given as the site's. Mutable, for the search; hand out copies.
 */
public final class Schedule {
    private final Workdays[] workdays;
    private final int[] elapsed;
    private final int[] days;
    private final int[] position;
    private final int[] pauseBefore;
    private final int[] pauseLength;

    /** {@code elapsed} is the span already behind each activity, and {@code days} its days still to work. */
    Schedule(Workdays[] workdays, int[] elapsed, int[] days) {
        this.workdays = workdays;
        this.elapsed = elapsed;
        this.days = days;
        position = new int[days.length];
        pauseBefore = new int[days.length];
        pauseLength = new int[days.length];
    }

    public Schedule copy() {
        Schedule copy = new Schedule(workdays, elapsed, days);
        for (int i = 0; i < days.length; i++) {
            copy.take(i, this);
        }
        return copy;
    }

    public int size() {
        return days.length;
    }

    public int position(int activity) {
        return position[activity];
    }

    /** Its end in its own days. */
    int ownEnd(int activity) {
        return position[activity] + span(activity);
    }

    private int span(int activity) {
        return elapsed[activity] + days[activity] + pauseLength[activity];
    }

    public int begin(int activity) {
        Workdays own = workdays[activity];
        return own.differ() ? Math.min(end(activity), own.siteDay(position[activity] + 1) - 1) : position[activity];
    }

    public int end(int activity) {
        return siteEnd(activity, ownEnd(activity));
    }

    /** The site day of an end in own days. With no work to do, nothing is left over for the next site day. */
    int siteEnd(int activity, int ownEnd) {
        return days[activity] == 0 ? workdays[activity].siteDayBy(ownEnd) : workdays[activity].siteDay(ownEnd);
    }

    /** The days still to work. */
    public int days(int activity) {
        return days[activity];
    }

    /** Counted in the days still to work; 0 without a pause. */
    public int pauseBefore(int activity) {
        return pauseBefore[activity];
    }

    public int pauseLength(int activity) {
        return pauseLength[activity];
    }

    /** The site day of the activity's {@code nth} day still to work, from 1. Several may share one. */
    public int workDay(int activity, int nth) {
        return workdays[activity].siteDay(ownDay(activity, nth));
    }

    /** The same as a date of {@link Workdays}, which no two share. */
    int workDate(int activity, int nth) {
        return workdays[activity].date(ownDay(activity, nth));
    }

    private int ownDay(int activity, int nth) {
        return position[activity]
                + elapsed[activity]
                + nth
                + (nth >= pauseBefore[activity] ? pauseLength[activity] : 0);
    }

    public void place(int activity, int newPosition, int before, int length) {
        position[activity] = newPosition;
        pauseBefore[activity] = length == 0 ? 0 : before;
        pauseLength[activity] = length;
    }

    public void shift(int activity, int by) {
        position[activity] += by;
    }

    /** Places the activity as the other schedule does. */
    public void take(int activity, Schedule other) {
        place(activity, other.position[activity], other.pauseBefore[activity], other.pauseLength[activity]);
    }

    public boolean agrees(int activity, Schedule other) {
        return position[activity] == other.position[activity]
                && pauseBefore[activity] == other.pauseBefore[activity]
                && pauseLength[activity] == other.pauseLength[activity];
    }

    /** The successor's own days to spare on a link; negative when it is broken. */
    public int slack(int predecessor, int successor, Arc arc) {
        return slack(predecessor, 0, successor, arc);
    }

    private int slack(int predecessor, int later, int successor, Arc arc) {
        if (arc.plain()) {
            return (arc.toFinish() ? ownEnd(successor) : position[successor])
                    - (arc.fromFinish() ? ownEnd(predecessor) : position[predecessor])
                    - later
                    - arc.lag();
        }
        return position[successor]
                - arc.link()
                        .earliestBegin(
                                workdays[predecessor],
                                position[predecessor] + later,
                                ownEnd(predecessor) + later,
                                workdays[successor],
                                span(successor));
    }

    /**
     * By how many of its own days the predecessor could be later, if the successor were later by {@code given} of its
     * own. Negative when it must be earlier.
     */
    int room(int predecessor, int successor, Arc arc, int given) {
        int guess = slack(predecessor, successor, arc) + given;
        if (arc.plain()) {
            return guess;
        }
        // A later predecessor never leaves more slack, so the last delay that fits is found by bisection.
        int fits = guess;
        for (int step = 1; slack(predecessor, fits, successor, arc) + given < 0; step *= 2) {
            fits -= step;
        }
        int breaks = fits + 1;
        for (int step = 1; slack(predecessor, breaks, successor, arc) + given >= 0; step *= 2) {
            fits = breaks;
            breaks += step;
        }
        while (breaks - fits > 1) {
            int middle = fits + (breaks - fits) / 2;
            if (slack(predecessor, middle, successor, arc) + given >= 0) {
                fits = middle;
            } else {
                breaks = middle;
            }
        }
        return fits;
    }

    Workdays workdays(int activity) {
        return workdays[activity];
    }

    /** Where each activity stands, as values. */
    public List<Slot> slots() {
        return IntStream.range(0, size()).mapToObj(this::slot).toList();
    }

    private Slot slot(int i) {
        int after = pauseLength[i] == 0 ? 0 : ownDay(i, pauseBefore[i]) - pauseLength[i] - 1;
        return new Slot(position[i], ownEnd(i), after, pauseLength[i]).countedIn(workdays[i], days[i] == 0);
    }
}
