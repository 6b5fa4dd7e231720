package dev.laydown.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Mends a schedule that crossover, mutation or a week's progress has made invalid. */
final class ScheduleRepair {
    private final Network network;
    private final Schedule schedule;
    private final Schedule early;

    ScheduleRepair(Network network, Schedule schedule) {
        this.network = network;
        this.schedule = schedule;
        early = network.earlySchedule();
    }

    void run() {
        for (int k = 0; k < network.size(); k++) {
            mendLinks(network.inOrder(k));
        }
        CrewLoad load = new CrewLoad(network.crews(), schedule);
        // Each step returns work to its early dates, and the early schedule overloads no crew, so this ends.
        while (load.overloaded()) {
            for (int k = network.size() - 1; k >= 0 && load.overloaded(); k--) {
                int i = network.inOrder(k);
                if (network.moved(schedule, i) && load.worksOnOverloadedDay(i, schedule)) {
                    returnToEarly(i, load);
                }
            }
        }
    }

    /** Keeps the activity as near to its place as its predecessors and its float allow. */
    private void mendLinks(int i) {
        int usable = network.usableFloat(i);
        if (usable == 0) {
            schedule.take(i, early);
            return;
        }
        schedule.shift(i, Math.max(0, -network.slackBefore(schedule, i)));
        if (network.delay(schedule, i) > usable || (schedule.pauseLength(i) > 0 && !network.mayPause(i))) {
            schedule.place(i, Math.min(schedule.position(i), early.position(i) + usable), 0, 0);
            schedule.shift(i, Math.max(0, -network.slackBefore(schedule, i)));
        }
    }

    /** Predecessors that would then be in its way go back too. */
    private void returnToEarly(int activity, CrewLoad load) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(activity));
        while (!pending.isEmpty()) {
            int i = pending.pop();
            load.add(i, schedule, -1);
            schedule.take(i, early);
            load.add(i, schedule, 1);
            for (Arc arc : network.before(i)) {
                if (schedule.slack(arc.other(), i, arc) < 0) {
                    pending.push(arc.other());
                }
            }
        }
    }
}
