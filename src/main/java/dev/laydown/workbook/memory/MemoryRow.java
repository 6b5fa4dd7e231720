package dev.laydown.workbook.memory;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Planning;
import dev.laydown.model.orders.Pour;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.xlsx.reading.Grid;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One row of the hidden sheet. Its first cell says what it is. A cell that does not hold what is asked of it throws. */
record MemoryRow(Grid grid, int row) {
    static <T> List<T> all(List<MemoryRow> rows, String kind, Function<MemoryRow, T> parse) {
        return rows.stream().filter(row -> row.is(kind)).map(parse).toList();
    }

    static MemoryRow first(List<MemoryRow> rows, String kind) {
        return rows.stream().filter(row -> row.is(kind)).findFirst().orElseThrow();
    }

    boolean is(String kind) {
        return text(0).equals(kind);
    }

    String text(int column) {
        return grid.at(row, column).shown();
    }

    Stream<String> cells() {
        return Arrays.stream(grid.columns(row)).mapToObj(this::text);
    }

    int number(int column) {
        return Integer.parseInt(text(column));
    }

    BigFraction fraction(int column) {
        return BigFraction.parse(text(column));
    }

    LocalDate date(int column) {
        return LocalDate.ofEpochDay(number(column));
    }

    <T> Optional<T> ifAny(int column, IntFunction<T> parse) {
        return text(column).isEmpty() ? Optional.empty() : Optional.of(parse.apply(column));
    }

    /** A day's number, and its date in the next cell if it had one. */
    CalendarDay day(int column) {
        return new CalendarDay(number(column), ifAny(column + 1, this::date));
    }

    /** What the cells from {@code first} on hold, three to an item. The first of each three is never empty. */
    <T> List<T> triples(int first, IntFunction<T> parse) {
        return IntStream.iterate(first, column -> !text(column).isEmpty(), column -> column + 3)
                .mapToObj(parse)
                .toList();
    }

    /** Format 2 added the name and the content, and format 3 the rest. */
    SavedPlan.Work work() {
        return new SavedPlan.Work(
                new SavedPlan.Identity(text(1), text(8), text(9)),
                new Slot(number(2), number(3), number(4), number(5)),
                number(6),
                number(7),
                ifAny(10, this::number).orElse(0),
                triples(11, at -> new SavedPlan.Left(number(at), fraction(at + 1), ifAny(at + 2, this::fraction))));
    }

    /** Format 3 added what has been supplied. */
    SavedPlan.Stock stock() {
        return new SavedPlan.Stock(text(1), ifAny(2, this::fraction), number(3), fraction(4), ifAny(5, this::fraction));
    }

    OrderLine line() {
        return new OrderLine(
                text(1),
                number(2),
                Stage.valueOf(text(3)),
                new Terms(day(4), fraction(6), text(7), ifAny(8, this::fraction)),
                new Planning(
                        day(9),
                        day(11),
                        number(13),
                        fraction(14),
                        triples(16, at -> new Pour(number(at), number(at + 1), fraction(at + 2)))),
                text(15));
    }

    Intent intent() {
        List<Intent.Part> parts = IntStream.iterate(4, column -> !text(column).isEmpty(), column -> column + 2)
                .mapToObj(at -> new Intent.Part(number(at), fraction(at + 1)))
                .toList();
        return new Intent(
                new Intent.Part(number(1), fraction(2)),
                parts.subList(0, number(3)),
                parts.subList(number(3), parts.size()));
    }

    /** Its words are not kept, as each run has them anew. */
    Scenario scenario() {
        return new Scenario(
                text(1),
                Scenario.Kind.valueOf(text(2)),
                "",
                new SavedPlan.Digests(number(3), text(4), text(5), text(6)),
                ifAny(
                        7,
                        at -> new Scenario.Figures(
                                Status.valueOf(text(at)),
                                fraction(8),
                                fraction(9),
                                fraction(10),
                                fraction(11),
                                number(12),
                                fraction(13),
                                day(14),
                                number(16) == 1,
                                ifAny(17, this::fraction))));
    }
}
