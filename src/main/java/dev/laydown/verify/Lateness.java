package dev.laydown.verify;

import dev.laydown.model.Link;
import dev.laydown.model.Overruns;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import java.util.List;

/** Estimates by Monte Carlo simulation how much later a project is likely to finish for having spent its float. */
public final class Lateness {
    private final CriticalPath path;
    private final int[] order;

    /** By activity: the links that can still hold it up. */
    private final Link[][] links;

    private final int[] begin;
    private final int[] end;

    private Lateness(Site site, CriticalPath path) {
        this.path = path;
        order = path.order();
        links = site.activities().stream()
                .map(activity -> CriticalPath.binding(activity).toArray(Link[]::new))
                .toArray(Link[][]::new);
        begin = new int[order.length];
        end = new int[order.length];
    }

    /** The mean finish of these slots less that of the early schedule, on the same overruns, in working days. */
    public static double added(Site site, List<Slot> slots) {
        CriticalPath path = new CriticalPath(site);
        List<Slot> early = path.early();
        List<Slot> own = slots.stream().map(Slot::inOwnDays).toList();
        if (own.equals(early)) {
            return 0;
        }
        Lateness lateness = new Lateness(site, path);
        Overruns overruns = new Overruns(site);
        Slot[] planned = own.toArray(Slot[]::new);
        Slot[] unmoved = early.toArray(Slot[]::new);
        long days = 0;
        for (int sample = 0; sample < overruns.samples(); sample++) {
            int[] extra = overruns.next();
            days += lateness.finish(planned, extra) - lateness.finish(unmoved, extra);
        }
        return (double) days / overruns.samples();
    }

    /** Links hold, pauses keep their length, and nothing starts before its planned day. */
    private int finish(Slot[] slots, int[] extra) {
        int finish = 0;
        for (int i : order) {
            int span = slots[i].end() - slots[i].begin() + extra[i];
            int start = slots[i].begin();
            for (Link link : links[i]) {
                start = Math.max(
                        start, path.firstBegin(link, begin[link.predecessor()], end[link.predecessor()], i, span));
            }
            begin[i] = start;
            end[i] = start + span;
            finish = Math.max(
                    finish,
                    span == 0 ? path.days(i).siteDayBy(end[i]) : path.days(i).siteDay(end[i]));
        }
        return finish;
    }
}
