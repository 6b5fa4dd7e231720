package dev.laydown.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * A piece of work. A duration of 0 makes it a milestone. Its duration, days left, pause, float and delay count
 * its own days; its Not before, deadline and actual dates are days of the site.
 *
 * @param deadline the day after which no move may make it finish
 */
public record Activity(
        String id,
        String name,
        int duration,
        List<Link> links,
        int notBefore,
        boolean canSplit,
        boolean fixed,
        Actuals actuals,
        List<Usage> usages,
        OptionalInt deadline,
        List<CrewNeed> crews,
        Timing timing) {
    public Activity {
        links = List.copyOf(links);
        usages = List.copyOf(usages);
        crews = List.copyOf(crews);
    }

    /** On the site's calendar. */
    public Activity(
            String id,
            String name,
            int duration,
            List<Link> links,
            int notBefore,
            boolean canSplit,
            boolean fixed,
            Actuals actuals,
            List<Usage> usages,
            OptionalInt deadline,
            List<CrewNeed> crews) {
        this(id, name, duration, links, notBefore, canSplit, fixed, actuals, usages, deadline, crews, Timing.SITE);
    }

    public Workdays workdays() {
        return timing.days();
    }

    public boolean started() {
        return !(actuals instanceof Actuals.NotStarted);
    }

    /** The days still to work after the close of {@code statusDay}. */
    public int daysLeft(int statusDay) {
        if (actuals instanceof Actuals.Underway underway) {
            return underway.remaining() > 0 ? underway.remaining() : Math.max(1, duration - daysGone(statusDay));
        }
        return started() ? 0 : duration;
    }

    /** Of work under way: its own days from its start to the close of {@code statusDay}. Otherwise 0. */
    public int daysGone(int statusDay) {
        return actuals instanceof Actuals.Underway underway
                ? Math.max(0, workdays().ownDayBy(statusDay) - timing.firstDay(underway.start()) + 1)
                : 0;
    }

    public Activity withActuals(Actuals other) {
        return new Activity(
                id, name, duration, links, notBefore, canSplit, fixed, other, usages, deadline, crews, timing);
    }

    public Activity splittable() {
        return new Activity(
                id, name, duration, links, notBefore, true, fixed, actuals, usages, deadline, crews, timing);
    }

    /** The ID, and the name where there is one. */
    public String label() {
        return name.isEmpty() ? id : id + " (" + name + ")";
    }

    public Activity withNotBefore(int day) {
        return new Activity(id, name, duration, links, day, canSplit, fixed, actuals, usages, deadline, crews, timing);
    }

    public Activity withDeadline(OptionalInt other) {
        return new Activity(
                id, name, duration, links, notBefore, canSplit, fixed, actuals, usages, other, crews, timing);
    }

    public Activity withUsages(List<Usage> other) {
        return new Activity(
                id, name, duration, links, notBefore, canSplit, fixed, actuals, other, deadline, crews, timing);
    }

    public Activity withLinks(List<Link> other) {
        return new Activity(
                id, name, duration, other, notBefore, canSplit, fixed, actuals, usages, deadline, crews, timing);
    }

    public Activity withCrews(List<CrewNeed> other) {
        return new Activity(
                id, name, duration, links, notBefore, canSplit, fixed, actuals, usages, deadline, other, timing);
    }

    public Activity withTiming(Timing other) {
        return new Activity(
                id, name, duration, links, notBefore, canSplit, fixed, actuals, usages, deadline, crews, other);
    }

    /** It waits for this one of its own days, too. */
    public Activity notBeforeOwnDay(int day) {
        return day <= timing.firstDay(notBefore)
                ? this
                : withNotBefore(workdays().siteDay(day)).withTiming(timing.withStart(day));
    }
}
