package dev.laydown.workbook;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.InputTables;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes what the user says of unknown columns on the sheet Columns, which is made if need be. */
public final class ColumnAnswers {
    private static final List<Field> FIELDS = TableKind.COLUMNS.fields();
    private static final Look HEADER =
            Look.PLAIN.withInk(11, true, "FFFFFF").withFill("1F3864").with(Look.Layout.HEADING);

    /** One row of the sheet. An empty {@code readAs} leaves the answer for the user to type. */
    public record Answer(String sheet, String column, String readAs) {
        private List<String> cells() {
            return List.of(sheet, column, readAs);
        }
    }

    private ColumnAnswers() {}

    /** Returns the backup. May throw a {@link Refusal} or a {@link SaveFailure}, with the file as it was. */
    public static Optional<Path> save(Path workbook, List<Answer> answers, LocalDateTime now) {
        byte[] before = WorkbookFile.read(workbook);
        SafeFile target = new SafeFile(workbook, Optional.of(before));
        Book book = new Book(before);
        book.archive().verify();
        Revision revision = Poi.alone(() -> revise(book, answers));
        return target.save(revision::writeTo, revision::reopen, now);
    }

    /** A column that has a row already gets its new answer there. Call it within {@link Poi#alone}. */
    public static Revision revise(Book book, List<Answer> answers) throws IOException {
        Optional<InputTables.Region> table = new InputTables(book).region(TableKind.COLUMNS);
        Revision revision = new Revision(book, table.isPresent() ? List.of() : List.of(newSheet(book, answers)));
        table.ifPresent(found -> fill(revision, found, answers));
        return revision;
    }

    private static void fill(Revision revision, InputTables.Region table, List<Answer> answers) {
        Map<CellAddress, Cell> cells = new HashMap<>();
        int last = table.grid().rows().last();
        for (Answer answer : answers) {
            Optional<Integer> own = table.rows().stream()
                    .filter(row -> holds(table, row, Field.ANSWER_COLUMN, answer.column())
                            && holds(table, row, Field.ANSWER_SHEET, answer.sheet()))
                    .findFirst();
            int row = own.isPresent() ? own.get() : ++last;
            table.columns()
                    .forEach((field, column) -> cells.put(
                            new CellAddress(row, column),
                            Cell.of(answer.cells().get(FIELDS.indexOf(field)), Look.KEPT)));
        }
        revision.fill(table.grid().tab(), cells);
    }

    private static boolean holds(InputTables.Region table, int row, Field field, String text) {
        Integer column = table.columns().get(field);
        return column == null || Words.id(table.grid().at(row, column).shown()).equals(Words.id(text));
    }

    private static NewSheet newSheet(Book book, List<Answer> answers) {
        XSSFSheet frame = new XSSFWorkbook().createSheet(ResultSheet.freeName(book, TableKind.COLUMNS.label()));
        frame.getCTWorksheet().unsetDimension();
        Template.colourTab(frame);
        IntStream.range(0, FIELDS.size()).forEach(column -> frame.setColumnWidth(column, 28 * 256));
        IntFunction<NewSheet.Row> rows = row -> new NewSheet.Row(
                row == 0
                        ? FIELDS.stream()
                                .map(field -> Cell.of(field.label(), HEADER))
                                .toList()
                        : answers.get(row - 1).cells().stream()
                                .map(text -> Cell.of(text, Look.PLAIN))
                                .toList(),
                0);
        return new NewSheet(frame, answers.size() + 1, rows, List.of(), Optional.empty(), false);
    }
}
