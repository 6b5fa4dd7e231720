package dev.laydown.verify;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Link;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Timing;
import dev.laydown.model.Workdays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The verifier's own early dates and total float. It repeats the search's CPM on purpose, so as to catch its faults. It
 * works in each activity's own days, and compares them by their dates.
 */
final class CriticalPath {
    private final Site site;
    private final Workdays siteDays;
    private final int[] order;

    /** In own days. */
    private final Slot[] early;

    private final int[] totalFloat;
    private final int lastDate;

    /** By activity: its days, with dates that compare with those of all others. */
    private final Workdays[] days;

    CriticalPath(Site site) {
        this.site = site;
        List<Activity> activities = site.activities();
        order = predecessorsFirst(activities);
        Workdays any = activities.stream()
                .flatMap(a -> Stream.concat(
                        Stream.of(a.workdays()), a.links().stream().map(Link::lagDays)))
                .filter(Workdays::differ)
                .findFirst()
                .orElse(Workdays.SITE);
        siteDays = Workdays.SITE.beside(any);
        days = activities.stream().map(a -> a.workdays().beside(any)).toArray(Workdays[]::new);
        early = new Slot[order.length];
        for (int i : order) {
            early[i] = earliest(i);
        }
        lastDate = IntStream.range(0, early.length)
                .map(i -> days[i].date(early[i].end()))
                .max()
                .orElse(0);
        totalFloat = new int[order.length];
        Arrays.setAll(
                totalFloat,
                i -> activities.get(i).started() || activities.get(i).fixed()
                        ? 0
                        : days[i].onOrBefore(lastDate) - early[i].end());
        for (int k = order.length - 1; k >= 0; k--) {
            int i = order[k];
            for (Link link : binding(activities.get(i))) {
                fitFloat(link, i);
            }
        }
    }

    /** Cuts the predecessor's float to the longest delay after which the activity can still make its latest begin. */
    private void fitFloat(Link link, int i) {
        int before = link.predecessor();
        int least = 0;
        while (least < totalFloat[before]) {
            int delay = (least + totalFloat[before] + 1) / 2;
            int needed = firstBegin(
                    link,
                    early[before].begin() + delay,
                    early[before].end() + delay,
                    i,
                    early[i].end() - early[i].begin());
            if (needed <= early[i].begin() + totalFloat[i]) {
                least = delay;
            } else {
                totalFloat[before] = delay - 1;
            }
        }
    }

    /** The first begin of activity {@code i}, which spans so many days, that the link allows after such a predecessor. */
    int firstBegin(Link link, int begin, int end, int i, int span) {
        Workdays from = days[link.predecessor()];
        Workdays lag = link.lagDays().beside(siteDays);
        // The link leaves at the evening of a date, or at its morning.
        boolean morning = !link.type().fromFinish() && end > begin;
        int date = from.date(morning ? begin + 1 : end);
        if (link.lag() != 0) {
            int next = lag.onOrAfter(morning ? date : date + 1);
            morning = link.lag() < 0;
            date = lag.date(next + link.lag() - (morning ? 0 : 1));
        }
        if (link.type().toFinish() || span == 0) {
            return days[i].onOrAfter(date) - (morning ? 1 : 0) - span;
        }
        return days[i].onOrAfter(morning ? date : date + 1) - 1;
    }

    /** Actual dates overrule links. */
    static List<Link> binding(Activity activity) {
        return activity.started() ? List.of() : activity.links();
    }

    /** A depth-first search with its own stack, as a chain may be thousands of activities long. */
    private static int[] predecessorsFirst(List<Activity> activities) {
        IntStream.Builder order = IntStream.builder();
        int[] followed = new int[activities.size()];
        BitSet seen = new BitSet();
        Deque<Integer> path = new ArrayDeque<>();
        for (int root = 0; root < followed.length; root = seen.nextClearBit(root)) {
            seen.set(root);
            path.push(root);
            while (!path.isEmpty()) {
                int at = path.element();
                List<Link> links = activities.get(at).links();
                if (followed[at] == links.size()) {
                    order.add(path.pop());
                    continue;
                }
                int before = links.get(followed[at]++).predecessor();
                if (!seen.get(before)) {
                    seen.set(before);
                    path.push(before);
                }
            }
        }
        return order.build().toArray();
    }

    private Slot earliest(int i) {
        Activity activity = site.activities().get(i);
        Timing timing = activity.timing();
        int status = days[i].ownDayBy(site.statusDay());
        if (activity.actuals() instanceof Actuals.Finished done) {
            int end = timing.lastDay(done.finish());
            return new Slot(
                    activity.duration() == 0 ? end : Math.min(end, timing.firstDay(done.start()) - 1), end, 0, 0);
        }
        if (activity.actuals() instanceof Actuals.Underway going) {
            int idle = going.pause().length();
            return new Slot(
                    Math.min(status, timing.firstDay(going.start()) - 1),
                    status + activity.daysLeft(site.statusDay()) + idle,
                    idle == 0 ? 0 : status + going.pause().before() - 1,
                    idle);
        }
        int begin = Math.max(status, timing.firstDay(activity.notBefore()) - 1);
        for (Link link : activity.links()) {
            Slot before = early[link.predecessor()];
            begin = Math.max(begin, firstBegin(link, before.begin(), before.end(), i, activity.duration()));
        }
        return new Slot(begin, begin + activity.duration(), 0, 0);
    }

    /** The activities, each after its predecessors. Not to be changed. */
    int[] order() {
        return order;
    }

    /** The site day to which a date of {@link Workdays} belongs. */
    int siteDay(int date) {
        return siteDays.onOrAfter(date);
    }

    Workdays days(int activity) {
        return days[activity];
    }

    /** In own days. */
    List<Slot> early() {
        return List.of(early);
    }

    int totalFloat(int activity) {
        return totalFloat[activity];
    }

    /** The project's finish, as a date of {@link Workdays}. */
    int lastDate() {
        return lastDate;
    }
}
