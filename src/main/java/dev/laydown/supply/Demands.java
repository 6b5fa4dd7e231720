package dev.laydown.supply;

import dev.laydown.model.Activity;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;
import dev.laydown.model.Ticks;
import dev.laydown.model.Usage;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns the quantities that are still to be used into whole ticks of each material. */
final class Demands {
    private final Site site;
    private final Ticks[] ticks;
    private final Demand[][] byActivity;

    Demands(Site site) {
        this.site = site;
        Map<Integer, List<List<BigFraction>>> rows = new HashMap<>();
        site.activities()
                .forEach(activity -> activity.usages()
                        .forEach(usage -> rows.computeIfAbsent(usage.material(), unused -> new ArrayList<>())
                                .add(left(activity, usage))));
        ticks = IntStream.range(0, site.materials().size())
                .mapToObj(m -> ticksOf(m, rows.getOrDefault(m, List.of())))
                .toArray(Ticks[]::new);
        byActivity = site.activities().stream().map(this::of).toArray(Demand[][]::new);
    }

    /** Stock, placed orders and totals come first, so that they are exact even where the days' quantities cannot be. */
    private Ticks ticksOf(int m, List<List<BigFraction>> rows) {
        Material material = site.materials().get(m);

        List<BigFraction> totals = new ArrayList<>(List.of(material.stock()));
        site.placed().stream().filter(order -> order.material() == m).forEach(order -> totals.add(order.quantity()));
        rows.forEach(row -> totals.add(Exact.sum(row)));
        OrderSizes sizes = material.sizes();
        BigFraction largest = BigFraction.of(totals.stream()
                .map(total -> Exact.ceiling(total.divide(sizes.step())))
                .reduce(BigInteger.valueOf(sizes.fewestSteps()), BigInteger::add));
        return Ticks.dividing(
                sizes.step(),
                Stream.concat(totals.stream(), rows.stream().flatMap(List::stream)),
                largest.multiply(sizes.step()));
    }

    private List<BigFraction> left(Activity activity, Usage usage) {
        return usage.last(activity.daysLeft(site.statusDay()));
    }

    private Demand[] of(Activity activity) {
        List<Demand> demands = new ArrayList<>();
        for (Usage usage : activity.usages()) {
            long[] daily = daily(left(activity, usage), ticks[usage.material()]);
            if (Arrays.stream(daily).anyMatch(quantity -> quantity > 0)) {
                demands.add(new Demand(usage.material(), daily));
            }
        }
        return demands.toArray(Demand[]::new);
    }

    /**
     * Where ticks are not exact, the running total is rounded down. Use that adds up to a whole truck then never calls for
     * another, and a bound stays a bound. The error is under a tick for each activity, or about 10^-15 of the total.
     */
    private static long[] daily(List<BigFraction> quantities, Ticks ticks) {
        long[] daily = new long[quantities.size()];
        BigFraction sum = BigFraction.ZERO;
        long counted = 0;
        for (int k = 0; k < daily.length; k++) {
            sum = sum.add(quantities.get(k));
            daily[k] = ticks.down(sum) - counted;
            counted += daily[k];
        }
        return daily;
    }

    Ticks ticks(int material) {
        return ticks[material];
    }

    /** Not to be changed. */
    Demand[] ofActivity(int activity) {
        return byActivity[activity];
    }

    /** The ticks used so far, by material and day. Each row runs on past the horizon for the material's safety days. */
    long[][] use(Schedule schedule, int horizon, List<Material> materials) {
        long[][] used = new long[ticks.length][];
        Arrays.setAll(used, m -> new long[horizon + 1 + materials.get(m).cover()]);
        for (int i = 0; i < byActivity.length; i++) {
            for (Demand demand : byActivity[i]) {
                demand.addTo(used[demand.material()], schedule, i, 1);
            }
        }
        for (long[] row : used) {
            for (int day = 1; day < row.length; day++) {
                row[day] += row[day - 1];
            }
        }
        return used;
    }

    /** The most that any schedule could use of the material on one day: all that can fall on a day, at its heaviest. */
    long heaviestDay(int material, Network network) {
        long[] steps = new long[network.finish() + 2];
        for (int i = 0; i < byActivity.length; i++) {
            for (Demand demand : byActivity[i]) {
                if (demand.material() == material) {
                    // Several of its own days may fall on one of the site's.
                    LongStream daily = Arrays.stream(demand.daily());
                    long peak =
                            network.ownCalendar(i) ? daily.sum() : daily.max().orElse(0);
                    steps[Math.max(0, network.earlyBegin(i) + 1)] += peak;
                    steps[network.endAfter(i, network.finishFloat(i)) + 1] -= peak;
                }
            }
        }
        Arrays.parallelPrefix(steps, Long::sum);
        return Arrays.stream(steps).max().orElse(0);
    }
}
