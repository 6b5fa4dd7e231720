package dev.laydown.workbook.memory;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Status;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.reading.Book;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Migrates format 1, which kept one plan, in day numbers, and worded its history. */
final class FormatOne {
    private static final Map<String, Run.Decision> OUTCOMES = Map.of(
            "Planned afresh.", Run.Decision.AFRESH,
            "The last plan was kept: all has gone to plan.", Run.Decision.KEPT_AS_PLANNED,
            "The last plan was kept as far as progress allows: a new one would not save enough.", Run.Decision.KEPT,
            "The plan was changed: that saves more than the Change threshold.", Run.Decision.CHANGED_TO_SAVE,
            "The plan was changed: the last one no longer fits the yard or the need.", Run.Decision.CHANGED_TO_FIT);

    /** Where its Revised Schedule has the first activity, whose ID and name are in columns A and B. */
    private static final int FIRST_ACTIVITY_ROW = 4;

    private FormatOne() {}

    static Memory read(List<MemoryRow> rows, Book book) {
        List<Run> history = MemoryRow.all(rows, "run", FormatOne::run);
        Run run = history.stream().reduce((first, second) -> second).orElseThrow();
        MemoryRow digests = MemoryRow.first(rows, "digests");
        Map<String, String> names = names(book);
        SavedPlan plan = new SavedPlan(
                new SavedPlan.Digests(1, digests.text(1), digests.text(2), digests.text(3)),
                Optional.empty(),
                MemoryRow.all(rows, "work", row -> named(row.work(), names)),
                MemoryRow.all(rows, "stock", MemoryRow::stock),
                MemoryRow.all(rows, "order", row -> line(row, run)),
                List.of(),
                List.of(),
                run);
        return new Memory(List.of(plan), 0, history, 0);
    }

    /** It kept only IDs, but the schedule that it wrote has the names that went with them. */
    private static Map<String, String> names(Book book) {
        Map<String, String> names = new HashMap<>();
        ResultSheet.SCHEDULE
                .in(book)
                .map(book::read)
                .ifPresent(grid -> grid.rows()
                        .tailSet(FIRST_ACTIVITY_ROW)
                        .forEach(row -> names.putIfAbsent(
                                grid.at(row, 0).shown(), grid.at(row, 1).shown())));
        return names;
    }

    private static SavedPlan.Work named(SavedPlan.Work work, Map<String, String> names) {
        String id = work.identity().id();
        return new SavedPlan.Work(
                new SavedPlan.Identity(id, names.getOrDefault(id, ""), ""),
                work.slot(),
                work.typedRemaining(),
                work.typedOn(),
                0,
                List.of());
    }

    private static OrderLine line(MemoryRow row, Run run) {
        String kind = row.text(6);
        int due = row.number(3);
        boolean delivered = !kind.equals("PLACED_AFTER_COUNT")
                && run.statusDate().filter(status -> due <= status.number()).isPresent();
        Stage stage = switch (kind) {
            case "NEW" -> Stage.PLANNED;
            case "ASSUMED" -> delivered ? Stage.ASSUMED_DELIVERED : Stage.ASSUMED;
            default -> delivered ? Stage.DELIVERED : Stage.PLACED;
        };
        return FormatTwo.line(
                row, stage, due, stage.delivered() ? row.fraction(4) : BigFraction.ZERO, "", Optional.empty());
    }

    private static Run run(MemoryRow row) {
        IntFunction<CalendarDay> day = column -> new CalendarDay(row.number(column), Optional.empty());
        return new Run(
                LocalDateTime.parse(row.text(1)),
                row.ifAny(2, day),
                Status.valueOf(row.text(3)),
                row.fraction(4),
                day.apply(5),
                row.number(6),
                row.number(7),
                row.number(8),
                OUTCOMES.getOrDefault(row.text(9), Run.Decision.AFRESH));
    }
}
