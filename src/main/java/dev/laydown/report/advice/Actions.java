package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Rush;
import dev.laydown.model.orders.Stage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the buyer is to do this week: the difference between what was agreed and what is planned, and nothing else. The sheets,
 * the call-offs, the window and the JSON all show this one list.
 */
public final class Actions {
    /** The lines of a delivery that share these are one action. */
    private record Deed(Action.Kind kind, Optional<Integer> to, Action.Reason reason) {}

    private final Site site;
    private final Function<OrderLine, OptionalInt> firstUse;

    private Actions(Site site, Function<OrderLine, OptionalInt> firstUse) {
        this.site = site;
        this.firstUse = firstUse;
    }

    /** The most urgent first. {@code firstUse} gives the day on which work first needs a line. */
    public static List<Action> of(
            Site site, List<OrderLine> lines, List<Rush> rushes, Function<OrderLine, OptionalInt> firstUse) {
        Actions actions = new Actions(site, firstUse);
        List<OrderLine> coming =
                lines.stream().filter(line -> line.stage().coming()).toList();
        return Stream.concat(
                        Delivery.by(coming, line -> List.of(line.id(), line.due())).stream()
                                .flatMap(actions::of),
                        Rushes.actions(site, rushes, coming))
                .sorted(Action.MOST_URGENT_FIRST)
                .toList();
    }

    private Stream<Action> of(Delivery delivery) {
        Map<Deed, List<Action.Item>> deeds = new LinkedHashMap<>();
        for (OrderLine line : delivery.lines()) {
            compare(
                    line,
                    (deed, quantity) -> deeds.computeIfAbsent(deed, unused -> new ArrayList<>())
                            .add(new Action.Item(line, quantity)));
        }
        return deeds.entrySet().stream()
                .map(entry -> action(
                        entry.getKey(),
                        entry.getValue(),
                        entry.getValue().size() == delivery.lines().size()));
    }

    private void compare(OrderLine line, BiConsumer<Deed, BigFraction> differs) {
        Intent intent = line.planning().intent();
        if (line.stage().toPlace()) {
            if (line.orderDay() < site.nextPlan()) {
                differs.accept(
                        new Deed(Action.Kind.PLACE, Optional.of(line.due()), Action.Reason.ORDER_DAY_COMES),
                        line.quantity());
            }
            return;
        }
        if (intent.asked().isEmpty()) {
            if (!intent.counted().isEmpty()) {
                differs.accept(new Deed(Action.Kind.CANCEL, Optional.empty(), Action.Reason.NOT_NEEDED), line.toCome());
            }
            return;
        }
        // The order's own row goes with the part that keeps its day, or else with the first. The others are split off.
        Intent.Part main = intent.asked().stream()
                .filter(part -> part.day() == line.due())
                .findFirst()
                .orElse(intent.asked().get(0));
        intent.asked().stream()
                .filter(part -> !part.equals(main))
                .forEach(part -> differs.accept(
                        new Deed(Action.Kind.SPLIT, Optional.of(part.day()), reason(line, part)), part.quantity()));
        Optional<Integer> to = Optional.of(main.day());
        if (line.stage() == Stage.OVERDUE && main.day() == site.statusDay() + 1) {
            differs.accept(new Deed(Action.Kind.CHASE, to, Action.Reason.OVERDUE), main.quantity());
        } else if (main.day() != line.due()
                || (line.dueWhenClosed(site) && !line.terms().due().is(main.day(), site.calendar()))) {
            differs.accept(new Deed(Action.Kind.MOVE, to, reason(line, main)), main.quantity());
        }
        BigFraction wanted =
                Exact.sum(intent.asked().stream().map(Intent.Part::quantity).toList());
        if (Exact.less(wanted, intent.agreed().quantity())) {
            differs.accept(
                    new Deed(Action.Kind.CUT, to, Action.Reason.NOT_NEEDED),
                    line.quantity().subtract(intent.agreed().quantity()).add(main.quantity()));
        }
    }

    private Action.Reason reason(OrderLine line, Intent.Part part) {
        if (line.stage() != Stage.OVERDUE && line.dueWhenClosed(site)) {
            return Action.Reason.DAY_CLOSED;
        }
        if (!site.materials().get(line.material()).stored()) {
            return Action.Reason.POUR_MOVED;
        }
        boolean countedOn = line.planning().intent().counted().stream().anyMatch(other -> other.day() == part.day());
        return part.day() < line.due()
                ? Action.Reason.NEEDED_SOONER
                : countedOn ? Action.Reason.MAKES_ROOM : Action.Reason.OVERFILLS;
    }

    private Action action(Deed deed, List<Action.Item> items, boolean whole) {
        OrderLine head = items.get(0).line();
        Material material = site.materials().get(head.material());
        int sooner = Math.min(head.due(), deed.to().orElse(head.due()));
        // The supplier must hear of a change its Notice before the sooner of the two days; with none typed, its lead
        // time.
        int by = switch (deed.kind()) {
            case PLACE -> head.orderDay();
            case CHASE -> Integer.MIN_VALUE;
            default -> sooner - material.sourcing().notice().orElse(material.leadTime());
        };
        return new Action(
                deed.kind(),
                items,
                by,
                deed.kind() == Action.Kind.PLACE
                        ? Optional.of(head.terms().due())
                        : deed.to().map(site::calendarDay),
                deed.reason(),
                items.stream()
                        .flatMapToInt(item -> firstUse.apply(item.line()).stream())
                        .min(),
                whole);
    }
}
