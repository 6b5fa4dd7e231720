package dev.laydown.benchmark;

import dev.laydown.fixture.SlippingProject;
import dev.laydown.model.Activity;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.schedule.Network;
import dev.laydown.simulation.SiteModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A careful buyer with a spreadsheet: net needs on the early schedule, with safety days, and for each the truck that is
 * cheapest by the unit of those that have room. It shares no rule with Laydown.
 *
 * @param yardShare the share of the yard that it plans with
 * @param putsOff whether it delays placed orders that would not fit
 */
record SpreadsheetBuyer(int safetyDays, double yardShare, boolean putsOff) implements SlippingProject.Buyer {
    /** It adds this share to the bill. */
    private static final double MARGIN = 0.015;

    private static final int ROOM_DAYS = 10;
    private static final double ROUNDING = 1e-6;

    /** Every setting that is tried when it is tuned to a site. */
    static Stream<SpreadsheetBuyer> all() {
        return IntStream.rangeClosed(2, 7)
                .boxed()
                .flatMap(days -> Stream.of(1.0, 0.85, 0.7)
                        .flatMap(share -> Stream.of(false, true).map(off -> new SpreadsheetBuyer(days, share, off))));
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

        Sheet(SlippingProject project) {
            this.project = project;
            site = project.report();
            now = project.day();
            Network network = new Network(site);
            days = Math.max(now, network.finish()) + 6 * ROOM_DAYS;
            used = new double[site.materials().size()][days];
            supplied = new double[used.length][days];
            for (int i = 0; i < site.activities().size(); i++) {
                Activity activity = site.activities().get(i);
                for (Usage usage : activity.usages()) {
                    int day = network.earlyEnd(i) - activity.daysLeft(now);
                    for (BigFraction quantity : usage.last(activity.daysLeft(now))) {
                        used[usage.material()][++day] += quantity.doubleValue() * (1 + MARGIN);
                    }
                }
            }
            for (int m = 0; m < used.length; m++) {
                for (int day = 1; day < days; day++) {
                    used[m][day] += used[m][day - 1];
                }
                Arrays.fill(supplied[m], site.materials().get(m).stock().doubleValue());
            }
        }

        void plan() {
            IntStream.range(0, site.placed().size())
                    .boxed()
                    .sorted(Comparator.comparingInt(k -> site.placed().get(k).day()))
                    .forEach(this::expect);
            for (int day = now; day < days - 2 * ROOM_DAYS; day++) {
                for (int m = 0; m < used.length; m++) {
                    int orderDay = day - site.materials().get(m).leadTime();
                    if (orderDay < now + SiteModel.WEEK
                            && (now == 0 || orderDay >= now)
                            && lack(m, day, safetyDays) > ROUNDING) {
                        order(m, day);
                    }
                }
            }
        }

        private void expect(int index) {
            PlacedOrder order = site.placed().get(index);
            int m = order.material();
            double quantity = order.quantity().doubleValue();
            int day = order.day();
            while (putsOff
                    && site.firstMove(order).isPresent()
                    && taken(day) + quantity * space(m) > capacity()
                    && lack(m, day, 1) <= 0
                    && used[m][day] < used[m][days - 1]) {
                day++;
            }
            project.move(index, day);
            receive(m, day, quantity);
        }

        private void order(int m, int day) {
            OrderSizes sizes = site.materials().get(m).sizes();
            double step = sizes.step().doubleValue();
            long fits = Math.min(sizes.mostSteps(), (long) (room(m, day) / step + ROUNDING));
            long forWork = (long) Math.ceil(lack(m, day, 1) / step - ROUNDING);
            if (fits < sizes.fewestSteps() && forWork <= 0) {
                return;
            }
            long forSafety = Math.min(fits, (long) Math.ceil(lack(m, day, safetyDays) / step - ROUNDING));
            long least = Math.min(sizes.mostSteps(), Math.max(sizes.fewestSteps(), Math.max(forWork, forSafety)));
            long rest = (long) Math.ceil(lack(m, day, days) / step - ROUNDING);
            long most = Math.max(least, Math.min(rest, fits));
            ToDoubleFunction<Long> rate = steps ->
                    sizes.price(sizes.step().multiply(steps)).orElseThrow().doubleValue() / (double) steps;
            long steps = most >= rest
                    ? most
                    : LongStream.iterate(most, fewer -> fewer >= least, fewer -> fewer - 1)
                            .boxed()
                            .min(Comparator.comparingDouble(rate))
                            .orElseThrow();
            project.order(m, day, sizes.step().multiply(steps));
            receive(m, day, step * (double) steps);
        }

        /** In the material's unit, with room kept for the others' stock or safety stock. */
        private double room(int m, int from) {
            double room = Double.POSITIVE_INFINITY;
            for (int day = from; day < from + ROOM_DAYS; day++) {
                double free = yardShare * capacity();
                for (int other = 0; other < used.length; other++) {
                    double missing = other == m ? 0 : Math.max(0, lack(other, day, safetyDays));
                    free -= space(other) * (supplied[other][day] - used[other][day] + missing);
                }
                room = Math.min(room, free / space(m));
            }
            return room;
        }

        private double lack(int m, int day, int cover) {
            return used[m][Math.min(days - 1, day + cover)] - supplied[m][day];
        }

        private double taken(int day) {
            return IntStream.range(0, used.length)
                    .mapToDouble(m -> space(m) * Math.max(0, supplied[m][day] - used[m][day]))
                    .sum();
        }

        private void receive(int m, int from, double quantity) {
            for (int day = from; day < days; day++) {
                supplied[m][day] += quantity;
            }
        }

        private double space(int m) {
            return site.materials().get(m).space().doubleValue();
        }

        private double capacity() {
            return site.rules().yardCapacity().doubleValue();
        }
    }
}
