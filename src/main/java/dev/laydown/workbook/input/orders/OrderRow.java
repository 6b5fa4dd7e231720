package dev.laydown.workbook.input.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Pairing;
import dev.laydown.text.Words;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.OrderState;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * A row of the Order Table, beside what the last run wrote on it. The buyer may have sorted, added and deleted rows.
 *
 * @param index of its line among the displayed plan's; empty for a row that the last run did not write
 * @param written the same as {@code typed} for such a row
 */
record OrderRow(Line line, Optional<Integer> index, Content written, Content typed) {
    /** A row's cells, spelled so that they can be compared. A date is empty where the written one is not known. */
    record Content(
            String id,
            String material,
            String orderDay,
            String orderDate,
            String day,
            String date,
            String quantity,
            Optional<OrderState> state,
            String poNumber,
            String received,
            String supplier) {}

    static List<OrderRow> all(Table table, Optional<SavedPlan> shown, boolean from1904) {
        List<OrderLine> lines = shown.map(SavedPlan::lines).orElse(List.of());
        int[] listed = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).stage().listed())
                .toArray();
        List<Content> written = Arrays.stream(listed)
                .mapToObj(k -> written(shown.orElseThrow(), lines.get(k)))
                .toList();
        boolean dated = shown.flatMap(SavedPlan::calendar).isPresent();
        // Earlier releases showed the supplier of the material, and kept none for the order.
        boolean dealt = shown.filter(SavedPlan::migrated).isEmpty();
        List<Content> typed = table.lines().stream()
                .map(line -> typed(line, dated, dealt, from1904))
                .toList();
        Pairing<Content> pairs = pair(written, typed);
        return IntStream.range(0, typed.size())
                .mapToObj(k -> new OrderRow(
                        table.lines().get(k),
                        pairs.indexBefore(k).map(j -> listed[j]),
                        pairs.was(k).orElse(typed.get(k)),
                        typed.get(k)))
                .toList();
    }

    /**
     * By Order ID; of a row and its copy, the one that is unchanged. A row with no ID, as an earlier release wrote them,
     * goes by the cells that a buyer is least likely to change.
     */
    private static Pairing<Content> pair(List<Content> written, List<Content> typed) {
        Set<Content> ours = Set.copyOf(written);
        Predicate<Content> loose = row -> row.id.isEmpty() || ours.contains(row);
        return new Pairing<>(written, typed)
                .by(row -> row)
                .by(row -> !row.id.isEmpty(), row -> List.of(row.id, row.material, row.day, row.date))
                .by(row -> !row.id.isEmpty(), row -> List.of(row.id, row.material))
                .by(loose, row -> List.of(row.material, row.orderDay, row.day, row.quantity))
                .by(loose.and(row -> !row.poNumber.isEmpty()), row -> List.of(row.material, row.state, row.poNumber))
                .by(loose, row -> List.of(row.material, row.orderDay));
    }

    /** Before format 3 the table showed what was still to come of an order, on the day that it was expected. */
    private static Content written(SavedPlan plan, OrderLine line) {
        boolean old = plan.beforeIds();
        CalendarDay due = old ? line.planning().expected() : line.terms().due();
        Function<CalendarDay, String> date = day -> day.date()
                .or(() -> plan.day(day.number()).date())
                .map(LocalDate::toString)
                .orElse("");
        Function<BigFraction, String> number =
                quantity -> Exact.decimal(quantity).toPlainString();
        return new Content(
                old ? "" : line.id(),
                Words.id(plan.stocks().get(line.material()).material()),
                Integer.toString(line.orderDay()),
                date.apply(line.planning().ordered()),
                Integer.toString(due.number()),
                date.apply(due),
                number.apply(old && line.stage().coming() ? line.toCome() : line.quantity()),
                Optional.of(OrderState.of(line.stage())),
                line.poNumber(),
                old ? "" : line.terms().received().map(number).orElse(""),
                Words.id(line.supplier()));
    }

    private static Content typed(Line line, boolean dated, boolean dealt, boolean from1904) {
        Function<Entry, String> date = entry -> !dated
                ? ""
                : entry.value().isNumber()
                                && DateUtil.isValidExcelDate(entry.value().number())
                        ? DateUtil.getLocalDateTime(entry.value().number(), from1904)
                                .toLocalDate()
                                .toString()
                        : entry.text();
        return new Content(
                text(line.get(Field.ORDER_ID)),
                Words.id(line.get(Field.MATERIAL).text()),
                number(line.get(Field.ORDER_DAY)),
                date.apply(line.get(Field.ORDER_DATE)),
                number(line.get(Field.DELIVERY_DAY)),
                date.apply(line.get(Field.DELIVERY_DATE)),
                number(line.get(Field.QUANTITY)),
                OrderState.read(line.get(Field.STATE).text()),
                text(line.get(Field.PO_NUMBER)),
                number(line.get(Field.RECEIVED)),
                dealt ? Words.id(text(line.get(Field.SUPPLIER))) : "");
    }

    private static String text(Entry entry) {
        return entry.blank() ? "" : entry.text();
    }

    private static String number(Entry entry) {
        return entry.value().isNumber() ? entry.value().decimal().toPlainString() : entry.text();
    }

    boolean changed(Function<Content, ?> cell) {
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

    /** The cell that holds what this column of Placed Orders does. */
    Entry cellFor(Field placed) {
        return get(
                placed == Field.DELIVERY
                        ? (retyped(Content::date) ? Field.DELIVERY_DATE : Field.DELIVERY_DAY)
                        : placed == Field.STATUS ? Field.QUANTITY : placed);
    }
}
