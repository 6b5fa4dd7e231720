package dev.laydown.schedule;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Link;
import dev.laydown.model.MoveRules;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Timing;
import dev.laydown.model.Workdays;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The critical path method: early dates, float and the finish. Actuals overrule links; fixed work has no float. Floats
 * and delays count each activity's own days.
 */
public final class Network {
    private final List<Activity> activities;
    private final int[] order;
    private final Arc[][] before;
    private final Arc[][] after;
    private final Schedule early;
    private final int[] totalFloat;
    private final int[] usableFloat;
    private final int[] finishFloat;
    private final CrewLimits crews;
    private final int finish;

    /** The finish as a date of {@link Workdays}. It is a day off of the site if work on another calendar ends last. */
    private final int lastDate;

    /** The site's links must be free of loops. */
    public Network(Site site) {
        activities = site.activities();
        int size = activities.size();
        order = LinkOrder.sort(activities.stream().map(Activity::links).toList());
        if (order.length < size) {
            throw new IllegalArgumentException("The links form a loop");
        }
        before = new Arc[size][];
        after = new Arc[size][];
        findArcs(activities, before, after);
        early = startingPoints(site);
        int last = 0;
        int date = 0;
        for (int i : order) {
            early.shift(i, Math.max(0, -slackBefore(early, i)));
            last = Math.max(last, early.end(i));
            date = Math.max(date, early.workdays(i).date(early.ownEnd(i)));
        }
        finish = last;
        lastDate = date;
        totalFloat = new int[size];
        usableFloat = new int[size];
        finishFloat = new int[size];
        for (int k = size - 1; k >= 0; k--) {
            findFloat(order[k], site.moving());
        }
        crews = new CrewLimits(site, early, lastDate);
    }

    /** The backward pass for one activity, whose successors are done. Every limit on how far it may move is here. */
    private void findFloat(int i, MoveRules rules) {
        Activity activity = activities.get(i);
        Workdays days = early.workdays(i);
        int own = activity.started() || activity.fixed() ? 0 : days.onOrBefore(lastDate) - early.ownEnd(i);
        totalFloat[i] = withinSuccessors(i, own, totalFloat, true);
        int allowed = rules.moves() == Moves.NONE ? 0 : own;
        if (rules.floatReserve() > 0) {
            allowed = Math.min(allowed, totalFloat[i] - rules.floatReserve());
        }
        allowed = Math.max(
                0,
                Math.min(allowed, activity.timing().lastDay(activity.deadline().orElse(finish + 2)) - early.ownEnd(i)));
        usableFloat[i] = withinSuccessors(i, allowed, usableFloat, true);
        finishFloat[i] = withinSuccessors(i, allowed, finishFloat, !splittable(i));
    }

    private int withinSuccessors(int i, int own, int[] floats, boolean withLinksFromStart) {
        int room = own;
        for (Arc arc : after[i]) {
            if (withLinksFromStart || arc.fromFinish()) {
                room = Math.min(room, early.room(i, arc.other(), arc, floats[arc.other()]));
            }
        }
        return room;
    }

    private static void findArcs(List<Activity> activities, Arc[][] before, Arc[][] after) {
        List<List<Arc>> successors = new ArrayList<>();
        activities.forEach(unused -> successors.add(new ArrayList<>()));
        for (int i = 0; i < before.length; i++) {
            List<Link> links =
                    activities.get(i).started() ? List.of() : activities.get(i).links();
            before[i] = new Arc[links.size()];
            for (int k = 0; k < links.size(); k++) {
                Link link = links.get(k);
                boolean plain = link.plain(
                        activities.get(link.predecessor()).workdays(),
                        activities.get(i).workdays());
                before[i][k] = new Arc(link.predecessor(), link, plain);
                successors.get(link.predecessor()).add(new Arc(i, link, plain));
            }
        }
        Arrays.setAll(after, i -> successors.get(i).toArray(Arc[]::new));
    }

    /** Each activity where it would stand without links. */
    private static Schedule startingPoints(Site site) {
        int status = site.statusDay();
        int[] elapsed = new int[site.activities().size()];
        int[] days =
                site.activities().stream().mapToInt(a -> a.daysLeft(status)).toArray();
        Workdays any = site.activities().stream()
                .map(Activity::workdays)
                .filter(Workdays::differ)
                .findFirst()
                .orElse(Workdays.SITE);
        Schedule schedule = new Schedule(
                site.activities().stream().map(a -> a.workdays().beside(any)).toArray(Workdays[]::new), elapsed, days);
        for (int i = 0; i < days.length; i++) {
            Activity activity = site.activities().get(i);
            Timing timing = activity.timing();
            int today = timing.days().ownDayBy(status);
            if (activity.actuals() instanceof Actuals.Finished done) {
                int end = timing.lastDay(done.finish());
                schedule.place(
                        i, activity.duration() == 0 ? end : Math.min(end, timing.firstDay(done.start()) - 1), 0, 0);
                elapsed[i] = end - schedule.position(i);
            } else if (activity.actuals() instanceof Actuals.Underway going) {
                elapsed[i] = activity.daysGone(status);
                schedule.place(
                        i,
                        today - elapsed[i],
                        going.pause().before(),
                        going.pause().length());
            } else {
                schedule.place(i, Math.max(today, timing.firstDay(activity.notBefore()) - 1), 0, 0);
            }
        }
        return schedule;
    }

    public int size() {
        return order.length;
    }

    /** The activity at this position in an order that puts each after its predecessors. */
    public int inOrder(int position) {
        return order[position];
    }

    /** The links from predecessors. Not to be changed. */
    public Arc[] before(int activity) {
        return before[activity];
    }

    /** The links to successors. Not to be changed. */
    public Arc[] after(int activity) {
        return after[activity];
    }

    public Schedule earlySchedule() {
        return early.copy();
    }

    /** The early begin in the activity's own days. */
    public int earlyPosition(int activity) {
        return early.position(activity);
    }

    public int earlyBegin(int activity) {
        return early.begin(activity);
    }

    public int earlyEnd(int activity) {
        return early.end(activity);
    }

    /** The site day on which the activity would end, so many of its own days after its early finish. */
    public int endAfter(int activity, int delay) {
        return early.siteEnd(activity, early.ownEnd(activity) + delay);
    }

    /** Whether the activity has a calendar of its own. */
    public boolean ownCalendar(int activity) {
        return early.workdays(activity).differ();
    }

    public int finish() {
        return finish;
    }

    /** The date of the last day of work, which for work on its own calendar may be a day off before the {@link #finish}. */
    public Optional<LocalDate> finishDate(Site site) {
        return IntStream.range(0, size())
                .filter(i -> early.end(i) == finish)
                .boxed()
                .flatMap(i -> activities
                        .get(i)
                        .workdays()
                        .calendar()
                        .filter(unused -> early.days(i) > 0)
                        .map(own -> own.date(early.ownEnd(i)))
                        .or(() -> site.date(finish))
                        .stream())
                .max(Comparator.naturalOrder());
    }

    public int totalFloat(int activity) {
        return totalFloat[activity];
    }

    /** Whether work is left that has no float. Work under way counts only where it holds up the finish or fixed work. */
    public boolean critical(int activity) {
        Activity own = activities.get(activity);
        if (!own.started()) {
            return totalFloat[activity] == 0;
        }
        return own.actuals() instanceof Actuals.Underway
                && (early.end(activity) == finish
                        || Arrays.stream(after[activity])
                                .anyMatch(arc -> arc.fromFinish()
                                        && early.room(activity, arc.other(), arc, totalFloat[arc.other()]) == 0));
    }

    /** The delay that moves no other activity. */
    public int freeFloat(int activity) {
        int room = totalFloat[activity];
        for (Arc arc : after[activity]) {
            room = Math.min(room, early.room(activity, arc.other(), arc, 0));
        }
        return room;
    }

    /** The longest delay that a plan gives the activity: its total float, less the reserve, and within every deadline. */
    public int usableFloat(int activity) {
        return usableFloat[activity];
    }

    /**
     * The longest delay of its finish that breaks no rule. It exceeds the usable float only where a pause could hold back
     * the finish and spare the successors of the start. The search makes no such pause, but a proof must allow for one.
     */
    public int finishFloat(int activity) {
        return finishFloat[activity];
    }

    public boolean splittable(int activity) {
        return activities.get(activity).canSplit() && early.days(activity) > 1;
    }

    public boolean usesCrew(int activity) {
        return crews.crews(activity).length > 0;
    }

    CrewLimits crews() {
        return crews;
    }

    /** Whether the activity stands anywhere but on its early dates. */
    public boolean moved(Schedule schedule, int activity) {
        return delay(schedule, activity) != 0;
    }

    public boolean mayPause(int activity) {
        return usableFloat[activity] > 0 && splittable(activity);
    }

    /** The days by which the activity ends after its early finish. */
    public int delay(Schedule schedule, int activity) {
        return schedule.ownEnd(activity) - early.ownEnd(activity);
    }

    public int delay(Slot slot, int activity) {
        return slot.inOwnDays().end() - early.ownEnd(activity);
    }

    /** Whether the activity lies between its early start and the end of its usable float. */
    public boolean allows(Schedule schedule, int activity) {
        return schedule.position(activity) >= early.position(activity)
                && delay(schedule, activity) <= usableFloat[activity];
    }

    /** How far the activity could move earlier on its own; negative when it must move later. */
    public int slackBefore(Schedule schedule, int activity) {
        int room = schedule.position(activity) - early.position(activity);
        for (Arc arc : before[activity]) {
            room = Math.min(room, schedule.slack(arc.other(), activity, arc));
        }
        return room;
    }

    /** Makes any schedule valid, and keeps as much of it as it can. */
    public void repair(Schedule schedule) {
        new ScheduleRepair(this, schedule).run();
    }
}
