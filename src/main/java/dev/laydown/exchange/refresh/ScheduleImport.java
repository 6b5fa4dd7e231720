package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ProjectTitle;
import dev.laydown.exchange.schedulefile.ScheduleBytes;
import dev.laydown.exchange.schedulefile.ScheduleFile;
import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.text.Words;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.save.SafeFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A schedule on its way into a workbook, which is made if it is not there. Every method may throw a {@link Refusal} or a
 * {@link SaveFailure}. Nothing is written before {@link #save}, and MPXJ is loaded only once the projects are asked for.
 */
public final class ScheduleImport {
    private final ScheduleBytes schedule;
    private final Path path;
    private final SafeFile target;
    private final Optional<Draft> workbook;
    private final LastImport last;

    /** What was done, and the workbook's version from before. */
    public record Saved(ImportReport report, Path workbook, Optional<Path> backup) {}

    public ScheduleImport(Path schedule, Path workbook) {
        this.schedule = ScheduleBytes.read(schedule);
        Optional<byte[]> before = Files.exists(workbook) ? Optional.of(WorkbookFile.read(workbook)) : Optional.empty();
        path = workbook;
        target = new SafeFile(workbook, before);
        this.workbook = before.map(Draft::new);
        last = this.workbook.map(draft -> LastImport.in(draft.book())).orElse(LastImport.NONE);
    }

    /** Whether this very file has been imported into the workbook before. */
    public boolean seenBefore() {
        return last.files().contains(schedule.digest());
    }

    /** {@code encoding} is that of an XER, which is otherwise detected. */
    public ScheduleFile open(Optional<Charset> encoding) {
        target.checkWritable();
        return new ScheduleFile(schedule, encoding);
    }

    /** The project that is named; or else the only one, or the one that the workbook was last imported from. */
    public Optional<ProjectTitle> choose(List<ProjectTitle> projects, Optional<String> named) {
        if (named.isPresent()) {
            String name = Words.id(named.get());
            return only(projects, title -> Words.id(title.id()).equals(name))
                    .or(() -> only(
                            projects,
                            title -> !title.baseline() && Words.id(title.name()).equals(name)));
        }
        return only(projects, title -> projects.size() == 1 || !title.baseline())
                .or(() -> only(projects, title -> title.id().equals(last.project())));
    }

    private static Optional<ProjectTitle> only(List<ProjectTitle> projects, Predicate<ProjectTitle> wanted) {
        List<ProjectTitle> found = projects.stream().filter(wanted).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** {@code attended} says that someone asked for this file, so that it may be older than the last. */
    public Saved save(ScheduledProject project, boolean attended, LocalDateTime now) {
        Refresh refresh = new Refresh(workbook, last, project);
        if (!attended && refresh.olderThanLast()) {
            throw new Refusal(
                    "This schedule is older than the one that was imported last:",
                    "take it out of the folder. To go back to it, drop it on Laydown's window.");
        }
        ImportReport report = refresh.apply(schedule.digest());
        byte[] bytes = refresh.bytes();
        return new Saved(
                report,
                path,
                target.save(
                        out -> out.write(bytes),
                        written -> {
                            if (!Arrays.equals(written, bytes)) {
                                throw new IllegalStateException("The new file could not be read back");
                            }
                        },
                        now));
    }
}
