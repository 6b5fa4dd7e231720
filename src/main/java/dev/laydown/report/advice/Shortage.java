package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.StockDay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A run of days on which one material is short, or is below its safety stock. The days are those of {@link StockDay}.
 *
 * @param worst the most that is lacking on one of them
 * @param firstWork the first day of the work that it concerns, and {@code lastWork} the last
 * @param expedite what must come sooner than any new order can, in whole order steps; 0 when a new order could come in time
 */
public record Shortage(
        int material,
        Status status,
        int from,
        int to,
        BigFraction worst,
        int firstWork,
        int lastWork,
        BigFraction expedite) {
    /** The shortages first, and each kind by material and day. */
    static List<Shortage> in(VerifiedPlan plan) {
        List<Shortage> found = new ArrayList<>();
        for (Status status : List.of(Status.SHORTAGE, Status.BELOW_SAFETY_STOCK)) {
            for (int m = 0; m < plan.site().materials().size() && !plan.ok(); m++) {
                for (int day = plan.replay().firstDay(); day <= plan.replay().lastDay(); day++) {
                    int from = day;
                    while (day <= plan.replay().lastDay()
                            && plan.replay().stock(m, day).status() == status) {
                        day++;
                    }
                    if (day > from) {
                        found.add(of(plan, m, status, from, day - 1));
                    }
                }
            }
        }
        return found;
    }

    private static Shortage of(VerifiedPlan plan, int m, Status status, int from, int to) {
        Material material = plan.site().materials().get(m);
        Function<StockDay, BigFraction> lack = status == Status.SHORTAGE ? StockDay::shortage : StockDay::shortfall;
        IntFunction<BigFraction> worstUpTo = last -> IntStream.rangeClosed(from, last)
                .mapToObj(day -> lack.apply(plan.replay().stock(m, day)))
                .reduce(BigFraction.ZERO, Exact::max);
        int next = material.stored() ? 1 : 0;
        int lastWork = Math.min(plan.replay().horizon(), to + (status == Status.SHORTAGE ? next : material.cover()));
        BigFraction step = material.sizes().step();
        BigFraction tooSoon = worstUpTo.apply(Math.min(to, plan.site().firstDelivery(material) - 1));
        return new Shortage(
                m,
                status,
                from,
                to,
                worstUpTo.apply(to),
                Math.min(from + next, lastWork),
                lastWork,
                step.multiply(Exact.ceiling(tooSoon.divide(step))));
    }

    /** The activities that use the material on the days concerned. */
    public List<Integer> users(Site site, List<Slot> slots) {
        return IntStream.range(0, slots.size())
                .filter(i ->
                        slots.get(i).daysAfter(firstWork - 1) > slots.get(i).daysAfter(lastWork))
                .filter(i -> site.activities().get(i).usages().stream().anyMatch(usage -> usage.material() == material))
                .boxed()
                .toList();
    }
}
