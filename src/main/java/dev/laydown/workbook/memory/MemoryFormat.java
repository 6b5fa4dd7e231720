package dev.laydown.workbook.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Planning;
import dev.laydown.model.orders.Rush;
import dev.laydown.model.orders.Terms;
import dev.laydown.weekly.progress.Fingerprint;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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
    public static final int VERSION = Fingerprint.FORMAT;
    private static final String FORMAT = "Format version";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(/-?\\d+)?");

    private MemoryFormat() {}

    public static List<List<String>> rows(Memory memory) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(ResultSheet.MARK + ": the last plans, for re-planning. Do not edit."));
        rows.add(row(FORMAT, VERSION));
        rows.add(row("shown", memory.latest(), memory.lastId()));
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
            calendar.extraDays().forEach(day -> rows.add(row("worked", day)));
        });
        for (SavedPlan.Work work : plan.works()) {
            Slot s = work.slot();
            SavedPlan.Identity who = work.identity();
            List<String> row = new ArrayList<>(row(
                    "work",
                    who.id(),
                    s.begin(),
                    s.end(),
                    s.pauseAfter(),
                    s.pauseLength(),
                    work.typedRemaining(),
                    work.typedOn(),
                    who.name(),
                    who.content(),
                    work.idle()));
            work.left().forEach(left -> row.addAll(row(left.material(), left.quantity(), left.typed())));
            rows.add(row);
        }
        plan.stocks()
                .forEach(
                        s -> rows.add(row("stock", s.material(), s.typed(), s.countedOn(), s.opening(), s.supplied())));
        plan.rushes()
                .forEach(rush -> rows.add(row("rush", rush.material(), rush.day(), rush.quantity(), rush.needed())));
        plan.scenarios().forEach(scenario -> rows.add(scenarioRow(scenario)));
        for (OrderLine line : plan.lines()) {
            rows.add(lineRow(line));
            Deal deal = line.terms().deal();
            rows.add(row("deal", deal.unitPrice(), deal.haulage(), deal.supplier()));
            if (!line.planning().intent().equals(Intent.unchanged(line))) {
                rows.add(intentRow(line.planning().intent()));
            }
        }
    }

    private static List<String> scenarioRow(Scenario scenario) {
        SavedPlan.Digests digests = scenario.digests();
        List<String> row = new ArrayList<>(row(
                "scenario",
                scenario.name(),
                scenario.kind(),
                digests.format(),
                digests.inputs(),
                digests.conditions(),
                digests.calendar()));
        scenario.figures()
                .ifPresent(f -> row.addAll(row(
                        f.status(),
                        f.goods(),
                        f.haulage(),
                        f.holding(),
                        f.otherPrices(),
                        f.trucks(),
                        f.peakYard(),
                        f.finish().number(),
                        f.finish().date(),
                        f.proven() ? 1 : 0,
                        f.risk())));
        return row;
    }

    private static List<String> lineRow(OrderLine line) {
        Terms t = line.terms();
        Planning p = line.planning();
        List<String> row = new ArrayList<>(row(
                "line",
                line.id(),
                line.material(),
                line.stage(),
                line.due(),
                t.due().date(),
                t.quantity(),
                t.poNumber(),
                t.received()));
        row.addAll(row(
                line.orderDay(),
                p.ordered().date(),
                p.expected().number(),
                p.expected().date(),
                p.loads(),
                p.cost(),
                line.note()));
        p.pours().forEach(pour -> row.addAll(row(pour.activity(), pour.later(), pour.quantity())));
        return row;
    }

    /** It follows the rows of its line: the agreed part, how many are counted on, those, and then the parts that are asked for. */
    private static List<String> intentRow(Intent intent) {
        List<String> row = new ArrayList<>(row(
                "intent",
                intent.agreed().day(),
                intent.agreed().quantity(),
                intent.counted().size()));
        Stream.concat(intent.counted().stream(), intent.asked().stream())
                .forEach(part -> row.addAll(row(part.day(), part.quantity())));
        return row;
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
                        .filter(memory -> whole(rows, memory))
                        .map(memory -> version < SavedPlan.FIRST_WITH_IDS ? FormatTwo.withIds(memory) : memory);
            } catch (IllegalArgumentException
                    | IndexOutOfBoundsException
                    | ArithmeticException
                    | DateTimeException
                    | NoSuchElementException e) {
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
                                                && line.material()
                                                        < plan.stocks().size())
                                && plan.works().stream()
                                        .flatMap(work -> work.left().stream())
                                        .allMatch(left -> left.material() >= 0
                                                && left.material()
                                                        < plan.stocks().size()));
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
        MemoryRow shown = MemoryRow.first(rows, "shown");
        return new Memory(
                plans,
                shown.number(1),
                MemoryRow.all(rows, "history", MemoryFormat::run),
                shown.ifAny(2, shown::number).orElse(0));
    }

    private static SavedPlan plan(List<MemoryRow> rows) {
        MemoryRow top = rows.get(0);
        Function<String, NavigableSet<LocalDate>> dates =
                kind -> new TreeSet<>(MemoryRow.all(rows, kind, row -> row.date(1)));
        Optional<WorkCalendar> calendar = dates.apply("start").stream()
                .findFirst()
                .map(start -> new WorkCalendar(
                        start,
                        Set.copyOf(MemoryRow.all(rows, "weekday", row -> DayOfWeek.of(row.number(1)))),
                        dates.apply("holiday"),
                        dates.apply("worked")));
        // A plan that was migrated has the digests of its old format, and the rows of this one.
        List<OrderLine> lines = new ArrayList<>();
        for (MemoryRow row : rows) {
            int last = lines.size() - 1;
            if (row.is("line")) {
                OrderLine line = row.line();
                lines.add(line.with(Intent.unchanged(line)));
            } else if (row.is("deal")) {
                lines.set(
                        last,
                        lines.get(last)
                                .with(new Deal(row.text(3), row.ifAny(1, row::fraction), row.ifAny(2, row::fraction))));
            } else if (row.is("intent")) {
                lines.set(last, lines.get(last).with(row.intent()));
            }
        }
        lines.addAll(MemoryRow.all(rows, "order", row -> FormatTwo.line(row, calendar)));
        return new SavedPlan(
                new SavedPlan.Digests(top.number(1), top.text(2), top.text(3), top.text(4)),
                calendar,
                MemoryRow.all(rows, "work", MemoryRow::work),
                MemoryRow.all(rows, "stock", MemoryRow::stock),
                lines,
                MemoryRow.all(
                        rows, "rush", row -> new Rush(row.number(1), row.number(2), row.fraction(3), row.number(4))),
                MemoryRow.all(rows, "scenario", MemoryRow::scenario),
                run(MemoryRow.first(rows, "run")));
    }

    private static Run run(MemoryRow row) {

        return new Run(
                LocalDateTime.parse(row.text(1)),
                row.ifAny(2, row::day),
                Status.valueOf(row.text(4)),
                row.fraction(5),
                row.day(6),
                row.number(8),
                row.number(9),
                row.number(10),
                Run.Decision.valueOf(row.text(11)));
    }
}
