package dev.laydown.exchange.billimport;

import dev.laydown.bill.Suggestions;
import dev.laydown.bill.WorkFinder;
import dev.laydown.exchange.refresh.Draft;
import dev.laydown.exchange.refresh.ImportReport;
import dev.laydown.exchange.refresh.ScheduleImport;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.report.wording.BillWords;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.input.InputTables;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.input.bill.BillLayout;
import dev.laydown.workbook.input.bill.BillReader;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.io.InputStream;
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
                            .anyMatch(tab ->
                                    BillLayout.likeness(book.peek(tab, ROWS_PEEKED)) == BillLayout.Likeness.BILL);
        } catch (Refusal e) {
            return false;
        }
    }

    /**
     * Throws a {@link Refusal} or a {@link SaveFailure}, and then nothing is written. A workbook may be its own bill:
     * its sheet Bill then stays as it is, and gets its drafts.
     */
    public static ScheduleImport.Saved save(Path bill, Path workbook, LocalDateTime now) {
        BillFile file = BillFile.read(bill);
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
        boolean hasRecipes =
                new InputTables(draft.book()).region(TableKind.RECIPES).isPresent();
        if (!hasRecipes) {
            refuseOwnSheet(TableKind.RECIPES.label());
        }
        if (!inPlace) {
            copy(file, old.map(BillReader::grid));
        }
        if (!hasRecipes) {
            draft.put(Drafting::emptyRecipes);
        }
        BillReader bill = survey();
        if (drafting.columns(bill)) {
            bill = survey();
        }
        if (bill.lines().isEmpty() && bill.quantityChoices().isEmpty()) {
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
        if (!bill.quantityChoices().isEmpty()) {
            remarks.add(new Note(
                    new Place(TableKind.COLUMNS.label(), ""),
                    "Several columns could be the bill's quantity, so their lines have no drafts yet.",
                    "Type Quantity under Read as beside the right one, and import the bill again."));
        }
        List<String> lacking = suggestions.lacking(drafting.activities().values());
        if (!lacking.isEmpty()) {
            lines.add("The bill's locations, to type under Location on Activities: " + English.some(lacking, MOST_NAMED)
                    + ".");
        }
        Optional<List<String>> changes = old.filter(unused -> !inPlace)
                .map(before -> BillWords.changes(
                        before.check().expansion(), survey().check().expansion()));
        changes.ifPresent(lines::addAll);
        remarks.addAll(draft.warnings());
        String taken = (bill.lines().isEmpty()
                        ? "the bill"
                        : English.count(bill.lines().size(), "line") + " of") + " " + Entry.quote(name);
        return new ImportReport(
                changes.map(some -> "Replaced the bill with " + taken + ": " + English.count(some.size(), "material")
                                + " changed.")
                        .orElse("Imported " + taken + "."),
                lines,
                remarks,
                leftToType(bill));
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

    private void copy(BillFile file, Optional<Grid> old) {
        if (old.isEmpty()) {
            refuseOwnSheet(InputSheet.BILL.label());
        }
        lines.addAll(file.lines());
        remarks.addAll(file.remarks());
        draft.put(book -> file.copy().sheet(old.map(Grid::tab)));
        old.ifPresent(before -> {
            Grid after = survey().grid();
            OwnColumns own = new OwnColumns(before, after, file.copy());
            if (own.carried()) {
                draft.put(book -> file.copy().sheet(Optional.of(after.tab())));
            }
            own.tell(lines, remarks);
        });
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
    private List<Note> leftToType(BillReader bill) {
        try {
            Set<String> sheets = Set.of(bill.grid().tab().name(), TableKind.RECIPES.label());
            return Inputs.read(draft.book()).warnings().stream()
                    .filter(note -> sheets.contains(note.place().sheet()))
                    .toList();
        } catch (Refusal e) {
            return draft.toType(e);
        }
    }
}
