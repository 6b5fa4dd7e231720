package dev.laydown.weekly.progress;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Link;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.orders.Pour;
import dev.laydown.schedule.LinkOrder;
import dev.laydown.schedule.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Each activity's progress at the status date: as typed, or where that is asked for, as the last plan had it. */
public final class WorkProgress {
    private final Site site;
    private final Optional<Past> previous;
    private final Optional<Past> last;
    private final int status;
    private final List<Activity> activities;
    private final List<Integer> finished = new ArrayList<>();
    private final List<Integer> underway = new ArrayList<>();

    /** See {@link Today} for the two plans. */
    WorkProgress(Site site, Optional<Past> previous, Optional<Past> last) {
        this.site = site;
        this.previous = previous;
        this.last = last;
        status = site.statusDay();
        activities = new ArrayList<>(site.activities());
        previous.filter(unused -> site.rules().assumeProgress()).ifPresent(this::assume);
    }

    List<Activity> activities() {
        return activities;
    }

    /** The activities that are assumed to have finished, the latest first. */
    public List<Integer> assumedFinished() {
        return finished;
    }

    public List<Integer> assumedUnderway() {
        return underway;
    }

    /** The activities whose Remaining days were taken as today's, though they are those of an earlier status date. */
    public List<Integer> oldRemainingDays() {
        return IntStream.range(0, activities.size())
                .filter(i -> !site.rules().assumeProgress() && oldRemaining(i) && !standsStill(i))
                .boxed()
                .toList();
    }

    private boolean standsStill(int i) {
        return activities.get(i).actuals() instanceof Actuals.Underway going
                && going.pause().idleBefore(1) > 0;
    }

    SavedPlan.Work saved(SavedPlan.Identity identity, int i, Slot slot, List<SavedPlan.Left> left) {
        return new SavedPlan.Work(
                identity,
                new Slot(slot.begin(), slot.end(), slot.pauseAfter(), slot.pauseLength()),
                typedRemaining(i),
                typedOn(i),
                idle(i),
                left);
    }

    /** The days of work that a started activity takes in all, gone and to go. */
    int daysTaken(int i) {
        Activity activity = activities.get(i);
        if (activity.actuals() instanceof Actuals.Finished done) {
            return activity.timing().lastDay(done.finish()) - activity.timing().firstDay(done.start()) + 1;
        }
        int days = Math.max(0, activity.daysGone(status) - idle(i)) + activity.daysLeft(status);
        // When suspended work stopped is not known, so it is taken to have needed no longer than planned.
        return standsStill(i) ? Math.max(activity.daysLeft(status), Math.min(activity.duration(), days)) : days;
    }

    /** The days gone on which work under way has paused. Only a pause that was planned, and kept to, is known. */
    private int idle(int i) {
        Activity activity = activities.get(i);
        if (!(activity.actuals() instanceof Actuals.Underway going) || previous.isEmpty()) {
            return 0;
        }
        Past past = previous.get();
        return past.work(i).map(SavedPlan.Work::idle).orElse(0)
                + past.slot(i)
                        .filter(slot ->
                                slot.startDay() == going.start() && slot.daysAfter(status) == activity.daysLeft(status))
                        .map(slot -> slot.idleAfter(past.statusDay()) - slot.idleAfter(status))
                        .orElse(0);
    }

    /** Whether a pour that was due by the status date cannot have been made: its work has not begun, or ends with it. */
    boolean stillAhead(Pour pour, int material) {
        Activity activity = activities.get(pour.activity());
        return !activity.started()
                || (activity.daysLeft(status) > 0
                        && pour.later() == 0
                        && activity.usages().stream()
                                .anyMatch(usage -> usage.material() == material
                                        && Stretch.inPours(site.materials().get(material), usage)
                                        && usage.last(1).get(0).signum() > 0));
    }

    /** 0 for none. */
    private int typedRemaining(int i) {
        return site.activities().get(i).actuals() instanceof Actuals.Underway going ? going.remaining() : 0;
    }

    /** The status day on which the activity's Remaining days were first seen. */
    private int typedOn(int i) {
        int typed = typedRemaining(i);
        return last.flatMap(past -> past.work(i)
                        .filter(work -> typed > 0 && work.typedRemaining() == typed)
                        .map(work -> past.today(work.typedOn())))
                .orElse(status);
    }

    private boolean oldRemaining(int i) {
        return typedOn(i) < status;
    }

    private void assume(Past past) {
        Slot[] slots = new Network(site).earlySchedule().slots().toArray(Slot[]::new);
        for (int i : LinkOrder.sort(activities.stream().map(Activity::links).toList())) {
            Activity activity = activities.get(i);
            boolean told = activity.actuals() instanceof Actuals.Finished
                    || (typedRemaining(i) > 0 && !oldRemaining(i))
                    || (activity.actuals() instanceof Actuals.Underway going
                            && going.pause().length() > 0);
            if (!told) {
                slots[i] = activity.started() ? goingOn(past, i, slots[i].begin()) : planned(past, i, slots);
                record(i, slots[i]);
            }
        }
        Comparator<Integer> latestFirst = Comparator.comparingInt(i -> -slots[i].end());
        finished.sort(latestFirst);
        underway.sort(latestFirst);
    }

    private Slot goingOn(Past past, int i, int begin) {
        return past.slot(i).filter(slot -> slot.begin() == begin).orElse(Slot.after(begin, activities.get(i)));
    }

    /**
     * Where the last plan had it, or later if its predecessors are now known to have run late. An activity that is new
     * is not assumed to have started, and does not undo work that had.
     */
    private Slot planned(Past past, int i, Slot[] slots) {
        Activity activity = activities.get(i);
        int begin =
                Math.max(activity.notBefore() - 1, past.slot(i).map(Slot::begin).orElse(status + 1));
        Slot slot = past.slot(i)
                .filter(old -> old.begin() == begin)
                .filter(old -> old.end() <= past.statusDay()
                        || old.daysAfter(begin) == activity.duration()
                        || (begin < past.statusDay() && old.daysAfter(begin) > activity.duration()))
                .orElse(Slot.after(begin, activity));
        for (Link link : activity.links()) {
            if (begin >= past.statusDay() || past.work(link.predecessor()).isPresent()) {
                slot = slot.shifted(Math.max(0, -slot.slack(link, slots[link.predecessor()])));
            }
        }
        return slot;
    }

    private void record(int i, Slot slot) {
        Activity worked = slot.workedUntil(status, activities.get(i));
        activities.set(i, worked);
        if (worked.started()) {
            (worked.actuals() instanceof Actuals.Finished ? finished : underway).add(i);
        }
    }
}
