package dev.laydown.model;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When an activity is worked: from the close of site day {@code begin} to that of {@code end}, but for its pause.
 *
 * @param own for an activity with a calendar of its own: the same in its own days, which is the exact form
 */
public record Slot(int begin, int end, int pauseAfter, int pauseLength, Optional<Own> own) {
    /** A slot in the day numbers of another calendar. */
    public record Own(Workdays days, Slot slot) {}

    public Slot(int begin, int end, int pauseAfter, int pauseLength) {
        this(begin, end, pauseAfter, pauseLength, Optional.empty());
    }

    /**
     * Reads this slot's numbers as own days, and puts it on the site's.
     *
     * @param done work that is done leaves nothing for the next site day, even if it finished on a day off
     */
    public Slot countedIn(Workdays days, boolean done) {
        if (!days.differ()) {
            return this;
        }
        int last = done || begin == end ? days.siteDayBy(end) : days.siteDay(end);
        int after = days.siteDay(pauseAfter);
        int idle = pauseLength == 0 ? 0 : Math.max(0, days.siteDay(pauseAfter + pauseLength + 1) - 1 - after);
        return new Slot(
                Math.min(last, days.siteDay(begin + 1) - 1),
                last,
                idle == 0 ? 0 : after,
                idle,
                Optional.of(new Own(days, this)));
    }

    /** The activity's whole duration, from its first own day after the close of a site day. */
    public static Slot after(int siteDay, Activity activity) {
        int begin = activity.workdays().ownDayBy(siteDay);
        return new Slot(begin, begin + activity.duration(), 0, 0).countedIn(activity.workdays(), false);
    }

    /** A slot that was saved in site days alone, with the activity's own days found again. */
    public Slot restored(Activity activity) {
        Workdays days = activity.workdays();
        if (!days.differ()) {
            return this;
        }
        int after = days.ownDayBy(pauseAfter);
        int idle = days.ownDayBy(pauseAfter + pauseLength) - after;
        // A site day may stand for several own days. Those before the activity could start are ruled out.
        int last = Math.max(days.ownDayBy(begin), days.ownDayBy(begin + 1) - 1);
        int first = Math.max(
                days.ownDayBy(begin),
                Math.min(last, activity.timing().firstDay(activity.started() ? begin + 1 : activity.notBefore()) - 1));
        int span = activity.duration() + idle;
        return IntStream.rangeClosed(first, last)
                .mapToObj(at -> new Slot(at, at + span, idle == 0 ? 0 : after, idle))
                .flatMap(exact -> Stream.of(exact.countedIn(days, false), exact.countedIn(days, true)))
                .filter(slot -> slot.end == end)
                .sorted(Comparator.comparing(slot -> days.siteDay(slot.inOwnDays().end) != end))
                .findFirst()
                .orElseGet(
                        () -> new Slot(first, days.ownDayBy(end), idle == 0 ? 0 : after, idle).countedIn(days, false));
    }

    /** The activity with the progress that it has at the close of {@code status}, if it was worked in this slot. */
    public Activity workedUntil(int status, Activity activity) {
        Slot exact = inOwnDays();
        Timing started = activity.timing().withStart(exact.startDay());
        if (end <= status && status > 0) {
            return activity.withActuals(new Actuals.Finished(startDay(), end))
                    .withTiming(started.withFinish(exact.end));
        }
        return begin < status
                ? activity.withActuals(new Actuals.Underway(startDay(), daysAfter(status), pauseLeft(status)))
                        .withTiming(started)
                : activity;
    }

    public Workdays workdays() {
        return own.map(Own::days).orElse(Workdays.SITE);
    }

    /** In the activity's own day numbers. */
    public Slot inOwnDays() {
        return own.map(Own::slot).orElse(this);
    }

    /** The first day of work; for a milestone, the day at whose close it falls. */
    public int startDay() {
        return Math.min(begin + 1, end);
    }

    /** The date that a schedule shows. It may be a day off of the site, and then is not that of {@link #startDay}. */
    public Optional<LocalDate> startDate(Site site, Activity activity) {
        return date(site, activity, inOwnDays().startDay());
    }

    public Optional<LocalDate> finishDate(Site site, Activity activity) {
        return date(site, activity, inOwnDays().end);
    }

    private Optional<LocalDate> date(Site site, Activity activity, int day) {
        return workdays()
                .calendar()
                .or(site::calendar)
                .map(calendar -> calendar.date(activity.timing().morning() ? day + 1 : day));
    }

    public boolean pausedOn(int day) {
        return day > pauseAfter && day <= pauseAfter + pauseLength;
    }

    public boolean worksOn(int day) {
        return own.isEmpty() ? day > begin && day <= end && !pausedOn(day) : daysAfter(day - 1) > daysAfter(day);
    }

    /** The site day of each own day of work after the close of {@code day}. Own days may share a site day. */
    public int[] workDaysAfter(int day) {
        Workdays days = workdays();
        Slot exact = inOwnDays();
        return day >= end
                ? new int[0]
                : IntStream.rangeClosed(Math.max(exact.begin, days.ownDayBy(day)) + 1, exact.end)
                        .filter(exact::worksOn)
                        .map(at -> Math.min(end, days.siteDay(at)))
                        .toArray();
    }

    /** The own days of work after the close of {@code day}. */
    public int daysAfter(int day) {
        if (own.isPresent()) {
            return day >= end ? 0 : inOwnDays().daysAfter(workdays().ownDayBy(day));
        }
        return Math.max(0, end - Math.max(begin, day)) - idleAfter(day);
    }

    /** The own days of the pause that are left after the close of {@code day}. */
    public int idleAfter(int day) {
        Slot exact = inOwnDays();
        return Math.max(
                0,
                exact.pauseAfter
                        + exact.pauseLength
                        - Math.max(exact.pauseAfter, workdays().ownDayBy(day)));
    }

    /** What is left of the pause after the close of {@code day}, counted in the days then still to work. */
    public Pause pauseLeft(int day) {
        int idle = idleAfter(day);
        return idle == 0
                ? Pause.NONE
                : new Pause(Math.max(0, inOwnDays().pauseAfter - workdays().ownDayBy(day)) + 1, idle);
    }

    /** The activity's own day that the pause comes before. */
    public int pauseBefore(int duration) {
        Slot exact = inOwnDays();
        return duration - exact.daysAfter(exact.pauseAfter) + 1;
    }

    /** Later by so many own days. */
    public Slot shifted(int by) {
        Slot exact = inOwnDays();
        return by == 0
                ? this
                : new Slot(
                                exact.begin + by,
                                exact.end + by,
                                exact.pauseLength == 0 ? 0 : exact.pauseAfter + by,
                                exact.pauseLength)
                        .countedIn(workdays(), false);
    }

    /** The own days by which it ends after the other slot of the same activity. */
    public int delayFrom(Slot early) {
        return inOwnDays().end - early.inOwnDays().end;
    }

    /** The own days to spare on a link into this slot; negative when it is broken. */
    public int slack(Link link, Slot predecessor) {
        Slot from = predecessor.inOwnDays();
        Slot to = inOwnDays();
        return to.begin
                - link.earliestBegin(predecessor.workdays(), from.begin, from.end, workdays(), to.end - to.begin);
    }
}
