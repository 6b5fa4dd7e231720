package dev.laydown.exchange.export;

import dev.laydown.exchange.refresh.ImportedSchedule;
import dev.laydown.model.Note;
import dev.laydown.model.Status;
import dev.laydown.report.calloff.CallOff;
import dev.laydown.report.calloff.WeekList;
import dev.laydown.weekly.progress.Past;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.weekly.progress.Today;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.input.orders.Typing;
import dev.laydown.workbook.output.CallOffsPage;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What an export did.
 *
 * @param lines what each file is for, and which earlier ones were deleted
 * @param warnings what was not sent, or must be checked first
 */
public record Export(List<Path> files, List<String> lines, List<Note> warnings) {
    /**
     * Writes the saved plan's files, with the PO numbers and answers that were typed since, into the folder, which is made if need be. The workbook is only read. May throw a
     * {@link Refusal}, a {@link SaveFailure} or an {@link ExportFolder.Blocked}.
     */
    public static Export write(Path workbook, Path folder) {
        WorkbookFile file = new WorkbookFile(workbook);
        Typing typing = file.inputs().typing();
        Today today = new Today(typing.without());
        Past plan = currentPlan(typing, today);
        WeekList week = WeekList.of(today, plan, file.inputs().request().placed(), typing.replies())
                .orElseThrow(Export::changed);
        Book book = file.book();
        List<Note> warnings = new ArrayList<>(cautions(workbook, plan));

        List<Outgoing> outgoing = Poi.alone(() -> callOffs(week));
        if (outgoing.isEmpty()
                && plan.lines().stream().anyMatch(line -> line.stage().coming())) {
            warnings.add(new Note(
                    "No call-off was written, as the workbook has none.",
                    "Type a Start date or each material's Supplier on Site Conditions, and plan it again."));
        }
        MoveFiles moves = new MoveFiles(
                Move.all(today.site(), plan), file.inputs().request().site(), ImportedSchedule.in(book));
        outgoing.addAll(moves.files());
        warnings.addAll(moves.warnings());

        ExportFolder target = new ExportFolder(
                folder,
                workbook,
                today.site().labels().project(),
                typing.without().memory().history());
        List<String> deleted = target.replaceWith(outgoing);
        List<String> lines = new ArrayList<>();
        outgoing.forEach(one -> lines.add(one.name() + ": " + one.purpose()));
        if (moves.isEmpty()) {
            lines.add("The plan moves no work, so there is nothing for the scheduler.");
        }
        deleted.forEach(name -> lines.add("Deleted " + name + " of the export before, as it is out of date."));
        return new Export(outgoing.stream().map(one -> target.path(one.name())).toList(), lines, warnings);
    }

    private static List<Outgoing> callOffs(WeekList week) throws IOException {
        SupplierNames names = new SupplierNames();
        List<Outgoing> files = new ArrayList<>();
        for (CallOff callOff : week.callOffs()) {
            files.add(new Outgoing(
                    names.fileFor(callOff.supplier(), callOff.words()),
                    "send it to " + callOff.supplier().replaceAll("\\.$", "") + ".",
                    CallOffsPage.workbook(callOff, week.site())));
        }
        return files;
    }

    private static Refusal changed() {
        return new Refusal(
                "The workbook has changed since it was planned, so its call-offs may be wrong:",
                "plan it again, and then export.");
    }

    private static Past currentPlan(Typing typing, Today today) {
        SavedPlan shown = typing.without()
                .memory()
                .shown()
                .orElseThrow(() -> new Refusal("The workbook has not been planned yet:", "plan it, and then export."));
        if (shown.migrated()) {
            throw new Refusal(
                    "An earlier release of Laydown made this plan:", "plan the workbook again, and then export.");
        }
        return today.pasts()
                .filter(past -> past.saved().equals(shown))
                .findFirst()
                .filter(unused -> typing.without().alreadyPlanned() && !typing.reshaped())
                .orElseThrow(Export::changed);
    }

    private static List<Note> cautions(Path workbook, Past plan) {
        List<Note> notes = new ArrayList<>();
        Status status = plan.saved().run().status();
        if (status != Status.OK) {
            notes.add(new Note("The plan's status is " + status + ".", "Read This Week before you send anything."));
        }
        if (SafeFile.lock(workbook).isPresent()) {
            notes.add(new Note(
                    "The workbook is open, and was exported as it was last saved.",
                    "If you have typed in it since, save it and export again."));
        }
        return notes;
    }
}
