package dev.laydown.workbook.input.orders;

import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.workbook.input.orders.Placements.Placement;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The orders of Placed Orders, with the changes and additions that are still to be written there. */
final class PlacedList {
    private static final List<Field> WRITTEN =
            List.of(Field.MATERIAL, Field.DELIVERY, Field.QUANTITY, Field.PO_NUMBER, Field.ORDER_ID);

    private static final Set<Field> REMEMBERED =
            Set.of(Field.ORDER_ID, Field.SUPPLIER, Field.UNIT_PRICE, Field.HAULAGE);

    private final Optional<Grid> sheet;
    private final Optional<Table> table;
    private final List<Placement> items = new ArrayList<>();

    private final BitSet derived = new BitSet();

    /** Whether a supplier was typed on the Order Table, which only a cell here can keep. */
    private boolean retyped;

    PlacedList(Sheets sheets, List<OrderLog.Row> rows) {
        sheet = sheets.placed();
        table = sheets.whole(TableKind.PLACED);
        for (OrderLog.Row row : rows) {
            derived.set(items.size(), row.derived());
            items.add(new Placement(Optional.of(row.line()), row.order(), Set.of()));
        }
    }

    void add(OrderLine order) {
        Set<Field> cells = EnumSet.copyOf(WRITTEN);
        order.terms().received().ifPresent(unused -> cells.add(Field.RECEIVED));
        if (order.stage() == Stage.CANCELLED) {
            cells.add(Field.STATUS);
        }
        cells.addAll(given(order.terms().deal()));
        items.add(new Placement(Optional.empty(), order, cells));
    }

    /** Each has the stage that its Status gives, whatever its day. */
    List<OrderLine> rows() {
        return items.stream().map(Placement::order).toList();
    }

    OrderLine row(int index) {
        return items.get(index).order();
    }

    OptionalInt find(OrderLine.Key key) {
        return IntStream.range(0, items.size())
                .filter(k -> row(k).key().equals(key))
                .findFirst();
    }

    /** Gives the rows their IDs, and writes those in, where the sheet has the column. A code of the user's own stays in its cell. */
    void identify(List<OrderLine> named) {
        for (int k = 0; k < items.size(); k++) {
            Placement item = items.get(k);
            String typed = item.order().id();
            boolean ours = !typed.equals(named.get(k).id())
                    && (typed.isEmpty() || OrderIds.isOurs(typed))
                    && !hasFormula(k, Field.ORDER_ID);
            items.set(k, new Placement(item.line(), named.get(k), ours ? Set.of(Field.ORDER_ID) : Set.of()));
        }
    }

    /**
     * Gives each row the supplier and the prices that it lacks. Where the sheet has no column for one, the last plan remembers it.
     * A cell that is blank takes today's, and is written in.
     */
    void price(List<Material> materials, Map<OrderLine.Key, Deal> remembered) {
        Map<String, List<OrderLine>> trucks = rows().stream().collect(Collectors.groupingBy(OrderLine::id));
        for (int k = 0; k < items.size(); k++) {
            Placement item = items.get(k);
            OrderLine order = item.order();
            int index = k;
            Predicate<Field> lacks = field -> item.line().isPresent() && !has(index, field);
            Deal was = remembered.getOrDefault(order.key(), Deal.NONE);
            Deal deal = order.terms()
                    .deal()
                    .or(new Deal(
                            lacks.test(Field.SUPPLIER) ? was.supplier() : "",
                            was.unitPrice().filter(unused -> lacks.test(Field.UNIT_PRICE)),
                            was.haulage().filter(unused -> lacks.test(Field.HAULAGE))))
                    .or(Deal.today(order, trucks.getOrDefault(order.id(), List.of()), materials));
            Set<Field> written = given(deal);
            written.removeAll(given(order.terms().deal()));
            written.removeIf(field -> hasFormula(index, field));
            written.addAll(item.fields());
            items.set(k, new Placement(item.line(), order.with(deal), written));
        }
    }

    private static Set<Field> given(Deal deal) {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        Optional.of(deal.supplier()).filter(name -> !name.isEmpty()).ifPresent(unused -> fields.add(Field.SUPPLIER));
        deal.unitPrice().ifPresent(unused -> fields.add(Field.UNIT_PRICE));
        deal.haulage().ifPresent(unused -> fields.add(Field.HAULAGE));
        return fields;
    }

    /** The cell of an order that has a row. */
    Place place(int index, Field field) {
        Line line = items.get(index).line().orElseThrow();
        return line.get(line.has(field) ? field : Field.QUANTITY).place();
    }

    boolean hasFormula(int index, Field field) {
        return items.get(index)
                .line()
                .flatMap(line ->
                        line.header().column(field).filter(column -> line.grid().hasFormula(line.row(), column)))
                .isPresent();
    }

    /** Whether the order's value is worked out from several cells. */
    boolean isDerived(int index, Field field) {
        return derived.get(index) && (field == Field.QUANTITY || field == Field.RECEIVED);
    }

    /** {@code order} differs from the listed one in that field. */
    void change(int index, Field field, OrderLine order) {
        Placement item = items.get(index);
        Set<Field> changed = EnumSet.of(field);
        changed.addAll(item.fields());
        retyped |= field == Field.SUPPLIER;
        items.set(index, new Placement(item.line(), order, changed));
    }

    /** The row that each order has, or will have once the workbook is saved. */
    List<Place> places() {
        String name = sheet.map(grid -> grid.tab().name()).orElse(InputSheet.PLACED.label());
        int row = table.map(Table::end).orElse(1);
        List<Place> places = new ArrayList<>();
        for (int k = 0; k < items.size(); k++) {
            places.add(items.get(k).line().isPresent() ? place(k, Field.RECEIVED) : new Place(name, "A" + ++row));
        }
        return places;
    }

    /** IDs and deals alone are no reason to add a column to a sheet that the user keeps by hand. */
    Placements placements(boolean asDates) {
        boolean grows = retyped || items.stream().anyMatch(item -> item.line().isEmpty());
        return new Placements(
                sheet,
                table,
                items.stream()
                        .map(item -> new Placement(
                                item.line(),
                                item.order(),
                                item.fields().stream()
                                        .filter(field -> !REMEMBERED.contains(field)
                                                || grows
                                                || item.line().orElseThrow().has(field))
                                        .collect(Collectors.toSet())))
                        .filter(item -> !item.fields().isEmpty())
                        .toList(),
                asDates);
    }

    boolean has(int index, Field field) {
        return items.get(index).line().filter(line -> line.has(field)).isPresent();
    }
}
