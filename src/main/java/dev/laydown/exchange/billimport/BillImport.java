package dev.laydown.exchange.billimport;

import dev.laydown.bill.Expansion;
import dev.laydown.bill.Suggestions;
import dev.laydown.bill.WorkFinder;
import dev.laydown.exchange.refresh.ImportReport;
import dev.laydown.exchange.refresh.ScheduleImport;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.report.wording.BillWords;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.input.bill.BillReader;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.tables.Section;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Brings a bill into a workbook, which is made if it is not there. */
public final class BillImport {
    /** Without their dots. */
    public static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls");

    /** The hidden sheet that holds the bill as it was last imported. */
    private static final String LAST = "Laydown Bill";

    private static final int ROWS_PEEKED = 100;
    private static final int MOST_NAMED = 20;

    private final Draft draft;
    private final Drafting drafting;
    private final List<String> lines = new ArrayList<>();
    private final List<Note> remarks = new ArrayList<>();

    private BillImport(byte[] workbook) {
        draft = new Draft(workbook);
        drafting = new Drafting(draft, lines);
    }

    /** For a file that is to be imported: whether it is meant as a bill, even a damaged one, and not as a schedule. */
    public static boolean isBill(Path file) {
        return EXTENSIONS.stream().anyMatch(known -> FileNames.extension(file).equalsIgnoreCase("." + known))
                && !startsAsXer(file);
    }

    private static boolean startsAsXer(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(32), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains("ERMHDR");
        } catch (IOException e) {
            return false;
        }
    }

    /** For a file that comes alone, as when it is dropped: whether it is a bill, and not a workbook to plan. */
    public static boolean isOnlyBill(Path file) {
        if (!isBill(file) || !FileNames.extension(file).matches("(?i)\\.xls.?")) {
            return isBill(file) && !FileNames.extension(file).equalsIgnoreCase(".txt");
        }
        try {
            Book book = new Book(WorkbookFile.read(file));
            return book.tabs().stream()
                            .noneMatch(tab -> InputSheet.CONDITIONS.keys().contains(Words.key(tab.name()))
                                    || Words.key(tab.name()).equals(Words.key(InputSheet.ACTIVITIES.label())))
                    && book.tabs().stream()
                            .filter(Tab::cells)
                            .anyMatch(tab -> Table.nearest(
                                            Section.of(book.peek(tab, ROWS_PEEKED)), TableKind.BILL, Answers.NONE)
                                    .filter(table -> table.header().complete())
                                    .isPresent());
        } catch (Refusal e) {
            return false;
        }
    }

    /**
     * Throws a {@link Refusal} or a {@link SaveFailure}, and then nothing is written. A workbook may be its own bill:
     * its sheet Bill then stays as it is, and gets its drafts.
     */
    public static ScheduleImport.Saved save(Path bill, Path workbook, Optional<Charset> encoding, LocalDateTime now) {
        BillFile file = BillFile.read(bill, encoding);
        Optional<byte[]> before = Files.exists(workbook) ? Optional.of(WorkbookFile.read(workbook)) : Optional.empty();
        SafeFile target = new SafeFile(workbook, before);
        target.checkWritable();
        BillImport job = new BillImport(before.orElseGet(() -> Template.bytes(Form.EMPTY)));
        ImportReport report = job.apply(
                file,
                FileNames.of(bill),
                before.filter(bytes -> Arrays.equals(bytes, WorkbookFile.read(bill)))
                        .isPresent());
        byte[] bytes = job.draft.bytes();
        return new ScheduleImport.Saved(report, workbook, target.save(out -> out.write(bytes), Book::new, now));
    }

    private ImportReport apply(BillFile file, String name, boolean inPlace) {
        Optional<BillReader> old = drafting.survey();
        TableEdit recipes = draft.edit(TableKind.RECIPES);
        if (!recipes.exists()) {
            refuseOwnSheet(TableKind.RECIPES.label());
        }
        copy(file, old.map(BillReader::grid), inPlace, recipes);
        if (!recipes.exists()) {
            draft.put(recipes.emptySheet());
        }
        BillReader bill = survey();
        if (bill.lines().isEmpty() && bill.questions().isEmpty()) {
            throw BillFile.noBill();
        }
        List<WorkFinder.Candidate> activities =
                List.copyOf(drafting.activities().values());
        Suggestions suggestions = new Suggestions(bill.lines(), activities);
        // A location that the user has taken out since the first import must not come back.
        if ((old.isEmpty()
                        || activities.stream()
                                .allMatch(activity -> activity.locations().isEmpty()))
                && drafting.locations(suggestions)) {
            bill = survey();
        }
        drafting.recipes(bill, suggestions);
        // The drafts may settle some questions, and are part of what a revised bill buys.
        bill = old.isPresent() || !bill.questions().isEmpty() ? survey() : bill;
        drafting.questions(bill);
        Expansion now = bill.check().expansion();
        if (bill.lines().isEmpty()) {
            remarks.add(new Note(
                    new Place(TableKind.COLUMNS.label(), ""),
                    "No column is known as the bill's quantity, so there are no drafts yet.",
                    "Type Quantity under Read as beside the right one, and import the bill again."));
        }
        draft.forgetStaleResults();
        List<String> lacking = suggestions.lacking(drafting.activities().values());
        if (!lacking.isEmpty()) {
            lines.add("The bill's locations, to type under Location on Activities: " + English.some(lacking, MOST_NAMED)
                    + ".");
        }
        Optional<List<String>> changes = old.filter(unused -> !inPlace)
                .map(before -> BillWords.changes(before.check().expansion(), now));
        changes.ifPresent(lines::addAll);
        remarks.addAll(draft.warnings());
        String taken = (bill.lines().isEmpty()
                        ? "the bill"
                        : English.count(bill.lines().size(), "line") + " of") + " " + Entry.quote(name);
        return new ImportReport(
                changes.map(some -> "Revised the bill from " + taken + ": " + English.count(some.size(), "material")
                                + " changed.")
                        .orElse("Imported " + taken + "."),
                lines,
                remarks,
                leftToType(bill.grid().tab().name()));
    }

    private BillReader survey() {
        return drafting.survey().orElseThrow(BillFile::noBill);
    }

    private void refuseOwnSheet(String name) {
        draft.book().tabs().stream()
                .filter(tab -> tab.name().equalsIgnoreCase(name))
                .findFirst()
                .ifPresent(tab -> {
                    throw new Refusal(List.of(new Note(
                            new Place(tab.name(), ""),
                            "The import needs this name for a sheet of its own, and would replace yours.",
                            "Rename your sheet, and import again.")));
                });
    }

    /** Writes the sheet Bill, and the hidden copy by which the next import tells what has been typed since. */
    private void copy(BillFile file, Optional<Grid> old, boolean inPlace, TableEdit recipes) {
        Book book = draft.book();
        Optional<Tab> last = book.tabs().stream()
                .filter(tab -> tab.name().startsWith(LAST) && book.hidden(tab))
                .findFirst();
        BillSheet copy = BillSheet.copyOf(file.grid());
        NewSheet memory = copy.sheet(ResultSheet.freeName(book, LAST), last, true);
        if (inPlace) {
            if (last.isEmpty()) {
                draft.put(memory);
            }
            return;
        }
        if (old.isEmpty()) {
            refuseOwnSheet(InputSheet.BILL.label());
        }
        lines.addAll(file.lines());
        remarks.addAll(file.remarks());
        // Format 3 kept no copy. There, drafted recipes show that the sheet is an import's and not the user's own.
        Optional<Grid> base = last.map(book::read).or(() -> old.filter(unused -> recipes.has(Field.DRAFT)));
        Optional<BillMerge> merge = old.filter(sheet -> sheet.rows().size() > 1)
                .map(sheet -> new BillMerge(book, base, sheet, file.grid()));
        draft.put(
                merge.map(BillMerge::sheet).orElse(copy).sheet(InputSheet.BILL.label(), old.map(Grid::tab), false),
                memory);
        merge.ifPresent(done -> remarks.addAll(done.notes()));
        if (old.isEmpty() && hasDailyQuantities()) {
            remarks.add(new Note(
                    "The bill is added to what Daily Quantities holds.",
                    "Delete the rows there that the bill repeats, or they are ordered twice."));
        }
    }

    private boolean hasDailyQuantities() {
        try {
            return !draft.edit(TableKind.QUANTITIES).rows().isEmpty();
        } catch (Refusal e) {
            // A workbook with a bill needs no such sheet.
            return false;
        }
    }

    /** The problems that a plan would meet; or if there are none, what it would ask about the bill. */
    private List<Note> leftToType(String bill) {
        try {
            Set<String> sheets = Set.of(bill, TableKind.RECIPES.label());
            return Inputs.read(draft.book()).warnings().stream()
                    .filter(note -> sheets.contains(note.place().sheet()))
                    .toList();
        } catch (Refusal e) {
            return draft.toType(e);
        }
    }
}
