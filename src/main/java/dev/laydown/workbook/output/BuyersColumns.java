package dev.laydown.workbook.output;

import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.workbook.input.orders.Typing;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.UsersFormulas;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * The columns that the buyer has added to the Order Table. Each cell follows its order. What was typed for an order that has left
 * the table stands under it, until the buyer deletes it.
 */
final class BuyersColumns {
    /** The titles that any release has written. */
    private static final Set<String> OURS = Set.of(
            "Material",
            "Order day",
            "Order date",
            "Delivery day",
            "Delivery date",
            "Quantity",
            "Unit",
            "Cost",
            "Stock after",
            "State",
            "PO number",
            "Note",
            "Loads",
            "Supplier",
            "Goods value",
            "Needed by",
            "Your note",
            "Order ID",
            "Received",
            "Action",
            "For");

    private final Book book;
    private final Plan plan;
    private final Optional<Table> table;
    private final List<Integer> columns = new ArrayList<>();

    /** The old row of each of today's lines that had one. */
    private final Map<OrderLine.Key, Integer> rows = new HashMap<>();

    BuyersColumns(Book book, Typing typing, Plan plan) {
        this.book = book;
        this.plan = plan;
        table = typing.orderTable();
        table.ifPresent(found -> {
            findColumns(found.grid(), found.header().row());
            plan.lines()
                    .forEach(line -> Optional.ofNullable(typing.rows().get(line.key()))
                            .ifPresent(row -> rows.put(line.key(), row)));
            Map<String, List<Line>> byId = below(found)
                    .collect(
                            Collectors.groupingBy(old -> old.get(Field.ORDER_ID).text()));
            Set<Integer> taken = new HashSet<>(rows.values());
            // What was typed for a line that has left its truck goes to one that has nothing.
            for (OrderLine line : plan.lines()) {
                byId.getOrDefault(line.id(), List.of()).stream()
                        .filter(old -> isFilled(old) && !rows.containsKey(line.key()) && taken.add(old.row()))
                        .findFirst()
                        .ifPresent(old -> rows.put(line.key(), old.row()));
            }
        });
    }

    /** An Excel table fills down its own columns of formulas. */
    private void findColumns(Grid grid, int header) {
        Set<String> unseen = new HashSet<>(OURS);
        Stream.concat(
                        grid.rows().tailSet(header).stream()
                                .flatMap(row -> Arrays.stream(grid.columns(row)).boxed()),
                        grid.formulaCells().stream()
                                .filter(cell -> cell.getRow() > header)
                                .map(CellAddress::getColumn))
                .distinct()
                .sorted()
                .filter(column -> !unseen.remove(grid.at(header, column).text())
                        && table.orElseThrow().header().field(column).isEmpty()
                        && !grid.isCalculated(header, column))
                .forEach(columns::add);
    }

    private static Stream<Line> below(Table table) {
        int totals = table.grid().totalsRow(table.header().row()).orElse(-1);
        return table.grid().rows().tailSet(table.header().row(), false).stream()
                .filter(row -> row != totals)
                .map(row -> new Line(table.grid(), table.header(), row));
    }

    private boolean isFilled(Line old) {
        return columns.stream()
                .anyMatch(column -> !old.grid().at(old.row(), column).isBlank()
                        && !old.grid().hasFormula(old.row(), column));
    }

    void addTo(Listing<OrderLine> listing) {
        if (columns.isEmpty()) {
            return;
        }
        Grid grid = table.orElseThrow().grid();
        int header = table.orElseThrow().header().row();
        UsersFormulas formulas = new UsersFormulas(book, grid);
        Map<OrderLine.Key, Integer> now = new HashMap<>();
        plan.lines().forEach(line -> now.put(line.key(), Page.HEADER_ROW + 1 + now.size()));
        int first = listing.names().size();
        IntUnaryOperator newColumn = old -> columns.contains(old)
                ? first + columns.indexOf(old)
                : Optional.of(listing.names().indexOf(grid.at(header, old).text()))
                        .filter(index -> index >= 0)
                        .orElse(old);
        for (int column : columns) {
            String title = grid.at(header, column).shown();
            listing.add(title.isEmpty() ? "Column " + CellReference.convertNumToColString(column) : title, line -> {
                Integer was = rows.get(line.key());
                return was == null
                        ? Values.text("")
                        : formulas.carry(
                                copy(grid.at(was, column)),
                                was,
                                column,
                                old -> old == was ? now.getOrDefault(line.key(), old) : old,
                                newColumn);
            });
        }
    }

    /** After an empty row: the ID, the note and the buyer's cells of each row that has gone. */
    void addLeftOver(Page page, Listing<OrderLine> listing) {
        Set<Integer> kept = Set.copyOf(rows.values());
        Set<String> notes = plan.lines().stream().map(OrderLine::note).collect(Collectors.toSet());
        List<Line> gone = table.stream()
                .flatMap(BuyersColumns::below)
                .filter(old -> !kept.contains(old.row()))
                .filter(old -> isFilled(old)
                        || (!old.get(Field.YOUR_NOTE).blank()
                                && notes.stream()
                                        .noneMatch(note -> note.contains(
                                                old.get(Field.YOUR_NOTE).text()))))
                .toList();
        int row = Page.HEADER_ROW + listing.size() + 2;
        if (!gone.isEmpty()) {
            page.put(
                    row++,
                    0,
                    Cell.of("What you typed for orders that are cancelled or no longer planned", Palette.SECTION));
        }
        List<String> names = listing.names();
        for (Line old : gone) {
            for (Field field : List.of(Field.YOUR_NOTE, Field.ORDER_ID)) {
                page.line(
                        row,
                        names.indexOf(field.label()),
                        List.of(Values.wrapped(old.get(field).text())));
            }
            page.put(
                    row++,
                    names.size() - columns.size(),
                    columns.stream()
                            .map(column -> copy(old.grid().at(old.row(), column)))
                            .toList());
        }
    }

    private static Cell copy(Value value) {
        return value.isNumber()
                ? Cell.of(value.decimal(), Palette.BODY.withFormat(value.format()))
                : Values.text(value.text());
    }
}
