package dev.laydown.site;

import java.util.List;
import java.util.OptionalInt;

/**
 * A piece of work. A duration of 0 makes it a milestone.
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
        List<CrewNeed> crews) {
    public Activity {
        links = List.copyOf(links);
        usages = List.copyOf(usages);
        crews = List.copyOf(crews);
    }

    public boolean started() {
        return !(actuals instanceof Actuals.NotStarted);
    }

    /** The days still to work after the close of {@code statusDay}. */
    public int daysLeft(int statusDay) {
        if (actuals instanceof Actuals.Underway underway) {
            return underway.remaining() > 0
                    ? underway.remaining()
                    : Math.max(1, duration - (statusDay - underway.start() + 1));
        }
        return started() ? 0 : duration;
    }

    public Activity withActuals(Actuals other) {
        return new Activity(id, name, duration, links, notBefore, canSplit, fixed, other, usages, deadline, crews);
    }

    public Activity splittable() {
        return new Activity(id, name, duration, links, notBefore, true, fixed, actuals, usages, deadline, crews);
    }

    /** The ID, and the name where there is one. */
    public String label() {
        return name.isEmpty() ? id : id + " (" + name + ")";
    }

    public Activity withNotBefore(int day) {
        return new Activity(id, name, duration, links, day, canSplit, fixed, actuals, usages, deadline, crews);
    }

    public Activity withDeadline(OptionalInt other) {
        return new Activity(id, name, duration, links, notBefore, canSplit, fixed, actuals, usages, other, crews);
    }

    public Activity withUsages(List<Usage> other) {
        return new Activity(id, name, duration, links, notBefore, canSplit, fixed, actuals, other, deadline, crews);
    }
}
