package dev.laydown.report.advice;

import dev.laydown.model.CrewNeed;
import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a plan asks of one crew on each day, beside what the crew may do. */
final class CrewUse {
    private final BigFraction[] planned;
    private final BigFraction[] early;
    private final BigFraction available;

    /** {@code site} says what is available, and may differ from the site that the plan was made for. */
    CrewUse(Site site, int crew, List<Slot> earlySlots, VerifiedPlan plan) {
        planned = byDay(crew, plan, plan.slots());
        early = byDay(crew, plan, earlySlots);
        available = site.moving()
                .crews()
                .get(crew)
                .available()
                .orElseGet(() -> Arrays.stream(early).reduce(BigFraction.ZERO, Exact::max));
    }

    private static BigFraction[] byDay(int crew, VerifiedPlan plan, List<Slot> slots) {
        BigFraction[] use = new BigFraction[plan.replay().horizon() + 1];
        Arrays.fill(use, BigFraction.ZERO);
        for (int i = 0; i < slots.size(); i++) {
            for (CrewNeed need : plan.site().activities().get(i).crews()) {
                if (need.crew() == crew) {
                    for (int day : plan.workDays(slots.get(i))) {
                        use[day] = use[day].add(need.size());
                    }
                }
            }
        }
        return use;
    }

    BigFraction available() {
        return available;
    }

    boolean overloadedBy(BigFraction more, int day) {
        return Exact.less(Exact.max(available, early[day]), planned[day].add(more));
    }

    /** What would have to be available for the plan to overload the crew on no day. */
    BigFraction needed() {
        return IntStream.range(0, planned.length)
                .filter(day -> overloadedBy(BigFraction.ZERO, day))
                .mapToObj(day -> planned[day])
                .reduce(available, Exact::max);
    }
}
