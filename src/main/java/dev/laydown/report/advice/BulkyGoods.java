package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Status;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds what is too bulky for its yard, such as precast floors, and might come on the day of its use instead. */
final class BulkyGoods {
    private BulkyGoods() {}

    /** For each load group: the members that are too bulky alone, or else all of them if they are so together. */
    static List<Restriction> in(VerifiedPlan plan) {
        LoadGroups groups = new LoadGroups(plan.site().materials());
        return IntStream.range(0, groups.count())
                .mapToObj(group -> bulky(plan, groups.members(group)))
                .filter(materials -> !materials.isEmpty())
                .map(materials -> Restriction.whole(
                        new Easing.NotStored(materials),
                        other -> !other.site().materials().get(materials.get(0)).stored()))
                .toList();
    }

    private static List<Integer> bulky(VerifiedPlan plan, List<Integer> members) {
        List<Integer> alone =
                members.stream().filter(m -> tooBulky(plan, List.of(m))).toList();
        return alone.isEmpty() && members.size() > 1 && tooBulky(plan, members) ? members : alone;
    }

    /** Whether on a day when one of them lacks, their safety stock would take more than half of its yard. */
    private static boolean tooBulky(VerifiedPlan plan, List<Integer> materials) {
        return plan.days()
                .anyMatch(day -> materials.stream()
                        .filter(m -> plan.replay().stock(m, day).status() != Status.OK)
                        .map(m -> plan.site().materials().get(m).yard())
                        .distinct()
                        .anyMatch(yard -> Exact.less(
                                plan.replay().capacity(yard, day),
                                safetySpace(plan, materials, yard, day).multiply(2))));
    }

    private static BigFraction safetySpace(VerifiedPlan plan, List<Integer> materials, int yard, int day) {
        List<Material> all = plan.site().materials();
        return Exact.sum(materials.stream()
                .filter(m -> all.get(m).yard() == yard)
                .map(m ->
                        plan.replay().stock(m, day).safety().multiply(all.get(m).space()))
                .toList());
    }
}
