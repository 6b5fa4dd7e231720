package dev.laydown.workbook.edit;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;

/** A table that the workbook lacks, with its first rows. */
record NewTable(Book book, TableKind kind, List<TypedRow> added) {
    private static final Set<String> WIDE =
            Set.of(Field.BILL_TEXT.label(), Field.MATERIAL.label(), Field.DRAFT.label(), Field.READ_AS.label());
    private static final String NAVY = "1F3864";
    private static final Look HEADER =
            Look.PLAIN.withInk(11, true, "FFFFFF").withFill(NAVY).with(Look.Layout.HEADING);

    /** On a sheet of its own. Recipes are the user's to finish, so their sheet says how. */
    NewSheet sheet() {
        List<List<Cell>> rows = new ArrayList<>();
        if (kind == TableKind.RECIPES) {
            rows.add(List.of(Cell.of(kind.label(), Look.PLAIN.withInk(16, true, NAVY))));
            rows.add(List.of(Cell.of(kind.hint(), Look.PLAIN.withInk(11, false, "6B6B6B"))));
        }
        FrameBuilder frame = new FrameBuilder(ResultSheet.freeName(book, kind.label()));
        frame.colourTab(Template.INPUT_TAB);
        frame.freeze(0, rows.size() + 1);
        frame.print(new FrameBuilder.Print(false, true, 0, "", ""));
        List<List<Cell>> table = rows();
        for (int k = 0; k < table.get(0).size(); k++) {
            int column = k;
            frame.width(
                    column,
                    Math.min(
                            60,
                            4
                                    + table.stream()
                                            .mapToInt(row ->
                                                    row.get(column).text().length())
                                            .reduce(
                                                    WIDE.contains(table.get(0)
                                                                    .get(column)
                                                                    .text())
                                                            ? 32
                                                            : 12,
                                                    Math::max)));
        }
        rows.addAll(table);
        return NewSheet.of(
                frame, rows.stream().map(cells -> new NewSheet.Row(cells, 0)).toList(), Optional.empty(), false);
    }

    /** Under all that a sheet holds, with its title. */
    Map<CellAddress, Cell> under(Grid grid) {
        int top = grid.rows().isEmpty() ? 0 : grid.rows().last() + 4;
        Map<CellAddress, Cell> cells = new HashMap<>();
        if (top > 0) {
            cells.put(new CellAddress(top - 1, 0), Cell.of(kind.label(), Look.PLAIN.withInk(12, true, NAVY)));
        }
        List<List<Cell>> rows = rows();
        IntStream.range(0, rows.size())
                .forEach(row -> IntStream.range(0, rows.get(row).size())
                        .forEach(column -> cells.put(
                                new CellAddress(top + row, column),
                                rows.get(row).get(column))));
        return cells;
    }

    private List<List<Cell>> rows() {
        List<Field> fields = kind.all().stream()
                .filter(field -> kind.fields().contains(field)
                        || added.stream().anyMatch(row -> row.cells().containsKey(field)))
                .toList();
        return Stream.concat(
                        Stream.of(fields.stream()
                                .map(field -> Cell.of(field.label(), HEADER))
                                .toList()),
                        added.stream()
                                .map(row -> fields.stream()
                                        .map(field -> TypedCells.cell(
                                                field.input().kind(),
                                                row.get(field),
                                                Look.PLAIN,
                                                false,
                                                book.from1904()))
                                        .toList()))
                .toList();
    }
}
