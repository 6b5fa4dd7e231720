package dev.laydown.workbook;

import dev.laydown.model.Note;
import dev.laydown.model.Question;
import dev.laydown.report.Plan;
import dev.laydown.search.Effort;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.weekly.progress.Variant;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.memory.MemoryFormat;
import dev.laydown.workbook.output.Results;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.parts.Archive;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import dev.laydown.xlsx.save.SaveFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workbook on disk, read once. Every method may throw a {@link Refusal} or a {@link SaveFailure}. */
public final class WorkbookFile {
    private final Path path;
    private final byte[] bytes;
    private final Book book;
    private final Inputs inputs;
    private final List<Variant> variants;
    private List<Note> ofRevision = List.of();

    public WorkbookFile(Path path) {
        this.path = path;
        bytes = read(path);
        book = new Book(bytes);
        book.archive().verify();
        inputs = Inputs.read(book);
        variants = inputs.whatIfs().stream()
                .map(one -> one.read(book, inputs.request().site()))
                .toList();
    }

    public static byte[] read(Path path) {
        try {
            if (Files.size(path) > Archive.MOST_BYTES) {
                throw Refusal.tooLarge("the file is over 150 MB");
            }
            return Files.readAllBytes(path);
        } catch (IOException e) {
            Refusal refusal = new Refusal(
                    FileNames.of(path) + " could not be read:",
                    "check that it is a file that you may open, and that no other program holds it.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    public Book book() {
        return book;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The scenarios that it asks for. */
    public List<Variant> variants() {
        return variants;
    }

    /** Whether its plan was made from the inputs that it holds now, and is still there to read. */
    public boolean upToDate() {
        List<Scenario> planned = inputs.request().memory().shown().stream()
                .flatMap(plan -> plan.scenarios().stream())
                .filter(Scenario::listed)
                .toList();
        return inputs.request().alreadyPlanned()
                && planned.size() == variants.size()
                && IntStream.range(0, variants.size())
                        .allMatch(k -> variants.get(k).gave(planned.get(k)))
                && inputs.placements().rows().isEmpty()
                && Stream.of(
                                ResultSheet.SUMMARY,
                                ResultSheet.ORDERS,
                                ResultSheet.SCHEDULE,
                                ResultSheet.STOCK,
                                ResultSheet.FITNESS)
                        .allMatch(kind -> kind.in(book).isPresent());
    }

    /** Where the plan is to go, which may be the file itself. Fails at once if it could not be saved there. */
    public SafeFile target(Path output) {
        Optional<byte[]> before = output.equals(path)
                ? Optional.of(bytes)
                : Files.exists(output) ? Optional.of(read(output)) : Optional.empty();
        SafeFile target = new SafeFile(output, before);
        target.checkWritable();
        return target;
    }

    /** All that the plan's reader should be warned of. Saving may add to it. */
    public List<Note> warnings(Plan plan) {
        return Stream.concat(Results.warnings(book, inputs, plan).stream(), ofRevision.stream())
                .toList();
    }

    /** Saves the workbook with the plan in it, unless the monitor cancels first. Returns the backup, if one was made. */
    public Optional<Path> save(Plan plan, SafeFile target, Effort effort) {
        Revision revision = Poi.alone(() -> revise(plan));
        Consumer<byte[]> check = saved -> {
            checkSaved(revision, saved);
            effort.monitor().stopIfCancelled();
        };
        return upToDate() && ofRevision.isEmpty() && target.holds(bytes)
                ? target.saveAgain(revision::writeTo, check)
                : target.save(
                        revision::writeTo,
                        check,
                        LocalDateTime.ofInstant(effort.clock().instant(), ZoneId.systemDefault()));
    }

    /** What becomes of the user's own work is known only once the sheets are built, and the summary must tell of it. */
    private Revision revise(Plan plan) throws IOException {
        Revision revision = Results.revise(book, inputs, plan, warnings(plan));
        ofRevision = revision.warnings();
        return ofRevision.isEmpty() ? revision : Results.revise(book, inputs, plan, warnings(plan));
    }

    /** The next run must find the plan, and must not place the same orders again. */
    private void checkSaved(Revision revision, byte[] saved) {
        try {
            Book reopened = revision.reopen(saved);
            boolean remembered = MemoryFormat.read(reopened).isPresent();
            if (!remembered || (!inputs.placements().rows().isEmpty() && !placedOnce(Inputs.read(reopened)))) {
                throw new IllegalStateException("The new file does not hold the plan");
            }
        } catch (Refusal e) {
            throw new IllegalStateException("The new file could not be read back", e);
        }
    }

    private boolean placedOnce(Inputs saved) {
        return saved.placements().rows().isEmpty()
                && saved.request().placed().size() == inputs.request().placed().size();
    }

    /** Writes the user's answers into a workbook. Returns the backup. */
    public static Optional<Path> answer(Path path, List<Question.Answer> answers, LocalDateTime now) {
        byte[] before = read(path);
        SafeFile target = new SafeFile(path, Optional.of(before));
        Draft draft = new Draft(before);
        draft.answer(answers);
        return target.save(out -> out.write(draft.bytes()), Book::new, now);
    }
}
