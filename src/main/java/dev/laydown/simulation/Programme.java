package dev.laydown.simulation;

import dev.laydown.model.Overruns;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Arc;
import dev.laydown.schedule.Network;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** The work of a plan, as every run starts with it. */
final class Programme {
    /** By activity. */
    final RemainingWork[] jobs;

    /** The unfinished work, each job after its predecessors. A day's stock goes to them in this order. */
    final RemainingWork[] queue;

    /** By place in the queue: the earliest planned begin of that job and all after it. */
    final int[] reach;

    /** By material and day: the order steps used so far, if all goes to plan. */
    private final double[][] planned;

    final int finish;

    /** How many of the queue are no milestones. */
    final int withWork;

    Programme(Problem problem, List<Slot> slots) {
        Network network = problem.network();
        List<Slot> early = network.earlySchedule().slots();
        jobs = IntStream.range(0, slots.size())
                .mapToObj(i -> new RemainingWork(problem, i, slots.get(i), early.get(i)))
                .toArray(RemainingWork[]::new);
        queue = inOrderOfWork(network).stream()
                .filter(job -> !job.started || job.days > 0)
                .toArray(RemainingWork[]::new);
        reach = new int[queue.length];
        for (int k = queue.length - 1, earliest = Integer.MAX_VALUE; k >= 0; k--) {
            earliest = Math.min(earliest, queue[k].slot.begin());
            reach[k] = earliest;
        }
        finish = network.finish();
        planned = new double[problem.materials()][Math.max(finish, problem.firstDay()) + 1];
        for (RemainingWork job : queue) {
            double[] daily = job.daily(Overruns.AS_PLANNED);
            int[] days = daily.length == 0 ? new int[0] : job.slot.workDaysAfter(problem.firstDay());
            for (int k = 0; k < daily.length; k++) {
                planned[job.materials[k % job.materials.length]][
                                days[Math.min(days.length - 1, k / job.materials.length)]] +=
                        daily[k];
            }
        }
        for (double[] row : planned) {
            for (int day = 1; day < row.length; day++) {
                row[day] += row[day - 1];
            }
        }
        withWork = (int) Arrays.stream(queue).filter(job -> job.days > 0).count();
    }

    /** The order steps that the work uses by the close of the day, if all goes to plan. */
    double usedBy(int material, int day) {
        return planned[material][Math.max(0, Math.min(day, planned[material].length - 1))];
    }

    double total(int material) {
        return usedBy(material, Integer.MAX_VALUE);
    }

    /** First come, first served. Of jobs that begin together, the one with the least float left goes first. */
    private List<RemainingWork> inOrderOfWork(Network network) {
        PriorityQueue<RemainingWork> free =
                new PriorityQueue<>(Comparator.<RemainingWork>comparingInt(job -> job.slot.begin())
                        .thenComparingInt(job ->
                                network.endAfter(job.activity, network.totalFloat(job.activity)) - job.slot.end())
                        .thenComparingInt(job -> job.activity));
        int[] waitsFor = Arrays.stream(jobs).mapToInt(job -> job.links.length).toArray();
        Arrays.stream(jobs).filter(job -> job.links.length == 0).forEach(free::add);
        List<RemainingWork> order = new ArrayList<>();
        while (!free.isEmpty()) {
            RemainingWork job = free.remove();
            order.add(job);
            for (Arc arc : network.after(job.activity)) {
                if (--waitsFor[arc.other()] == 0) {
                    free.add(jobs[arc.other()]);
                }
            }
        }
        return order;
    }
}
