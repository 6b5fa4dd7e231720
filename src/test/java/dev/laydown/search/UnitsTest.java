package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.TinySites;
import dev.laydown.fixture.TinySites.Feature;
import dev.laydown.model.Activity;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Truck;
import dev.laydown.model.Usage;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typing a material in another unit describes the same site, so it must give the same plan. */
class UnitsTest {
    @ParameterizedTest
    @CsvSource({"BEST, 1000", "BEST, 0.125", "PUBLISHED, 1000"})
    void noPlanOfATinySiteChanges(Method method, String factor) {
        int lacking = 0;
        for (int seed = 0; seed < 25; seed++) {
            Site site = TinySites.of(seed, 2, Feature.FRACTIONS, Feature.PLACED, Feature.SUPPLY, Feature.MOVES);
            lacking += samePlan(site, method, Exact.of(factor)).score().supplied() ? 0 : 1;
        }
        assertThat(lacking).as("sites on which something must run short").isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void noPlanOfALargerSiteChanges(int materials) {
        Solved solved = samePlan(Forms.site(Generated.project(2, 40, materials)), Method.BEST, BigFraction.of(1000));

        assertThat(solved.score().delay()).isPositive();
    }

    private static Solved samePlan(Site site, Method method, BigFraction factor) {
        Effort effort = Effort.usual().times(0.05);
        Choices choices = Choices.of(method, 1);
        Solved typed = Solved.of(site, choices, effort);
        Solved retyped = Solved.of(retyped(site, factor), choices, effort);

        assertThat(retyped.slots()).isEqualTo(typed.slots());
        assertThat(loads(retyped, BigFraction.ONE)).isEqualTo(loads(typed, factor));
        return typed;
    }

    private record Load(int material, int day, BigFraction quantity) {}

    private static List<Load> loads(Solved solved, BigFraction factor) {
        return solved.orders().stream()
                .map(order -> new Load(
                        order.material(), order.deliveryDay(), scaled(order.material(), order.quantity(), factor)))
                .toList();
    }

    /** Only the first material changes its unit. */
    private static BigFraction scaled(int material, BigFraction quantity, BigFraction factor) {
        return material == 0 ? quantity.multiply(factor) : quantity;
    }

    private static Site retyped(Site site, BigFraction factor) {
        List<Material> materials = new ArrayList<>(site.materials());
        materials.set(0, retyped(materials.get(0), factor));
        return site.withMaterials(materials)
                .withActivities(site.activities().stream()
                        .map(activity -> retyped(activity, factor))
                        .toList())
                .withPlaced(site.placed().stream()
                        .map(order -> new PlacedOrder(
                                order.material(),
                                order.day(),
                                scaled(order.material(), order.quantity(), factor),
                                order.poNumber()))
                        .toList());
    }

    private static Activity retyped(Activity a, BigFraction factor) {
        List<Usage> usages = a.usages().stream()
                .map(usage -> new Usage(
                        usage.material(),
                        usage.daily().stream()
                                .map(day -> scaled(usage.material(), day, factor))
                                .toList()))
                .toList();
        return new Activity(
                a.id(),
                a.name(),
                a.duration(),
                a.links(),
                a.notBefore(),
                a.canSplit(),
                a.fixed(),
                a.actuals(),
                usages,
                a.deadline(),
                a.crews());
    }

    private static Material retyped(Material m, BigFraction factor) {
        OrderSizes sizes = new OrderSizes(
                m.sizes().minimum().multiply(factor),
                m.sizes().maximum().multiply(factor),
                m.sizes().step().multiply(factor),
                m.sizes().trucks().stream()
                        .map(truck -> new Truck(truck.upTo().multiply(factor), truck.cost()))
                        .toList());
        return new Material(
                m.name(),
                "other",
                m.space().divide(factor),
                sizes,
                m.safetyDays(),
                m.leadTime(),
                m.deliveriesPerDay(),
                m.stock().multiply(factor),
                m.holdingCost().divide(factor),
                m.stored(),
                m.yard(),
                m.sourcing());
    }
}
