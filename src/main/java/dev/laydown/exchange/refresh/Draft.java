package dev.laydown.exchange.refresh;

import dev.laydown.model.Note;
import dev.laydown.workbook.input.InputTables;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The workbook in memory, as one table after another is changed. Rows may be inserted, so it is read anew after each. */
public final class Draft {
    private final List<Note> warnings = new ArrayList<>();
    private byte[] bytes;
    private Book book;
    private InputTables tables;

    /** A change to a workbook. It is called within {@link Poi#alone}. */
    public interface Reviser {
        Revision apply(Book book) throws IOException;
    }

    public Draft(byte[] bytes) {
        this.bytes = bytes;
        book = new Book(bytes);
        book.archive().verify();
        tables = new InputTables(book);
    }

    public TableEdit edit(TableKind kind) {
        return new TableEdit(kind, tables, book.from1904());
    }

    /** The edit must have been begun since the last one was applied. */
    public void apply(TableEdit edit) {
        if (!edit.isEmpty()) {
            change(old -> {
                Revision made = new Revision(old, List.of());
                edit.applyTo(made);
                return made;
            });
        }
    }

    /** Adds a sheet, or replaces one whole. */
    public void put(Function<Book, NewSheet> sheet) {
        change(old -> new Revision(old, List.of(sheet.apply(old))));
    }

    /** Makes any other change. */
    public void change(Reviser reviser) {
        revise(reviser);
        tables = new InputTables(book);
    }

    void remember(LastImport memory) {
        revise(old -> new Revision(old, List.of(memory.sheetFor(old))));
    }

    private void revise(Reviser reviser) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Revision revision = Poi.alone(() -> {
            Revision made = reviser.apply(book);
            made.writeTo(out);
            return made;
        });
        warnings.addAll(revision.warnings());
        bytes = out.toByteArray();
        try {
            book = revision.reopen(bytes);
        } catch (Refusal e) {
            throw new IllegalStateException("The new file could not be read back", e);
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
