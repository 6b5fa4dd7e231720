package dev.laydown.report.advice;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Rush;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.verify.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What to expedite, where work runs short before any order can come. */
public final class Rushes {
    private Rushes() {}

    /** What work lacks before any order can come, on a day when it could be delivered. Stored goods are brought once, for all those days. */
    public static List<Rush> of(Site site, Replay replay) {
        List<Rush> rushes = new ArrayList<>();
        for (int m = 0; m < site.materials().size() && replay.status() == Status.SHORTAGE; m++) {
            int index = m;
            Material material = site.materials().get(m);
            IntFunction<BigFraction> lack = day -> replay.stock(index, day).shortage();
            int first = Math.max(replay.firstDay(), site.statusDay() + 1);
            int[] days = IntStream.range(first, Math.min(site.firstDelivery(material), replay.lastDay() + 1))
                    .filter(day -> lack.apply(day).signum() > 0)
                    .toArray();
            if (!material.stored()) {
                Arrays.stream(days)
                        .filter(day -> site.open(material, day))
                        .forEach(day -> rushes.add(new Rush(index, day, lack.apply(day), day)));
            } else if (days.length > 0) {
                BigFraction worst = Arrays.stream(days).mapToObj(lack).reduce(BigFraction.ZERO, Exact::max);
                IntStream.iterate(days[0], day -> day >= first, day -> day - 1)
                        .filter(day -> site.open(material, day))
                        .limit(1)
                        .forEach(day -> rushes.add(new Rush(index, day, worst, days[0] + 1)));
            }
        }
        return rushes;
    }

    /** One action for each truck and day. {@code coming} are the lines that are still to come. */
    static Stream<Action> actions(Site site, List<Rush> rushes, List<OrderLine> coming) {
        Map<List<?>, List<Action.Item>> trucks = new LinkedHashMap<>();
        Map<List<?>, Rush> soonest = new HashMap<>();
        for (Rush rush : rushes) {
            for (Action.Item item : items(site, rush, coming)) {
                List<?> truck = List.of(
                        item.line().id(), site.materials().get(rush.material()).groupName(), rush.day());
                trucks.computeIfAbsent(truck, unused -> new ArrayList<>()).add(item);
                soonest.merge(truck, rush, (one, other) -> one.needed() <= other.needed() ? one : other);
            }
        }
        return trucks.entrySet().stream().map(truck -> {
            Rush rush = requireNonNull(soonest.get(truck.getKey()));
            return new Action(
                    Action.Kind.EXPEDITE,
                    truck.getValue(),
                    Integer.MIN_VALUE,
                    Optional.of(site.calendarDay(rush.day())),
                    Action.Reason.RUNS_SHORT,
                    OptionalInt.of(rush.needed()),
                    false);
        });
    }

    /** From the next orders that the supplier has or gets this week, and else as an order of its own. */
    private static List<Action.Item> items(Site site, Rush rush, List<OrderLine> coming) {
        Material material = site.materials().get(rush.material());
        BigFraction step = material.sizes().step();
        BigFraction lacking = step.multiply(Exact.ceiling(rush.quantity().divide(step)));
        List<Action.Item> items = new ArrayList<>();
        for (OrderLine line :
                coming.stream().sorted(Comparator.comparingInt(OrderLine::due)).toList()) {
            if (material.stored()
                    && line.material() == rush.material()
                    && lacking.signum() > 0
                    && line.due() > rush.day()
                    && line.planning().intent().equals(Intent.unchanged(line))
                    && (line.stage().awaited() || line.orderDay() < site.nextPlan())) {
                items.add(new Action.Item(line, Exact.min(lacking, line.toCome())));
                lacking = Exact.positive(lacking.subtract(line.toCome()));
            }
        }
        if (lacking.signum() > 0) {
            Terms terms =
                    Terms.of(site.calendarDay(rush.day()), material.sizes().smallestOrder(lacking));
            OrderLine line = OrderLine.typed("", rush.material(), material, Stage.PLANNED, terms, site.calendar());
            items.add(new Action.Item(line.with(Deal.today(line, List.of(line), site.materials())), terms.quantity()));
        }
        return items;
    }
}
