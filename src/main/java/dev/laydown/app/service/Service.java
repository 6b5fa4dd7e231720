package dev.laydown.app.service;

import dev.laydown.exchange.billimport.BillImport;
import dev.laydown.exchange.export.Export;
import dev.laydown.exchange.export.ExportFolder;
import dev.laydown.exchange.refresh.ScheduleImport;
import dev.laydown.exchange.schedulefile.ProjectTitle;
import dev.laydown.exchange.schedulefile.ScheduleFile;
import dev.laydown.model.Moves;
import dev.laydown.model.Note;
import dev.laydown.model.Question;
import dev.laydown.model.TooLarge;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ProgressWords;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Monitor;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.input.cells.Reading;
import dev.laydown.workbook.layout.Release;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import dev.laydown.xlsx.save.SaveFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans, checks or exports one workbook, or imports a schedule or a bill into it. Whatever happens comes back as an outcome, but for a {@link CancellationException}. */
public final class Service {
    private final Choices options;
    private final Effort effort;

    /** {@code options} overrule each workbook's own settings. */
    public Service(Choices options, Effort effort) {
        this.options = options;
        this.effort = effort;
    }

    /** This service, but overruling each workbook's Moves, if any are given. */
    public Service withMoves(Optional<Moves> moves) {
        return new Service(
                new Choices(null, null, null, null, null, null, null, null, null, moves.orElse(null)).or(options),
                effort);
    }

    /** {@code output} may be the file itself. */
    public Outcome plan(Path file, Path output, Monitor monitor) {
        return guarded(() -> plan(new WorkbookFile(file), output, monitor));
    }

    /** Plans in place. A workbook whose plan was made from the inputs that it holds now is only checked. */
    public Outcome planIfChanged(Path file, Monitor monitor) {
        return guarded(() -> {
            WorkbookFile workbook = new WorkbookFile(file);
            return workbook.upToDate()
                    ? new Outcome.Checked(workbook.inputs().request().site(), Reading.NONE, List.of())
                    : plan(workbook, file, monitor);
        });
    }

    /** For a user who can answer: writes any answers into the workbook, with a backup, and plans. */
    public Outcome answerAndPlan(Path file, List<Question.Answer> answers, Path output, Monitor monitor) {
        return guarded(() -> {
            if (!answers.isEmpty()) {
                WorkbookFile.answer(file, answers, now());
            }
            return plan(file, output, monitor);
        });
    }

    /** Writes the call-offs and the scheduler's files from the saved plan. */
    public static Outcome export(Path workbook, Path folder) {
        return guarded(() -> new Outcome.Exported(Export.write(workbook, folder), folder));
    }

    public static Outcome check(Path file) {
        return guarded(() -> {
            Inputs inputs = new WorkbookFile(file).inputs();
            return new Outcome.Checked(
                    inputs.request().site(),
                    inputs.reading(),
                    Stream.concat(ProgressWords.preview(inputs.request()).stream(), inputs.warnings().stream())
                            .toList());
        });
    }

    /** The workbook of the same name beside a schedule or a bill, whether or not it is there. It is never the bill itself. */
    public static Path workbookFor(Path source) {
        String stem = FileNames.stem(source) + (FileNames.extension(source).matches("(?i)\\.xls.?") ? " plan" : "");
        Path plain = FileNames.beside(source, stem + ".xlsx");
        Path withMacros = FileNames.beside(source, stem + ".xlsm");
        return !Files.exists(plain) && Files.exists(withMacros) ? withMacros : plain;
    }

    /** Makes the workbook, or refreshes the one that is there. {@code project} is an ID or a name. */
    public Outcome importSchedule(Path schedule, Path workbook, Optional<String> project) {
        return importSchedule(schedule, workbook, project, Optional.empty());
    }

    /** {@code encoding} is that of an XER, which is otherwise detected. */
    public Outcome importSchedule(Path schedule, Path workbook, Optional<String> project, Optional<Charset> encoding) {
        return guarded(() -> {
            ScheduleImport job = new ScheduleImport(schedule, workbook);
            return save(job, job.open(encoding), project, true);
        });
    }

    /** Makes the workbook, or merges the bill into the one that is there. {@code encoding} is that of a CSV file, which is otherwise detected. */
    public Outcome importBill(Path bill, Path workbook, Optional<Charset> encoding) {
        return guarded(() -> imported(BillImport.save(bill, workbook, encoding, now())));
    }

    /** For a watched folder. Empty if the workbook has had this very file before. */
    public Optional<Outcome> importIfNew(Path schedule, Path workbook) {
        return guarded(
                () -> {
                    ScheduleImport job = new ScheduleImport(schedule, workbook);
                    return job.seenBefore()
                            ? Optional.empty()
                            : Optional.of(save(job, job.open(Optional.empty()), Optional.empty(), false));
                },
                Optional::of);
    }

    private Outcome save(ScheduleImport job, ScheduleFile file, Optional<String> project, boolean attended) {
        Optional<ProjectTitle> chosen = job.choose(file.projects(), project);
        if (chosen.isEmpty()) {
            return new Outcome.WhichProject(file.projects(), project);
        }
        return imported(job.save(file.read(chosen.get()), attended, now()));
    }

    private LocalDateTime now() {
        return LocalDateTime.ofInstant(effort.clock().instant(), ZoneId.systemDefault());
    }

    private static Outcome imported(ScheduleImport.Saved saved) {
        return new Outcome.Imported(saved.report(), saved.workbook(), saved.backup());
    }

    private Outcome plan(WorkbookFile workbook, Path output, Monitor monitor) {
        SafeFile target = workbook.target(output);
        Effort watched = effort.withMonitor(monitor);
        Plan plan = Planner.plan(workbook.inputs().request(), workbook.variants(), options, watched);

        Optional<Path> backup = workbook.save(plan, target, watched);
        return new Outcome.Planned(
                plan, output, backup, workbook.warnings(plan), workbook.inputs().reading());
    }

    private static Outcome guarded(Callable<Outcome> job) {
        return guarded(job, Function.identity());
    }

    private static <T> T guarded(Callable<T> job, Function<Outcome, T> failed) {
        try {
            return job.call();
        } catch (CancellationException e) {
            throw e;
        } catch (Refusal e) {
            return failed.apply(new Outcome.Refused(e.problems(), e.questions()));
        } catch (TooLarge e) {
            return failed.apply(new Outcome.Refused(List.of(e.note())));
        } catch (SaveFailure e) {
            return failed.apply(new Outcome.NotSaved(e.reason(), e.note()));
        } catch (ExportFolder.Blocked e) {
            return failed.apply(new Outcome.NotSaved(SaveFailure.Reason.OTHER, e.note()));
        } catch (OutOfMemoryError e) {
            return failed.apply(new Outcome.Refused(List.of(new Note(
                    "The file needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java was given:",
                    "plan the project in phases, or start Laydown with more, as in java -Xmx4g -jar laydown.jar."))));
        } catch (Exception | StackOverflowError | LinkageError e) {
            return failed.apply(fault(e));
        }
    }

    /** The stack trace goes to a file, for whoever is asked to help. */
    public static Outcome fault(Throwable cause) {
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        String details;
        try {
            details = "the file "
                    + Files.writeString(Files.createTempFile("laydown-fault-", ".txt"), Release.NAME + "\n" + trace);
        } catch (IOException e) {
            details = "this message (" + cause.getMessage() + ")";
        }
        return new Outcome.Fault(
                new Note("This is no mistake of yours.", "Please report it, with the workbook and " + details + "."));
    }
}
