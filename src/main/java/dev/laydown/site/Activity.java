package dev.laydown.site;

import java.util.List;

/** A piece of work. A duration of 0 makes it a milestone. */
public record Activity(
        String id,
        String name,
        int duration,
        List<Link> links,
        int notBefore,
        boolean canSplit,
        boolean fixed,
        Actuals actuals,
        List<Usage> usages) {
    public Activity {
        links = List.copyOf(links);
        usages = List.copyOf(usages);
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
        return new Activity(id, name, duration, links, notBefore, canSplit, fixed, other, usages);
    }

    public Activity splittable() {
        return new Activity(id, name, duration, links, notBefore, true, fixed, actuals, usages);
    }

    /** The ID, and the name where there is one. */
    public String label() {
        return name.isEmpty() ? id : id + " (" + name + ")";
    }
}
