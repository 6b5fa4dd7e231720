package dev.laydown.model;

/**
 * A tie to the activity at index {@code predecessor}.
 *
 * @param lag may be negative
 * @param lagDays the days that the lag counts
 */
public record Link(int predecessor, LinkType type, int lag, Workdays lagDays) {
    /** With a lag in the site's working days. */
    public Link(int predecessor, LinkType type, int lag) {
        this(predecessor, type, lag, Workdays.SITE);
    }

    /** Whether both activities and the lag count the site's days, so that the link is a plain sum. */
    public boolean plain(Workdays from, Workdays to) {
        return !from.differ() && !to.differ() && !lagDays.differ();
    }

    /**
     * The earliest begin that the link allows its successor, in the successor's own days.
     *
     * @param begin the predecessor's, like {@code end}, in its own days {@code from}
     * @param span the successor's own days from begin to end, its pause included
     */
    public int earliestBegin(Workdays from, int begin, int end, Workdays to, int span) {
        int toEnd = type.toFinish() ? span : 0;
        if (plain(from, to)) {
            return (type.fromFinish() ? end : begin) + lag - toEnd;
        }
        Workdays any = from.differ() ? from : to.differ() ? to : lagDays;
        // Friday evening and Monday morning are one instant to a five-day week, but not to work that goes on between.
        boolean evening = type.fromFinish() || begin == end;
        int close = evening ? from.beside(any).date(end) : from.beside(any).date(begin + 1) - 1;
        if (lag != 0) {
            Workdays counted = lagDays.beside(any);
            evening = lag > 0;
            int day = counted.onOrBefore(close) + lag;
            close = evening ? counted.date(day) : counted.date(day + 1) - 1;
        }
        boolean finishes = evening && (type.toFinish() || span == 0);
        return (finishes ? to.beside(any).onOrAfter(close) : to.beside(any).onOrBefore(close)) - toEnd;
    }
}
