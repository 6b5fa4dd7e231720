package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Goods;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.Quote;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import dev.laydown.model.StockDay;
import dev.laydown.verify.Replay;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a buyer wants to know of an order's price, beyond what the search decides. */
public final class OrderFacts {
    private OrderFacts() {}

    /** What a truck saves by coming before the price rises on that day, or by carrying that load. */
    public record Saving<T>(T limit, BigFraction amount) {}

    /** Whether any material has a price. */
    public static boolean priced(Site site) {
        return site.materials().stream()
                .anyMatch(material -> material.sourcing().priced());
    }

    /** On what is still in the yard when its price has risen, beyond the safety stock. Stock is used oldest first. */
    public static Optional<Saving<Integer>> beforeRise(Site site, Replay replay, List<Order> truck) {
        int day = truck.get(0).deliveryDay();
        BigFraction load = Goods.load(site, truck);
        BigFraction saved = BigFraction.ZERO;
        int first = Integer.MAX_VALUE;
        for (Order line : truck) {
            Sourcing source = site.materials().get(line.material()).sourcing();
            Function<Integer, BigFraction> price = on -> source.price(on, load).orElse(BigFraction.ZERO);
            int rise = source.quotes().stream()
                    .map(Quote::fromDay)
                    .filter(from ->
                            from > day && from <= replay.lastDay() && Exact.less(price.apply(day), price.apply(from)))
                    .findFirst()
                    .orElse(0);
            if (rise > 0) {
                StockDay eve = replay.stock(line.material(), rise - 1);
                BigFraction ahead = Exact.min(
                        line.quantity(),
                        IntStream.range(day + 1, rise)
                                .mapToObj(later ->
                                        replay.stock(line.material(), later).delivered())
                                .reduce(eve.closing().subtract(eve.safety()), BigFraction::subtract));
                saved = saved.add(
                        Exact.positive(ahead).multiply(price.apply(rise).subtract(price.apply(day))));
                first = ahead.signum() > 0 ? Math.min(first, rise) : first;
            }
        }
        return Optional.of(new Saving<>(first, saved))
                .filter(saving -> saving.amount().signum() > 0);
    }

    /** Against the price of the smallest load. The limit is the highest break that it reaches. */
    public static Optional<Saving<BigFraction>> atBreak(Site site, List<Order> truck) {
        int day = truck.get(0).deliveryDay();
        Function<Order, Material> material = line -> site.materials().get(line.material());
        BigFraction load = truck.get(0).loads() > 1
                ? material.apply(truck.get(0))
                        .sizes()
                        .loadOfStep()
                        .multiply(material.apply(truck.get(0)).sizes().mostSteps())
                : Goods.load(site, truck);
        BigFraction small = Exact.sum(truck.stream()
                .flatMap(line ->
                        material
                                .apply(line)
                                .sourcing()
                                .price(day, BigFraction.ZERO)
                                .map(line.quantity()::multiply)
                                .stream())
                .toList());
        return truck.stream()
                .flatMap(line -> material.apply(line).sourcing().breaks(day).stream())
                .filter(least -> !Exact.less(load, least))
                .reduce(Exact::max)
                .map(least -> new Saving<>(least, small.subtract(Goods.value(site, truck))))
                .filter(saving -> saving.amount().signum() > 0);
    }
}
