package dev.laydown.workbook.input.orders;

import dev.laydown.model.Place;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;

/** The orders of Placed Orders, with the changes and additions that are still to be written there. */
final class PlacedList {
    private static final List<Field> WRITTEN =
            List.of(Field.MATERIAL, Field.DELIVERY, Field.QUANTITY, Field.PO_NUMBER, Field.ORDER_ID);

    /** An order, its row unless it is new, and its cells that are to be written. */
    private record Item(Optional<Line> line, OrderLine order, Set<Field> changed) {}

    private final Optional<Grid> sheet;
    private final Optional<Table> table;
    private final List<Item> items = new ArrayList<>();

    PlacedList(Sheets sheets) {
        sheet = sheets.placed();
        table = sheets.table(TableKind.PLACED);
    }

    void list(Line line, OrderLine order) {
        items.add(new Item(Optional.of(line), order, Set.of()));
    }

    void add(OrderLine order) {
        Set<Field> cells = EnumSet.copyOf(WRITTEN);
        order.terms().received().ifPresent(unused -> cells.add(Field.RECEIVED));
        items.add(new Item(Optional.empty(), order, cells));
    }

    /** Each has the stage that its Status gives, whatever its day. */
    List<OrderLine> rows() {
        return items.stream().map(Item::order).toList();
    }

    OrderLine row(int index) {
        return items.get(index).order();
    }

    Optional<OrderLine> last() {
        return items.isEmpty() ? Optional.empty() : Optional.of(row(items.size() - 1));
    }

    OptionalInt find(OrderLine.Key key) {
        return IntStream.range(0, items.size())
                .filter(k -> row(k).key().equals(key))
                .findFirst();
    }

    /** Gives the rows their IDs, and writes those in, where the sheet has the column. A code of the user's own stays in its cell. */
    void identify(List<OrderLine> named) {
        for (int k = 0; k < items.size(); k++) {
            Item item = items.get(k);
            String typed = item.order().id();
            boolean ours = !typed.equals(named.get(k).id())
                    && (typed.isEmpty() || OrderIds.isOurs(typed))
                    && !hasFormula(k, Field.ORDER_ID);
            items.set(k, new Item(item.line(), named.get(k), ours ? Set.of(Field.ORDER_ID) : Set.of()));
        }
    }

    /** The cell of an order that has a row. */
    Place place(int index, Field field) {
        Line line = items.get(index).line().orElseThrow();
        return line.get(line.has(field) ? field : Field.QUANTITY).place();
    }

    boolean hasFormula(int index, Field field) {
        return items.get(index)
                .line()
                .filter(line -> line.has(field) && line.grid().hasFormula(line.row(), column(line.header(), field)))
                .isPresent();
    }

    private static int column(Header header, Field field) {
        return header.fields().getOrDefault(field, -1);
    }

    /** {@code order} differs from the listed one in that field. */
    void change(int index, Field field, OrderLine order) {
        Item item = items.get(index);
        Set<Field> changed = EnumSet.of(field);
        changed.addAll(item.changed());
        items.set(index, new Item(item.line(), order, changed));
    }

    /** The row that each order has, or will have once the workbook is saved. */
    List<Place> places() {
        List<Integer> rows = sheetRows();
        return IntStream.range(0, items.size())
                .mapToObj(k -> items.get(k).line().isPresent()
                        ? place(k, Field.RECEIVED)
                        : new Place(
                                sheet.map(grid -> grid.tab().name()).orElse(InputSheet.PLACED.label()),
                                "A" + (rows.get(k) + 1)))
                .toList();
    }

    private Optional<Header> lastHeader() {
        return table.map(found -> found.lines().isEmpty()
                ? found.header()
                : found.lines().get(found.lines().size() - 1).header());
    }

    private int lastRow() {
        return items.stream()
                .flatMap(item -> item.line().stream())
                .mapToInt(Line::row)
                .reduce(lastHeader().map(Header::row).orElse(0), Math::max);
    }

    /** That of an Excel table, or else the first under the orders that is typed as one. */
    private OptionalInt totalsRow() {
        int last = lastRow();
        return table.stream()
                .flatMapToInt(found -> IntStream.concat(
                        found.grid().totalsRow(lastHeader().orElseThrow().row()).stream(),
                        found.lines().stream().filter(Line::total).mapToInt(Line::row)))
                .filter(row -> row > last)
                .findFirst();
    }

    /** New orders go in the first free rows under those already there, and then above any totals. */
    private List<Integer> sheetRows() {
        int totals = totalsRow().orElse(Integer.MAX_VALUE);
        List<Integer> rows = new ArrayList<>();
        int row = lastRow();
        for (Item item : items) {
            if (item.line().isEmpty()) {
                do {
                    row++;
                } while (row < totals && taken(row));
            }
            rows.add(item.line().map(Line::row).orElse(row));
        }
        return rows;
    }

    /** A Received or a Status that is left on a row would count for the new order too. */
    private boolean taken(int row) {
        return lastHeader()
                .filter(header -> sheet.filter(grid -> WRITTEN.stream()
                                        .anyMatch(field ->
                                                column(header, field) >= 0 && grid.occupied(row, column(header, field)))
                                || Stream.of(Field.RECEIVED, Field.STATUS)
                                        .anyMatch(field -> column(header, field) >= 0
                                                && !grid.hasFormula(row, column(header, field))
                                                && !grid.at(row, column(header, field))
                                                        .isBlank()))
                        .isPresent())
                .isPresent();
    }

    /** Columns that the sheet lacks go to the right of all that it holds. */
    Placements placements(boolean asDates) {
        int free = sheet.stream()
                        .flatMapToInt(
                                grid -> grid.rows().stream().flatMapToInt(row -> Arrays.stream(grid.columns(row))))
                        .max()
                        .orElse(-1)
                + 1;
        List<Field> lacking = new ArrayList<>(table.isEmpty() ? TableKind.PLACED.fields() : List.of());
        Map<CellAddress, Field> headers = new TreeMap<>();
        lacking.forEach(field -> headers.put(new CellAddress(0, free + lacking.indexOf(field)), field));
        List<Integer> rows = sheetRows();
        List<Placements.Placement> written = new ArrayList<>();
        // IDs alone are no reason to add a column to a sheet that the user keeps by hand.
        boolean grows = items.stream().anyMatch(item -> item.line().isEmpty());
        for (int k = 0; k < items.size(); k++) {
            Item item = items.get(k);
            Optional<Header> header = item.line().map(Line::header).or(this::lastHeader);
            Map<Field, Integer> columns = new EnumMap<>(Field.class);
            for (Field field : item.changed().stream().sorted().toList()) {
                int column = header.map(known -> column(known, field)).orElse(-1);
                if (column < 0 && field == Field.ORDER_ID && !grows) {
                    continue;
                }
                if (column < 0) {
                    if (!lacking.contains(field)) {
                        lacking.add(field);
                    }
                    column = free + lacking.indexOf(field);
                    headers.put(new CellAddress(header.map(Header::row).orElse(0), column), field);
                }
                columns.put(field, column);
            }
            if (!columns.isEmpty()) {
                written.add(new Placements.Placement(rows.get(k), item.line().isEmpty(), columns, item.order()));
            }
        }
        return new Placements(sheet.map(Grid::tab), headers, written, totalsRow(), asDates);
    }
}
