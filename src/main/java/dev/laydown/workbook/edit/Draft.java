package dev.laydown.workbook.edit;

import dev.laydown.model.Note;
import dev.laydown.model.Question;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Precedents;
import dev.laydown.xlsx.reading.SheetOutline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/** The workbook in memory, as one table after another is changed. Rows may be inserted, so it is read anew after each. */
public final class Draft {
    private final List<Note> warnings = new ArrayList<>();
    private final Set<Precedents.Column> columns = new HashSet<>();
    private final Set<String> sheets = new HashSet<>();
    private byte[] bytes;
    private Book book;
    private @Nullable InputTables tables;

    /** A change to the workbook. It is called within {@link Poi#alone}. */
    private interface Reviser {
        Revision apply() throws IOException;
    }

    public Draft(byte[] bytes) {
        this.bytes = bytes;
        book = new Book(bytes);
        book.archive().verify();
    }

    public TableEdit edit(TableKind kind) {
        if (tables == null) {
            tables = new InputTables(book);
        }
        return tables.edit(kind);
    }

    /** The edit must have been begun since the last change. */
    public void apply(TableEdit edit) {
        if (!edit.isEmpty()) {
            edit.touched().forEach(columns::add);
            revise(() -> edit.revise(List.of()));
        }
    }

    /** Adds sheets, or replaces them whole. */
    public void put(NewSheet... whole) {
        Arrays.stream(whole).forEach(sheet -> sheets.add(sheet.frame().name().toLowerCase(Locale.ROOT)));
        revise(() -> new Revision(book, List.of(whole)));
    }

    /** Call when all is changed. A formula that draws on what has changed loses its saved result, and so is worked out again. */
    public void forgetStaleResults() {
        Precedents precedents = new Precedents(
                book,
                column -> columns.contains(column)
                        || sheets.contains(column.sheet())
                        || column.equals(Precedents.UNKNOWN));
        Map<Tab, List<CellAddress>> stale = new HashMap<>();
        for (Tab tab : book.tabs()) {
            if (tab.cells() && SheetOutline.of(book.archive(), tab).formulas()) {
                Grid grid = book.peek(tab, Integer.MAX_VALUE);
                stale.put(
                        tab,
                        grid.formulaCells().stream()
                                .filter(cell -> precedents.lead(grid, cell.getRow(), cell.getColumn()))
                                .toList());
            }
        }
        stale.values().removeIf(List::isEmpty);
        if (!stale.isEmpty()) {
            revise(() -> {
                Revision made = new Revision(book, List.of());
                stale.forEach(made::forget);
                return made;
            });
        }
    }

    private void revise(Reviser reviser) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Revision revision = Poi.alone(() -> {
            Revision made = reviser.apply();
            made.writeTo(out);
            return made;
        });
        warnings.addAll(revision.warnings());
        bytes = out.toByteArray();
        tables = null;
        try {
            book = revision.reopen(bytes);
        } catch (Refusal e) {
            throw new IllegalStateException("The new file could not be read back", e);
        }
    }

    /** Writes each answer in its row of Columns or Recipes, or in a new one. */
    public void answer(List<Question.Answer> answers) {
        write(
                TableKind.COLUMNS,
                Field.READ_AS,
                answers.stream()
                        .filter(answer -> !answer.question().answeredByRecipe())
                        .map(answer -> TypedRow.of(TableKind.COLUMNS)
                                .with(Field.ANSWER_SHEET, answer.question().sheet())
                                .with(Field.ANSWER_COLUMN, answer.question().subject())
                                .with(Field.READ_AS, answer.choice()))
                        .toList());
        write(
                TableKind.RECIPES,
                Field.RECIPE_MATERIAL,
                answers.stream()
                        .filter(answer -> answer.question().answeredByRecipe())
                        .map(answer -> TypedRow.of(TableKind.RECIPES)
                                .with(Field.BILL_TEXT, answer.question().subject())
                                .with(Field.RECIPE_MATERIAL, answer.choice()))
                        .toList());
    }

    private void write(TableKind kind, Field choice, List<TypedRow> rows) {
        if (!rows.isEmpty()) {
            TableEdit table = edit(kind);
            rows.forEach(now -> table.find(now.key())
                    .ifPresentOrElse(row -> table.set(row, choice, now.get(choice)), () -> table.add(now)));
            apply(table);
        }
    }

    /** What stands between the workbook and a plan. The reader asks for trucks only once it has materials. */
    public List<Note> toType(Refusal e) {
        TableEdit trucks = edit(TableKind.TRUCKS);
        Stream<Note> noTruck = Stream.of(new Note(
                        trucks.place(),
                        "No truck is listed.",
                        "Under this header, type each material's truck sizes and what a delivery costs."))
                .filter(unused -> trucks.isBlank());
        return Stream.concat(e.problems().stream(), noTruck).toList();
    }

    public Book book() {
        return book;
    }

    public byte[] bytes() {
        return bytes;
    }

    public List<Note> warnings() {
        return warnings;
    }
}
