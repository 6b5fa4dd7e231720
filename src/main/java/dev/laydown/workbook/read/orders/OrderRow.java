package dev.laydown.workbook.read.orders;

import dev.laydown.orders.Pairing;
import dev.laydown.progress.OrderLine;
import dev.laydown.progress.SavedPlan;
import dev.laydown.result.Order;
import dev.laydown.site.Exact;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.tables.Line;
import dev.laydown.workbook.read.tables.Table;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * A row of the Order Table, beside what the last run wrote on it. The buyer may have sorted, added and deleted rows, so
 * they are told by what they hold.
 *
 * @param index of its order among the remembered plan's lines; empty for a row that the last run did not write
 * @param written the same as {@code typed} for such a row
 */
record OrderRow(Line line, Optional<Integer> index, Content written, Content typed) {
    /** A row's cells, spelled so that they can be compared. A date is empty where the written one is not known. */
    record Content(
            String material,
            String orderDay,
            String orderDate,
            String day,
            String date,
            String quantity,
            String state,
            String poNumber) {}

    static List<OrderRow> all(Table table, Optional<SavedPlan> shown, boolean from1904) {
        List<OrderLine> lines = shown.map(SavedPlan::lines).orElse(List.of());
        int[] listed = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).listed())
                .toArray();
        List<Content> written = Arrays.stream(listed)
                .mapToObj(k -> written(shown.orElseThrow(), lines.get(k)))
                .toList();
        boolean dated = shown.flatMap(SavedPlan::calendar).isPresent();
        List<Content> typed =
                table.lines().stream().map(line -> typed(line, dated, from1904)).toList();
        Pairing<Content> pairs = pair(written, typed);
        return IntStream.range(0, typed.size())
                .mapToObj(k -> new OrderRow(
                        table.lines().get(k),
                        pairs.indexBefore(k).map(j -> listed[j]),
                        pairs.was(k).orElse(typed.get(k)),
                        typed.get(k)))
                .toList();
    }

    /** Untouched rows first, and then by the cells that a buyer is least likely to change. */
    private static Pairing<Content> pair(List<Content> written, List<Content> typed) {
        return new Pairing<>(written, typed)
                .by(row -> row)
                .by(row -> List.of(row.material, row.orderDay, row.state, row.day, row.date, row.quantity))
                .by(row -> List.of(row.material, row.orderDay, row.state, row.poNumber))
                .by(row -> List.of(row.material, row.orderDay, row.state))
                .by(row -> !row.poNumber.isEmpty(), row -> List.of(row.material, row.state, row.poNumber))
                .by(row -> List.of(row.material, row.day, row.state))
                .by(row -> List.of(row.material, row.orderDay))
                .uniquelyBy(row -> true, row -> List.of(row.material, row.state));
    }

    private static Content written(SavedPlan plan, OrderLine line) {
        Order order = line.order();
        IntFunction<String> date =
                day -> plan.day(day).date().map(LocalDate::toString).orElse("");
        return new Content(
                Words.id(plan.stocks().get(line.material()).material()),
                Integer.toString(order.orderDay()),
                date.apply(order.orderDay()),
                Integer.toString(line.day()),
                date.apply(line.day()),
                Exact.decimal(order.quantity()).toPlainString(),
                order.isNew() ? "new" : "placed",
                order.poNumber());
    }

    private static Content typed(Line line, boolean dated, boolean from1904) {
        Function<Entry, String> date = entry -> !dated
                ? ""
                : entry.value().isNumber()
                                && DateUtil.isValidExcelDate(entry.value().number())
                        ? DateUtil.getLocalDateTime(entry.value().number(), from1904)
                                .toLocalDate()
                                .toString()
                        : entry.text();
        return new Content(
                Words.id(line.get(Field.MATERIAL).text()),
                number(line.get(Field.ORDER_DAY)),
                date.apply(line.get(Field.ORDER_DATE)),
                number(line.get(Field.DELIVERY_DAY)),
                date.apply(line.get(Field.DELIVERY_DATE)),
                number(line.get(Field.QUANTITY)),
                Words.key(line.get(Field.STATE).text()),
                line.get(Field.PO_NUMBER).blank()
                        ? ""
                        : line.get(Field.PO_NUMBER).text());
    }

    private static String number(Entry entry) {
        return entry.value().isNumber() ? entry.value().decimal().toPlainString() : entry.text();
    }

    boolean changed(Function<Content, String> cell) {
        return !cell.apply(written).equals(cell.apply(typed));
    }

    /** Whether the cell was changed, and not just cleared. */
    boolean retyped(Function<Content, String> cell) {
        return changed(cell) && !cell.apply(typed).isEmpty();
    }

    boolean moved() {
        return retyped(Content::day) || retyped(Content::date);
    }

    Entry get(Field field) {
        return line.get(field);
    }
}
