package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.TooLarge;
import dev.laydown.text.English;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Refuses a project whose plan would be too long to work out or to read. */
final class SizeCheck {
    private SizeCheck() {}

    static void materialDays(int materials, int horizon) {
        if ((long) materials * horizon > Limits.MATERIAL_DAYS) {
            throw new TooLarge(
                    English.count(materials, "material") + " over " + English.count(horizon, "working day")
                            + " are too many: with that many materials the limit is "
                            + English.count(Limits.MATERIAL_DAYS / materials, "day") + ".",
                    "Plan the project in phases, or leave out materials that take no yard space.");
        }
    }

    static void trucks(List<LoadGroup> groups) {
        double all = groups.stream().mapToDouble(SizeCheck::trucks).sum();
        if (all > Limits.TRUCKS) {
            LoadGroup most = Collections.max(groups, Comparator.comparingDouble(SizeCheck::trucks));
            throw new TooLarge(
                    "The work needs at least " + English.count((long) all, "truck") + ", and the limit is "
                            + Exact.text(BigFraction.of(Limits.TRUCKS)) + ". "
                            + most.model(0).material().groupName() + " takes the most, "
                            + Exact.text(BigFraction.of((long) trucks(most))) + ".",
                    "Check that its quantities, its Maximum order and its Trucks rows are in the same unit, or plan the project in phases.");
        }
    }

    private static double trucks(LoadGroup group) {
        double load = 0;
        double forOneLine = 0;
        for (int k = 0; k < group.size(); k++) {
            MaterialModel model = group.model(k);
            double steps = (double) Whole.positive(model.totalUse() - model.committedInAll()) / group.step(k);
            load += steps * group.lots(k);
            forOneLine = Math.max(forOneLine, steps / Math.max(1, group.most(k)));
        }
        return Math.ceil(Math.max(
                forOneLine,
                group.shared() && group.tariff().most(1) > 0
                        ? load / group.tariff().most(1)
                        : 0));
    }

    static void orderLines(int lines) {
        if (lines > Limits.ORDER_LINES) {
            throw new TooLarge(
                    "The plan would have more than " + English.count(Limits.ORDER_LINES, "order")
                            + ", which is the limit.",
                    "Check the units of the Yard capacity and of the smallest trucks, or plan the project in phases.");
        }
    }
}
