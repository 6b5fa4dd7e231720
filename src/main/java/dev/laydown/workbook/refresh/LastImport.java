package dev.laydown.workbook.refresh;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Named;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.xlsx.editing.Cell;
import dev.laydown.workbook.xlsx.editing.Look;
import dev.laydown.workbook.xlsx.editing.NewSheet;
import dev.laydown.workbook.xlsx.parts.Tab;
import dev.laydown.workbook.xlsx.reading.Book;
import dev.laydown.workbook.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * What the last import gave, kept on a hidden sheet. A cell that differs from it has been typed since.
 *
 * <p>Under the mark, each row of the sheet is a word and its values: {@code Project} and its ID, {@code Files} and
 * their digests, or a table's name and cells such as {@code Duration=5}. Words that are not known are passed over.
 *
 * @param files the digests of the latest schedules that were imported
 */
record LastImport(String project, List<String> files, List<ImportedRow> rows) {
    static final LastImport NONE = new LastImport("", List.of(), List.of());

    private static final String SHEET = "Laydown Import";
    private static final String MARK =
            ResultSheet.MARK + ", to tell what was imported from what you typed. Do not change it.";
    private static final String PROJECT = "Project";
    private static final String FILES = "Files";

    private static Optional<Tab> tab(Book book) {
        return book.tabs().stream()
                .filter(tab -> tab.cells()
                        && tab.name().startsWith(SHEET)
                        && book.peek(tab, 1).at(0, 0).text().startsWith(ResultSheet.MARK))
                .findFirst();
    }

    static LastImport in(Book book) {
        return tab(book).map(book::read).map(LastImport::read).orElse(NONE);
    }

    private static LastImport read(Grid grid) {
        String project = "";
        List<String> files = List.of();
        List<ImportedRow> rows = new ArrayList<>();
        for (int row : grid.rows()) {
            String word = grid.at(row, 0).text();
            List<String> values = Arrays.stream(grid.columns(row))
                    .skip(1)
                    .mapToObj(column -> grid.at(row, column).shown())
                    .toList();
            if (word.equals(PROJECT)) {
                project = String.join("", values);
            } else if (word.equals(FILES)) {
                files = values;
            } else {
                named(Arrays.stream(TableKind.values()), word).ifPresent(table -> rows.add(row(table, values)));
            }
        }
        return new LastImport(project, files, rows);
    }

    private static ImportedRow row(TableKind table, List<String> values) {
        Map<Field, String> cells = new EnumMap<>(Field.class);
        for (String value : values) {
            String[] parts = value.split("=", 2);
            named(Stream.concat(table.fields().stream(), table.extras().stream()), parts[0])
                    .ifPresent(field -> cells.put(field, parts[parts.length - 1]));
        }
        return new ImportedRow(table, cells);
    }

    private static <T extends Named> Optional<T> named(Stream<T> all, String label) {
        return all.filter(one -> one.names().startsWith(label) && one.label().equals(label))
                .findFirst();
    }

    Map<String, ImportedRow> of(TableKind table) {
        return ImportedRow.byKey(
                rows.stream().filter(row -> row.table() == table).toList());
    }

    /** Call it within {@link Poi#alone}. */
    NewSheet sheetFor(Book book) {
        List<List<String>> lines =
                new ArrayList<>(List.of(List.of(MARK), List.of(PROJECT, project), line(FILES, files.stream())));
        rows.forEach(row -> lines.add(line(
                row.table().label(),
                row.cells().entrySet().stream().map(cell -> cell.getKey().label() + "=" + cell.getValue()))));
        Optional<Tab> old = tab(book);
        XSSFSheet frame =
                new XSSFWorkbook().createSheet(old.map(Tab::name).orElseGet(() -> ResultSheet.freeName(book, SHEET)));
        frame.getCTWorksheet().unsetDimension();
        return new NewSheet(
                frame,
                lines.size(),
                index -> new NewSheet.Row(
                        lines.get(index).stream()
                                .map(text -> Cell.of(text, Look.PLAIN))
                                .toList(),
                        0),
                List.of(),
                old,
                true);
    }

    private static List<String> line(String word, Stream<String> values) {
        return Stream.concat(Stream.of(word), values).toList();
    }
}
