package dev.laydown.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The days that an activity or a lag counts, and how they fall on the site's. All arithmetic between calendars is here.
 *
 * <p>Own days are numbered like the site's: day 1 is the first on or after the Start date. One that falls on a day off of
 * the site belongs to the next site day, because its material must have come by the site day before. A <i>date</i> here
 * is a whole number: the days since the date of the site's day 0. Nothing allocates, and {@link #SITE} only echoes.
 */
public final class Workdays {
    /** The site's own days, whether or not they have dates. */
    public static final Workdays SITE = new Workdays(null, null);

    private final @Nullable Table own;
    private final @Nullable Workdays site;

    private Workdays(@Nullable Table own, @Nullable Workdays site) {
        this.own = own;
        this.site = site;
    }

    /** Both calendars have the same start. */
    public static Workdays of(WorkCalendar own, WorkCalendar site) {
        LocalDate zero = site.date(0);
        return own.equals(site) ? SITE : new Workdays(new Table(own, zero), new Workdays(new Table(site, zero), null));
    }

    /** Whether these are not the site's days. */
    public boolean differ() {
        return site != null;
    }

    /** Empty for {@link #SITE}. */
    public Optional<WorkCalendar> calendar() {
        return Optional.ofNullable(own).map(table -> table.calendar);
    }

    /** The site day to which an own day belongs. */
    public int siteDay(int day) {
        return site == null ? day : site.onOrAfter(date(day));
    }

    /** The last site day that has closed when an own day closes. */
    public int siteDayBy(int day) {
        return site == null ? day : site.onOrBefore(date(day));
    }

    /** The last own day that has closed when a site day closes. */
    public int ownDayBy(int siteDay) {
        return site == null ? siteDay : onOrBefore(site.date(siteDay));
    }

    /** The first own day on or after the date of a site day. */
    public int ownDayFrom(int siteDay) {
        return site == null ? siteDay : onOrAfter(site.date(siteDay));
    }

    /** Whether the date is that of the site day, or one of the days off next to it. */
    boolean adjoins(LocalDate date, int siteDay) {
        return site != null
                && site.table().calendar.dayOnOrBefore(date) <= siteDay
                && site.table().calendar.dayOnOrAfter(date) >= siteDay;
    }

    /** These days with dates that compare with the other's. Only {@link #SITE} changes: it borrows the site's dates. */
    public Workdays beside(Workdays other) {
        return own != null ? this : other.site != null ? other.site : other;
    }

    /** Where no calendar differs, day numbers serve as dates. */
    public int date(int day) {
        return own == null ? day : own.date(day);
    }

    /** The last own day on or before the date. */
    public int onOrBefore(int date) {
        return own == null ? date : own.onOrBefore(date);
    }

    /** The first own day on or after the date. */
    public int onOrAfter(int date) {
        return onOrBefore(date - 1) + 1;
    }

    private Table table() {
        return Objects.requireNonNull(own);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Workdays days
                        && calendar().equals(days.calendar())
                        && Objects.equals(site, days.site));
    }

    @Override
    public int hashCode() {
        return calendar().hashCode();
    }

    @Override
    public String toString() {
        return calendar().map(WorkCalendar::toString).orElse("the site's days");
    }

    /** A calendar worked out in advance for the years that a project can last, as the search asks millions of times. */
    private static final class Table {
        private static final int FIRST_DATE = -1_000;
        private static final int DATES = 2 * Limits.DAYS;

        private final WorkCalendar calendar;
        private final LocalDate zero;
        private final int[] days = new int[DATES];
        private final int firstDay;
        private final int[] dates;

        Table(WorkCalendar calendar, LocalDate zero) {
            this.calendar = calendar;
            this.zero = zero;
            firstDay = calendar.dayOnOrAfter(zero.plusDays(FIRST_DATE));
            int[] worked = new int[DATES];
            int count = 0;
            for (int k = 0; k < DATES; k++) {
                if (calendar.works(zero.plusDays((long) FIRST_DATE + k))) {
                    worked[count++] = FIRST_DATE + k;
                }
                days[k] = firstDay + count - 1;
            }
            dates = Arrays.copyOf(worked, count);
        }

        int date(int day) {
            int k = day - firstDay;
            return k >= 0 && k < dates.length
                    ? dates[k]
                    : Math.toIntExact(zero.until(calendar.date(day), ChronoUnit.DAYS));
        }

        int onOrBefore(int date) {
            int k = date - FIRST_DATE;
            return k >= 0 && k < DATES ? days[k] : calendar.dayOnOrBefore(zero.plusDays(date));
        }
    }
}
