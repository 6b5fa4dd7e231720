package dev.laydown.app.service;

import dev.laydown.exchange.export.Export;
import dev.laydown.exchange.refresh.ImportReport;
import dev.laydown.exchange.schedulefile.ProjectTitle;
import dev.laydown.model.Note;
import dev.laydown.model.Question;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.report.wording.ProgressWords;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Reading;
import dev.laydown.xlsx.save.SaveFailure;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What became of one workbook. */
public sealed interface Outcome {
    /** Its problems if it was not planned, or else all that its reader should know. */
    List<Note> notes();

    /** One line, without the file's name. */
    String headline();

    int exitCode();

    /** Its name in JSON. */
    String kind();

    default boolean succeeded() {
        return this instanceof Planned
                || this instanceof Checked
                || this instanceof Imported
                || this instanceof Exported;
    }

    /** The plan is in {@code saved}.  */
    record Planned(Plan plan, Path saved, Optional<Path> backup, List<Note> warnings, Reading reading)
            implements Outcome {
        @Override
        public String kind() {
            return "planned";
        }

        @Override
        public List<Note> notes() {
            return Stream.of(
                            AdviceWords.shortages(plan),
                            AdviceWords.remedies(plan),
                            warnings,
                            ProgressWords.assumptions(plan))
                    .flatMap(List::stream)
                    .toList();
        }

        @Override
        public String headline() {
            return PlanWords.headline(plan);
        }

        @Override
        public int exitCode() {
            return plan.status() == Status.SHORTAGE ? ExitCode.SHORTAGE : ExitCode.DONE;
        }
    }

    /** Read without problems, and not written. */
    record Checked(Site site, Reading reading, List<Note> notes) implements Outcome {
        @Override
        public String kind() {
            return "checked";
        }

        @Override
        public String headline() {
            return "No problems in " + English.count(site.activities().size(), "activity") + " and "
                    + English.count(site.materials().size(), "material") + ".";
        }

        @Override
        public int exitCode() {
            return ExitCode.DONE;
        }
    }

    /** A schedule or a bill is now in {@code saved}, which has not been planned since. */
    record Imported(ImportReport report, Path saved, Optional<Path> backup) implements Outcome {
        @Override
        public String kind() {
            return "imported";
        }

        @Override
        public String headline() {
            return report.headline();
        }

        /** What was taken, and which activities are new or gone. */
        public List<String> lines() {
            return report.lines();
        }

        /** The problems that a plan would meet. */
        public List<Note> toType() {
            return report.toType();
        }

        public boolean ready() {
            return toType().isEmpty();
        }

        @Override
        public List<Note> notes() {
            return Stream.concat(report.remarks().stream(), toType().stream()).toList();
        }

        @Override
        public int exitCode() {
            return ExitCode.DONE;
        }
    }

    /** The saved plan's files are in {@code folder}, and the workbook is untouched. */
    record Exported(Export export, Path folder) implements Outcome {
        @Override
        public String kind() {
            return "exported";
        }

        @Override
        public List<Note> notes() {
            return export.warnings();
        }

        @Override
        public String headline() {
            return "Wrote " + English.count(export.files().size(), "file") + " to " + folder + ".";
        }

        @Override
        public int exitCode() {
            return ExitCode.DONE;
        }
    }

    /** The user must choose among a schedule's projects. {@code named} is a choice that fits none, or more than one. */
    record WhichProject(List<ProjectTitle> projects, Optional<String> named) implements Outcome {
        @Override
        public String kind() {
            return "problems";
        }

        @Override
        public String headline() {
            return named.map(name -> "No one project is named \"" + name + "\". ")
                            .orElse("") + "The schedule holds " + English.count(projects.size(), "project")
                    + ". Which is to be imported?";
        }

        @Override
        public List<Note> notes() {
            return projects.stream()
                    .map(title -> new Note(title.toString(), ""))
                    .toList();
        }

        @Override
        public int exitCode() {
            return ExitCode.USAGE;
        }
    }

    /** The workbook has problems, and is untouched. Answers to its questions mend some or all of them. */
    record Refused(List<Note> notes, List<Question> questions) implements Outcome {
        public Refused(List<Note> notes) {
            this(notes, List.of());
        }

        @Override
        public String kind() {
            return "problems";
        }

        @Override
        public String headline() {
            return English.count(notes.size(), "problem") + " to mend. The file was not changed.";
        }

        @Override
        public int exitCode() {
            return ExitCode.PROBLEMS;
        }
    }

    /** A file could not be saved, and the workbook is untouched. */
    record NotSaved(SaveFailure.Reason reason, Note note) implements Outcome {
        @Override
        public String kind() {
            return "not saved";
        }

        @Override
        public List<Note> notes() {
            return List.of(note);
        }

        @Override
        public String headline() {
            return "Could not save. The file was not changed.";
        }

        @Override
        public int exitCode() {
            return ExitCode.NOT_SAVED;
        }
    }

    /** A fault of the program. The workbook is untouched. */
    record Fault(Note note) implements Outcome {
        @Override
        public String kind() {
            return "fault";
        }

        @Override
        public List<Note> notes() {
            return List.of(note);
        }

        @Override
        public String headline() {
            return "Laydown met a fault of its own. The file was not changed.";
        }

        @Override
        public int exitCode() {
            return ExitCode.FAULT;
        }
    }
}
