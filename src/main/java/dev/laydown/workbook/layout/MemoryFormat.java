package dev.laydown.workbook.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.progress.Memory;
import dev.laydown.progress.OrderLine;
import dev.laydown.progress.Run;
import dev.laydown.progress.SavedPlan;
import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.result.Status;
import dev.laydown.site.CalendarDay;
import dev.laydown.site.WorkCalendar;
import dev.laydown.workbook.xlsx.parts.Refusal;
import dev.laydown.workbook.xlsx.reading.Book;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The remembered plans as rows of text on the hidden sheet. The first cell of a row says what the row is; each "plan" row
 * begins a plan. Dates are days since 1970. A change that an earlier release could misread needs a new {@link #VERSION},
 * and a migration such as {@link FormatOne}.
 */
public final class MemoryFormat {
    public static final int VERSION = 2;
    private static final String FORMAT = "Format version";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(/-?\\d+)?");

    private MemoryFormat() {}

    public static List<List<String>> rows(Memory memory) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(ResultSheet.MARK + ": the last plans, for re-planning. Do not edit."));
        rows.add(row(FORMAT, VERSION));
        rows.add(row("shown", memory.latest()));
        memory.history().forEach(run -> rows.add(runRow("history", run)));
        memory.plans().forEach(plan -> addPlan(rows, plan));
        rows.add(row("end", rows.size(), digest(rows.stream().flatMap(List::stream))));
        return rows;
    }

    private static void addPlan(List<List<String>> rows, SavedPlan plan) {
        SavedPlan.Digests digests = plan.digests();
        rows.add(row("plan", digests.format(), digests.inputs(), digests.conditions(), digests.calendar()));
        rows.add(runRow("run", plan.run()));
        plan.calendar().ifPresent(calendar -> {
            rows.add(row("start", calendar.start()));
            calendar.week().forEach(day -> rows.add(row("weekday", day.getValue())));
            calendar.holidays().forEach(holiday -> rows.add(row("holiday", holiday)));
        });
        for (SavedPlan.Work work : plan.works()) {
            Slot s = work.slot();
            SavedPlan.Identity who = work.identity();
            rows.add(row(
                    "work",
                    who.id(),
                    s.begin(),
                    s.end(),
                    s.pauseAfter(),
                    s.pauseLength(),
                    work.typedRemaining(),
                    work.typedOn(),
                    who.name(),
                    who.content()));
        }
        plan.stocks().forEach(s -> rows.add(row("stock", s.material(), s.typed(), s.countedOn(), s.opening())));
        for (OrderLine line : plan.lines()) {
            Order o = line.order();
            rows.add(row(
                    "order",
                    o.material(),
                    o.orderDay(),
                    o.deliveryDay(),
                    o.quantity(),
                    o.cost(),
                    o.kind(),
                    o.poNumber(),
                    o.loads(),
                    line.due(),
                    line.arrived(),
                    line.standing(),
                    line.note()));
        }
    }

    private static List<String> runRow(String kind, Run r) {
        return row(
                kind,
                r.time(),
                r.statusDate().map(CalendarDay::number),
                r.statusDate().flatMap(CalendarDay::date),
                r.status(),
                r.cost(),
                r.finish().number(),
                r.finish().date(),
                r.newOrders(),
                r.ordersChanged(),
                r.activitiesMoved(),
                r.decision());
    }

    private static List<String> row(Object... cells) {
        return Arrays.stream(cells).map(MemoryFormat::text).toList();
    }

    private static String text(Object cell) {
        if (cell instanceof Optional<?> maybe) {
            return maybe.map(MemoryFormat::text).orElse("");
        }
        if (cell instanceof BigFraction exact) {
            return exact.getNumerator() + "/" + exact.getDenominator();
        }
        if (cell instanceof LocalDate date) {
            return Long.toString(date.toEpochDay());
        }
        return cell instanceof Enum<?> constant ? constant.name() : cell.toString();
    }

    /** Of the numbers alone: a spreadsheet program may respell other text when it saves, and that is no tampering. */
    private static String digest(Stream<String> cells) {
        CRC32 crc = new CRC32();
        cells.filter(NUMBER.asMatchPredicate()).forEach(cell -> crc.update((cell + " ").getBytes(UTF_8)));
        return Long.toHexString(crc.getValue());
    }

    /** Empty when there is no hidden sheet, or it has been tampered with. Refuses a format from a later release. */
    public static Optional<Memory> read(Book book) {
        return ResultSheet.MEMORY.in(book).map(book::read).flatMap(grid -> {
            List<MemoryRow> rows =
                    grid.rows().stream().map(row -> new MemoryRow(grid, row)).toList();
            try {
                int version = MemoryRow.first(rows, FORMAT).number(1);
                if (version > VERSION) {
                    throw new Refusal(
                            "The workbook was last planned by a newer Laydown:",
                            "install the latest release to plan it.");
                }
                return Optional.of(version == 1 ? FormatOne.read(rows, book) : memory(rows))
                        .filter(memory -> whole(rows, memory));
            } catch (IllegalArgumentException | ArithmeticException | DateTimeException | NoSuchElementException e) {
                return Optional.empty();
            }
        });
    }

    private static boolean whole(List<MemoryRow> rows, Memory memory) {
        MemoryRow end = MemoryRow.first(rows, "end");
        return end.number(1) == rows.size() - 1
                && end.text(2)
                        .equals(digest(rows.stream().limit(rows.size() - 1L).flatMap(MemoryRow::cells)))
                && memory.latest() >= 0
                && memory.latest() < memory.plans().size()
                && memory.plans().stream()
                        .allMatch(plan -> plan.lines().stream()
                                .allMatch(line -> line.material() >= 0
                                        && line.material() < plan.stocks().size()));
    }

    private static Memory memory(List<MemoryRow> rows) {
        List<SavedPlan> plans = new ArrayList<>();
        int end = rows.size();
        for (int k = end - 1; k >= 0; k--) {
            if (rows.get(k).is("plan")) {
                plans.add(0, plan(rows.subList(k, end)));
                end = k;
            }
        }
        return new Memory(
                plans, MemoryRow.first(rows, "shown").number(1), MemoryRow.all(rows, "history", MemoryFormat::run));
    }

    private static SavedPlan plan(List<MemoryRow> rows) {
        MemoryRow top = rows.get(0);
        return new SavedPlan(
                new SavedPlan.Digests(top.number(1), top.text(2), top.text(3), top.text(4)),
                MemoryRow.all(rows, "start", row -> row.date(1)).stream()
                        .findFirst()
                        .map(start -> new WorkCalendar(
                                start,
                                Set.copyOf(MemoryRow.all(rows, "weekday", row -> DayOfWeek.of(row.number(1)))),
                                new TreeSet<>(MemoryRow.all(rows, "holiday", row -> row.date(1))))),
                MemoryRow.all(rows, "work", MemoryRow::work),
                MemoryRow.all(rows, "stock", MemoryRow::stock),
                MemoryRow.all(
                        rows,
                        "order",
                        row -> new OrderLine(
                                row.order(),
                                row.number(9),
                                row.fraction(10),
                                OrderLine.Standing.valueOf(row.text(11)),
                                row.text(12))),
                run(MemoryRow.first(rows, "run")));
    }

    private static Run run(MemoryRow row) {
        IntFunction<CalendarDay> day = column -> new CalendarDay(row.number(column), row.ifAny(column + 1, row::date));
        return new Run(
                LocalDateTime.parse(row.text(1)),
                row.ifAny(2, day),
                Status.valueOf(row.text(4)),
                row.fraction(5),
                day.apply(6),
                row.number(8),
                row.number(9),
                row.number(10),
                Run.Decision.valueOf(row.text(11)));
    }
}
