package dev.laydown.simulation;

import dev.laydown.model.Overruns;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Arc;
import dev.laydown.schedule.Network;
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

    /** By material: what all the work still uses. */
    final double[] totals;

    final int finish;

    /** How many of the queue are no milestones. */
    final int withWork;

    Programme(Site site, Network network, List<Slot> slots) {
        List<Slot> early = network.earlySchedule().slots();
        jobs = IntStream.range(0, slots.size())
                .mapToObj(i -> new RemainingWork(site, network, i, slots.get(i), early.get(i)))
                .toArray(RemainingWork[]::new);
        queue = inOrderOfWork(network).stream()
                .filter(job -> !job.started || job.days > 0)
                .toArray(RemainingWork[]::new);
        reach = new int[queue.length];
        for (int k = queue.length - 1, earliest = Integer.MAX_VALUE; k >= 0; k--) {
            earliest = Math.min(earliest, queue[k].slot.begin());
            reach[k] = earliest;
        }
        totals = new double[site.materials().size()];
        for (RemainingWork job : queue) {
            double[] daily = job.daily(Overruns.AS_PLANNED);
            for (int k = 0; k < daily.length; k++) {
                totals[job.materials[k % job.materials.length]] += daily[k];
            }
        }
        withWork = (int) Arrays.stream(queue).filter(job -> job.days > 0).count();
        finish = network.finish();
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
