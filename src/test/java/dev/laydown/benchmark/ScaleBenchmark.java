package dev.laydown.benchmark;

import dev.laydown.app.service.Planner;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.report.Plan;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.weekly.progress.PlanRequest;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** How the time of planning grows: with sizes on one truck, and on sites made to be as hard as the limits allow. */
final class ScaleBenchmark {
    private ScaleBenchmark() {}

    static void print() {
        Site usual = site(300, 3);
        System.out.println("| Case | Status | Cost | Time |\n|---|---|--:|--:|");
        row("300 activities, 3 materials", usual);
        row("Each in 20 sizes", Generated.inSizes(usual, 20));
        row("Each as 4 unlike goods", Generated.inUnlikeGoods(usual, 4));
        row("100 times the quantities", times(usual, 100));
        row(
                "The same with 100 deliveries a day, in steps of 0.001",
                each(
                        times(usual, 100).withYard(usual.rules().yardCapacity().multiply(70)),
                        material -> material.withTiming(
                                        material.safetyDays(), material.leadTime(), Limits.DELIVERIES_PER_DAY)
                                .withSizes(new OrderSizes(
                                        material.sizes().minimum(),
                                        material.sizes().maximum(),
                                        Exact.of("0.001"),
                                        material.sizes().trucks(),
                                        BigFraction.ONE))));
        row(
                "Lead times of 4,000 days",
                each(
                        usual.withStatusDate(OptionalInt.of(0)),
                        material -> material.withTiming(material.safetyDays(), 4_000, 1)));
        Site many = site(1_500, Limits.MATERIALS);
        Site gated = many.withLogistics(many.logistics().withGateLimit(OptionalInt.of(20)));
        row(
                "500 materials, a tight yard and gate",
                gated.withYard(many.rules().yardCapacity().divide(5)));
    }

    private static Site site(int activities, int materials) {
        return Forms.site(Generated.project(1, activities, materials));
    }

    private static Site each(Site site, UnaryOperator<Material> change) {
        return site.withMaterials(site.materials().stream().map(change).toList());
    }

    private static Site times(Site site, int factor) {
        return site.withActivities(site.activities().stream()
                .map(activity -> activity.withUsages(activity.usages().stream()
                        .map(usage -> new Usage(
                                usage.material(),
                                usage.daily().stream()
                                        .map(quantity -> quantity.multiply(factor))
                                        .toList()))
                        .toList()))
                .toList());
    }

    private static void row(String name, Site site) {
        long started = System.nanoTime();
        Plan plan = Planner.plan(PlanRequest.of(site, Choices.NONE), Choices.NONE, Effort.usual());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.0f s |%n",
                name,
                plan.status(),
                Exact.text(plan.cost()),
                (System.nanoTime() - started) / 1e9);
    }
}
