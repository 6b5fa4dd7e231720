package dev.laydown.benchmark;

import dev.laydown.fixture.SlippingProject;
import dev.laydown.model.Activity;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.schedule.Network;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A careful buyer with a spreadsheet: net needs on the early schedule, with safety days. A truck is loaded with what runs out
 * first, and is the one that is cheapest by the unit of those that have room. It shares no rule with Laydown.
 *
 * @param yardShare the share of each yard that it plans with
 * @param putsOff whether it delays placed orders that would not fit
 * @param reach it loads nothing that is needed more than so many days later
 */
record SpreadsheetBuyer(int safetyDays, double yardShare, boolean putsOff, int reach) implements SlippingProject.Buyer {
    /** It adds this share to the bill. */
    private static final double MARGIN = 0.015;

    private static final int ROOM_DAYS = 10;
    private static final double ROUNDING = 1e-6;

    /** Every setting that is tried when it is tuned to a site. */
    static Stream<SpreadsheetBuyer> all(Site site) {
        List<Integer> reaches = OrderFacts.priced(site) ? List.of(10, 25) : List.of(Limits.DAYS);
        return IntStream.rangeClosed(2, 7)
                .boxed()
                .flatMap(days -> Stream.of(1.0, 0.85, 0.7)
                        .flatMap(share -> Stream.of(false, true)
                                .flatMap(off ->
                                        reaches.stream().map(reach -> new SpreadsheetBuyer(days, share, off, reach)))));
    }

    @Override
    public void plan(SlippingProject project) {
        new Sheet(project).plan();
    }

    /** One week's sums, by material and day. */
    private final class Sheet {
        private final SlippingProject project;
        private final Site site;
        private final int now;
        private final int days;
        private final double[][] used;
        private final double[][] supplied;
        private final double[] space;

        Sheet(SlippingProject project) {
            this.project = project;
            site = project.report();
            now = project.day();
            Network network = new Network(site);
            days = Math.max(now, network.finish()) + 6 * ROOM_DAYS;
            used = new double[site.materials().size()][days];
            supplied = new double[used.length][days];
            space = site.materials().stream()
                    .mapToDouble(material -> material.space().doubleValue())
                    .toArray();
            for (int i = 0; i < site.activities().size(); i++) {
                Activity activity = site.activities().get(i);
                int left = activity.daysLeft(now);
                for (Usage usage : activity.usages()) {
                    double daily = usage.left()
                            .map(rest -> rest.doubleValue() / left)
                            .orElse(Exact.sum(usage.daily()).doubleValue() / (left + activity.daysGone(now)));
                    for (int day = network.earlyEnd(i) - left + 1; day <= network.earlyEnd(i); day++) {
                        used[usage.material()][day] += daily * (1 + MARGIN);
                    }
                }
            }
            for (int m = 0; m < used.length; m++) {
                Arrays.parallelPrefix(used[m], Double::sum);
                Arrays.fill(supplied[m], material(m).stock().doubleValue());
            }
        }

        void plan() {
            project.awaited().forEach(this::expect);
            LoadGroups groups = new LoadGroups(site.materials());
            for (int day = now; day < days - 2 * ROOM_DAYS; day++) {
                for (int group = 0; group < groups.count(); group++) {
                    int orderDay = day
                            - groups.members(group).stream()
                                    .mapToInt(m -> material(m).leadTime())
                                    .max()
                                    .orElseThrow();
                    if (orderDay < now + Site.WEEK && (now == 0 || orderDay >= now)) {
                        order(groups.members(group), day);
                    }
                }
            }
        }

        private void expect(SlippingProject.Purchase purchase) {
            int day = Math.max(now + 1, purchase.due());
            while (putsOff
                    && project.mayMove(purchase, day)
                    && !fits(purchase.lines(), day, 0, 1, 0)
                    && canWait(purchase.lines().keySet(), day)) {
                project.move(purchase, ++day);
            }
            receive(purchase.lines(), day);
        }

        private boolean canWait(Set<Integer> materials, int day) {
            return materials.stream().allMatch(m -> lack(m, day, 1) <= 0)
                    && materials.stream().anyMatch(m -> used[m][day] < used[m][days - 1]);
        }

        /** The load grows by a step of whatever runs out first. Each load on the way that meets the day's need is a candidate. */
        private void order(List<Integer> members, int day) {
            Map<Integer, BigFraction> lines = new TreeMap<>();
            Map<Integer, BigFraction> best = Map.of();
            Set<Integer> open = new TreeSet<>(members);
            ToIntFunction<Integer> runsOut = m -> IntStream.range(day, days)
                    .filter(d -> lack(m, d, safetyDays) > quantity(lines, m) + ROUNDING)
                    .findFirst()
                    .orElse(days);
            while (!open.isEmpty()) {
                int m = Collections.min(open, Comparator.comparingInt(runsOut));
                int needed = runsOut.applyAsInt(m);
                if (needed >= Math.min(days, day + reach + 1) || (lines.isEmpty() && needed > day)) {
                    break;
                }
                OrderSizes sizes = material(m).sizes();
                Map<Integer, BigFraction> more = new TreeMap<>(lines);
                more.put(
                        m,
                        sizes.smallestOrder(
                                lines.getOrDefault(m, BigFraction.ZERO).add(sizes.step())));
                boolean workStands = lack(m, day, 1) > quantity(lines, m) + ROUNDING;
                if (Exact.less(sizes.maximum(), more.get(m))
                        || Double.isInfinite(unitCost(more))
                        || !(workStands || fits(more, day, ROOM_DAYS, yardShare, safetyDays))) {
                    open.remove(m);
                } else {
                    lines.putAll(more);
                    best = needed == day || unitCost(more) <= unitCost(best) ? more : best;
                }
            }
            best = members.stream().allMatch(m -> runsOut.applyAsInt(m) == days) ? lines : best;
            if (!best.isEmpty()) {
                project.order(best, day);
                receive(best, day);
            }
        }

        private double unitCost(Map<Integer, BigFraction> lines) {
            BigFraction load = Exact.sum(lines.entrySet().stream()
                    .map(line -> line.getValue()
                            .multiply(material(line.getKey()).sizes().loadPerUnit()))
                    .toList());
            return material(lines.keySet().iterator().next())
                    .sizes()
                    .priceOfLoad(load)
                    .map(price -> price.divide(load).doubleValue())
                    .orElse(Double.POSITIVE_INFINITY);
        }

        /** Whether the lines' yards hold them for so many more days, beside the others' stock or so many days of their use. */
        private boolean fits(Map<Integer, BigFraction> lines, int from, int more, double share, int cover) {
            double[] added = IntStream.range(0, used.length)
                    .mapToDouble(m -> quantity(lines, m))
                    .toArray();
            for (int yard : lines.keySet().stream()
                    .map(m -> material(m).yard())
                    .distinct()
                    .toList()) {
                for (int day = from; day <= from + more; day++) {
                    double taken = 0;
                    for (int m = 0; m < used.length; m++) {
                        taken += material(m).yard() != yard
                                ? 0
                                : space[m]
                                        * (supplied[m][day]
                                                - used[m][day]
                                                + (added[m] > 0 ? added[m] : Math.max(0, lack(m, day, cover))));
                    }
                    if (taken
                            > share
                                            * site.logistics()
                                                    .yards()
                                                    .get(yard)
                                                    .capacityOn(day)
                                                    .doubleValue()
                                    + ROUNDING) {
                        return false;
                    }
                }
            }
            return true;
        }

        private double lack(int m, int day, int cover) {
            return used[m][Math.min(days - 1, day + cover)] - supplied[m][day];
        }

        private void receive(Map<Integer, BigFraction> lines, int from) {
            lines.forEach((m, quantity) -> {
                double amount = quantity.doubleValue();
                IntStream.range(from, days).forEach(day -> supplied[m][day] += amount);
            });
        }

        private static double quantity(Map<Integer, BigFraction> lines, int m) {
            return lines.getOrDefault(m, BigFraction.ZERO).doubleValue();
        }

        private Material material(int m) {
            return site.materials().get(m);
        }
    }
}
