package dev.laydown.verify;

import dev.laydown.model.Exact;
import dev.laydown.model.Goods;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.StockDay;
import dev.laydown.model.Usage;
import dev.laydown.model.Yard;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A schedule and its orders played out day by day in exact numbers, from the site alone. */
public final class Replay {
    private final int firstDay;
    private final int horizon;
    private final int lastDay;
    private final List<Yard> yards;
    private final StockDay[][] days;
    private final BigFraction[][] taken;
    private final BigFraction deliveryCost;
    private final Supplier<BigFraction> goods;
    private BigFraction holdingCost = BigFraction.ZERO;
    private Status status = Status.OK;

    /** {@code orders} are the new ones: the placed ones are the site's. */
    public Replay(Site site, List<Slot> slots, List<Order> orders) {
        firstDay = site.statusDay();
        horizon = IntStream.concat(
                        slots.stream().mapToInt(Slot::end),
                        site.placed().stream().mapToInt(PlacedOrder::day))
                .reduce(firstDay, Math::max);
        lastDay = orders.stream().mapToInt(Order::deliveryDay).reduce(horizon, Math::max);
        yards = site.logistics().yards();
        BigFraction[][] use = use(site, slots);
        BigFraction[][] delivered = zeros(site.materials().size());
        for (PlacedOrder order : site.placed()) {
            if (site.awaits(order)) {
                add(delivered[order.material()], Math.max(0, order.day()), order.quantity());
            }
        }
        orders.forEach(order -> add(delivered[order.material()], order.deliveryDay(), order.quantity()));
        deliveryCost = Order.cost(orders);
        goods = () -> Goods.value(site, orders);
        taken = zeros(yards.size());
        days = new StockDay[use.length][];
        for (int m = 0; m < use.length; m++) {
            Material material = site.materials().get(m);
            days[m] = material.stored()
                    ? followStock(material, use[m], delivered[m])
                    : followUnstored(use[m], delivered[m]);
        }
        if (status == Status.OK
                && IntStream.range(0, yards.size())
                        .anyMatch(yard -> !overfullDays(yard).isEmpty())) {
            status = Status.YARD_OVERFULL;
        }
    }

    private BigFraction[][] zeros(int rows) {
        BigFraction[][] table = new BigFraction[rows][lastDay + 2];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
        return table;
    }

    private static void add(BigFraction[] row, int day, BigFraction quantity) {
        row[day] = row[day].add(quantity);
    }

    /** Each activity's last quantities fall on its last days of work. */
    private BigFraction[][] use(Site site, List<Slot> slots) {
        BigFraction[][] use = zeros(site.materials().size());
        for (int i = 0; i < slots.size(); i++) {
            int[] worked = slots.get(i).workDaysAfter(firstDay);
            for (Usage usage : site.activities().get(i).usages()) {
                List<BigFraction> daily = usage.last(worked.length);
                for (int k = 0; k < worked.length; k++) {
                    add(use[usage.material()], worked[k], daily.get(k));
                }
            }
        }
        return use;
    }

    private StockDay[] followUnstored(BigFraction[] use, BigFraction[] delivered) {
        StockDay[] row = new StockDay[lastDay + 1];
        for (int day = firstDay; day <= lastDay; day++) {
            BigFraction left = delivered[day].subtract(use[day]);
            row[day] = new StockDay(
                    use[day],
                    delivered[day],
                    BigFraction.ZERO,
                    BigFraction.ZERO,
                    Exact.positive(left.negate()),
                    Exact.positive(left));
            status = Collections.max(List.of(status, row[day].status()));
        }
        return row;
    }

    private StockDay[] followStock(Material material, BigFraction[] use, BigFraction[] delivered) {
        BigFraction[] soFar = use.clone();
        for (int day = 1; day < soFar.length; day++) {
            add(soFar, day, soFar[day - 1]);
        }
        StockDay[] row = new StockDay[lastDay + 1];
        BigFraction stock = material.stock();
        BigFraction space = BigFraction.ZERO;
        BigFraction holding = BigFraction.ZERO;
        for (int day = firstDay; day <= lastDay; day++) {
            int covered = Math.min(lastDay, day + material.cover());
            // Most materials lie still on most days, and a day like the last costs no arithmetic and no memory.
            boolean still = day > firstDay
                    && row[day - 1].use().isZero()
                    && row[day - 1].delivered().isZero()
                    && use[day].isZero()
                    && delivered[day].isZero()
                    && use[day + 1].isZero()
                    && use[covered].isZero();
            if (still) {
                row[day] = row[day - 1];
            } else {
                stock = stock.add(delivered[day]).subtract(use[day]);
                BigFraction safety = soFar[covered].subtract(soFar[day]);
                row[day] = new StockDay(
                        use[day],
                        delivered[day],
                        stock,
                        safety,
                        Exact.positive(use[day + 1].subtract(stock)),
                        BigFraction.ZERO);
                space = Exact.positive(stock).multiply(material.space());
                holding = Exact.positive(stock).multiply(material.holdingCost());
                status = Collections.max(List.of(status, row[day].status()));
            }
            add(taken[material.yard()], day, space);
            holdingCost = holdingCost.add(holding);
        }
        return row;
    }

    public int firstDay() {
        return firstDay;
    }

    /** The last of the finish, the status date and the placed orders. */
    public int horizon() {
        return horizon;
    }

    /** The horizon, or the day of an order that can only come after it. */
    public int lastDay() {
        return lastDay;
    }

    public StockDay stock(int material, int day) {
        return days[material][day];
    }

    /** The space taken in the yard at the close of the day. */
    public BigFraction yard(int yard, int day) {
        return taken[yard][day];
    }

    /** Past the horizon a yard stays as it was. */
    public BigFraction capacity(int yard, int day) {
        return yards.get(yard).capacityOn(Math.min(day, horizon));
    }

    public List<Integer> overfullDays(int yard) {
        return IntStream.rangeClosed(firstDay, lastDay)
                .filter(day -> Exact.less(capacity(yard, day), taken[yard][day]))
                .boxed()
                .toList();
    }

    public BigFraction peakYard(int yard) {
        return Arrays.stream(taken[yard]).reduce(BigFraction.ZERO, Exact::max);
    }

    public BigFraction deliveryCost() {
        return deliveryCost;
    }

    public BigFraction holdingCost() {
        return holdingCost;
    }

    public BigFraction cost() {
        return deliveryCost.add(holdingCost);
    }

    /** The price of the goods of the new orders. */
    public BigFraction goodsCost() {
        return goods.get();
    }

    public BigFraction wholeCost() {
        return cost().add(goodsCost());
    }

    public Status status() {
        return status;
    }
}
