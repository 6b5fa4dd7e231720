package dev.laydown.report.advice;

import dev.laydown.model.Site;
import dev.laydown.verify.Replay;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A yard that counted stock and placed orders overfill.
 *
 * @param days at whose close it is overfull
 * @param worstDay the one on which it is most so
 * @param byStockAlone whether it would be so even if no further placed order came
 */
public record Overflow(int yard, List<Integer> days, int worstDay, boolean byStockAlone) {
    static List<Overflow> in(VerifiedPlan plan) {
        Replay replay = plan.replay();
        Site site = plan.site();
        Site come = site.withPlaced(site.placed().stream()
                .filter(line -> line.day() < site.statusDay())
                .toList());
        return IntStream.range(
                        0, plan.ok() ? 0 : plan.site().logistics().yards().size())
                .filter(yard -> !replay.overfullDays(yard).isEmpty())
                .mapToObj(yard -> new Overflow(
                        yard,
                        replay.overfullDays(yard),
                        Collections.max(
                                replay.overfullDays(yard),
                                Comparator.comparing(
                                        day -> replay.yard(yard, day).subtract(replay.capacity(yard, day)))),
                        !new Replay(come, plan.slots(), List.of())
                                .overfullDays(yard)
                                .isEmpty()))
                .toList();
    }
}
