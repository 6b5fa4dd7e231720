package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Overruns;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Truck;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.weekly.progress.Today;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One material's bill, against all that the site has had and is to get.
 *
 * @param over what the first count, receipts, open orders and new orders bring beyond the bill; 0 where rounding to
 *     loads explains it
 * @param bought whether any of it was or is to be bought, and is not just in the yard
 */
public record BillBalance(int material, BigFraction bill, BigFraction over, boolean bought) {

    /** One for each material. */
    public static List<BillBalance> of(Today today, List<OrderLine> lines) {
        Map<Integer, List<OrderLine>> byMaterial = lines.stream()
                .filter(line -> line.stage().listed())
                .collect(Collectors.groupingBy(OrderLine::material));
        List<BigFraction> bills = today.bills();
        return today.counts().stream()
                .map(count -> {
                    int m = count.material();
                    List<OrderLine> own = byMaterial.getOrDefault(m, List.of());
                    BigFraction toPlace = Exact.sum(own.stream()
                            .filter(line -> line.stage().toPlace())
                            .map(OrderLine::quantity)
                            .toList());
                    BigFraction awaited = Exact.sum(today.site().placed().stream()
                            .filter(order ->
                                    order.material() == m && today.site().awaits(order))
                            .map(PlacedOrder::quantity)
                            .toList());
                    BigFraction over =
                            count.supplied().add(awaited).add(toPlace).subtract(bills.get(m));
                    Material material = today.site().materials().get(m);
                    BigFraction cover = today.site().rules().slips().allowed() && material.stored()
                            ? bills.get(m).multiply(Overruns.USE_SPREAD)
                            : BigFraction.ZERO;
                    boolean explained = over.signum() <= 0
                            || Exact.less(over, rounding(material, own).add(cover));
                    return new BillBalance(m, bills.get(m), explained ? BigFraction.ZERO : over, !own.isEmpty());
                })
                .toList();
    }

    /** The last load of a stored material is rounded up, and every day's loads of one that is not. */
    private static BigFraction rounding(Material material, List<OrderLine> lines) {
        OrderSizes sizes = material.sizes();
        BigFraction leastLoad = sizes.trucks().stream()
                .map(Truck::minimum)
                .reduce(BigFraction.ZERO, Exact::max)
                .divide(sizes.loadPerUnit());
        BigFraction least = sizes.step()
                .multiply(Math.max(
                        sizes.fewestSteps(),
                        Exact.ceiling(leastLoad.divide(sizes.step())).longValueExact()));
        return material.stored()
                ? least
                : Exact.sum(lines.stream()
                        .map(line -> Exact.less(least, line.quantity()) ? sizes.step() : least)
                        .toList());
    }
}
