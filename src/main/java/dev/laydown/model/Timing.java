package dev.laydown.model;

import java.time.LocalDate;
import java.util.Optional;

/**
 * An activity's calendar, and what the site's day numbers cannot say of its dates.
 *
 * @param start the date behind its Actual start, or else behind its Not before day; it may be a day off of the site
 * @param finish the date behind its Actual finish, or else behind its Deadline
 * @param morning of a milestone: it marks a start, and is shown on the morning after the close at which it falls
 */
public record Timing(Workdays days, Optional<LocalDate> start, Optional<LocalDate> finish, boolean morning) {
    public static final Timing SITE = of(Workdays.SITE);

    public static Timing of(Workdays days) {
        return new Timing(days, Optional.empty(), Optional.empty(), false);
    }

    /** The first own day of work that starts on this site day. */
    public int firstDay(int siteDay) {
        return start.filter(date -> days.adjoins(date, siteDay))
                .flatMap(date -> days.calendar().map(own -> own.dayOnOrAfter(date)))
                .orElse(days.ownDayFrom(siteDay));
    }

    /** The last own day of work that finishes by this site day. */
    public int lastDay(int siteDay) {
        return finish.filter(date -> days.adjoins(date, siteDay))
                .flatMap(date -> days.calendar().map(own -> own.dayOnOrBefore(date)))
                .orElse(days.ownDayBy(siteDay));
    }

    /** With the date of this own day as its start. The site's days need none. */
    public Timing withStart(int ownDay) {
        return new Timing(days, days.calendar().map(own -> own.date(ownDay)), finish, morning);
    }

    public Timing withFinish(int ownDay) {
        return new Timing(days, start, days.calendar().map(own -> own.date(ownDay)), morning);
    }

    public Timing withMorning(boolean other) {
        return new Timing(days, start, finish, other);
    }

    public Timing withDays(Workdays other) {
        return new Timing(other, start, finish, morning);
    }
}
