package dev.laydown.workbook.memory;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.Identities;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Planning;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.weekly.progress.SavedPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Migrates the orders of format 2, which had no IDs. Its other rows are read as they are. */
final class FormatTwo {

    private FormatTwo() {}

    /** Its row held what was still to come and when that was expected, then the day due and what had arrived. */
    static OrderLine line(MemoryRow row, Optional<WorkCalendar> calendar) {
        boolean assumed = row.text(6).equals("ASSUMED");
        Stage stage = switch (row.text(11)) {
            case "NEW" -> Stage.PLANNED;
            case "AWAITED" -> assumed ? Stage.ASSUMED : Stage.PLACED;
            case "DELIVERED" -> assumed ? Stage.ASSUMED_DELIVERED : Stage.DELIVERED;
            default -> Stage.valueOf(row.text(11));
        };
        return line(row, stage, row.number(9), row.fraction(10), row.text(12), calendar);
    }

    /** From the cells that format 1 had too. */
    static OrderLine line(
            MemoryRow row, Stage stage, int due, BigFraction arrived, String note, Optional<WorkCalendar> calendar) {
        BigFraction quantity = stage.coming() ? row.fraction(4).add(arrived) : row.fraction(4);
        boolean typed = stage == Stage.OVERDUE || !arrived.equals(stage.delivered() ? quantity : BigFraction.ZERO);
        return new OrderLine(
                "",
                row.number(1),
                stage,
                new Terms(
                        CalendarDay.of(due, calendar),
                        quantity,
                        row.text(7),
                        Optional.of(arrived).filter(unused -> typed)),
                new Planning(
                        CalendarDay.of(row.number(2), calendar),
                        CalendarDay.of(row.number(3), calendar),
                        row.ifAny(8, row::number).orElse(1),
                        row.fraction(5),
                        List.of()),
                note);
    }

    /** Gives every order an ID, and the same one in each plan that has it. */
    static Memory withIds(Memory memory) {
        OrderIds ids = new OrderIds(0);
        Identities identities = new Identities(material -> "", ids);
        List<SavedPlan> plans = new ArrayList<>();
        for (SavedPlan plan : memory.plans()) {
            List<Delivery> earlier = plans.isEmpty()
                    ? List.of()
                    : Delivery.of(plans.get(plans.size() - 1).linesBeside(plan));
            int status = plan.run().statusDate().map(CalendarDay::number).orElse(Integer.MIN_VALUE);
            List<OrderLine> lines = new ArrayList<>(identities.ofRows(
                    plan.lines().stream()
                            .filter(line -> line.stage().onRecord())
                            .toList(),
                    earlier,
                    status));
            Set<String> taken = lines.stream().map(OrderLine::id).collect(Collectors.toSet());
            identities
                    .ofPlanned(
                            earlier.stream()
                                    .filter(one -> !one.stage().onRecord()
                                            && !taken.contains(one.id())
                                            && (one.due() >= status
                                                    || one.stage().assumed()))
                                    .toList(),
                            plan.lines().stream()
                                    .filter(line -> !line.stage().onRecord())
                                    .sorted(Comparator.comparingInt(OrderLine::due))
                                    .map(line -> new Delivery(List.of(line)))
                                    .toList())
                    .forEach(delivery -> lines.addAll(delivery.lines()));
            plans.add(plan.withLines(lines));
        }
        return new Memory(plans, memory.latest(), memory.history(), ids.last());
    }
}
