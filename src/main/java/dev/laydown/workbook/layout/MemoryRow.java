package dev.laydown.workbook.layout;

import dev.laydown.progress.SavedPlan;
import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.workbook.xlsx.reading.Grid;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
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

    /** Format 2 added the name and the content. */
    SavedPlan.Work work() {
        return new SavedPlan.Work(
                new SavedPlan.Identity(text(1), text(8), text(9)),
                new Slot(number(2), number(3), number(4), number(5)),
                number(6),
                number(7));
    }

    SavedPlan.Stock stock() {
        return new SavedPlan.Stock(text(1), ifAny(2, this::fraction), number(3), fraction(4));
    }

    /** Format 2 added the loads. */
    Order order() {
        return new Order(
                number(1),
                number(2),
                number(3),
                fraction(4),
                ifAny(8, this::number).orElse(1),
                fraction(5),
                Order.Kind.valueOf(text(6)),
                text(7));
    }
}
