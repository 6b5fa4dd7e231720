package dev.laydown.app.cli;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Report;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.xlsx.save.Backups;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** A command that tells what came of a file, in sentences or as JSON. */
abstract class OutcomeCommand extends Subcommand {
    @Option(names = "--json", description = "Print one line of JSON for each workbook.")
    private boolean json;

    /** Says so if it is not. {@code instead} is the advice for a folder. */
    final boolean isFile(Path file, String instead) {
        if (!Files.isRegularFile(file)) {
            command()
                    .getErr()
                    .println(
                            Files.isDirectory(file)
                                    ? file + " is a folder. " + instead
                                    : "There is no file " + file + ". Check its name and folder.");
        }
        return Files.isRegularFile(file);
    }

    final void tell(Path file, Outcome outcome) {
        PrintWriter out = command().getOut();
        PrintWriter err = command().getErr();
        if (json) {
            out.println(Json.of(file, outcome));
        }
        if (!json || !outcome.notes().isEmpty()) {
            String first = !json && outcome instanceof Outcome.Planned planned
                    ? PlanWords.next(planned.plan())
                    : outcome.headline();
            (outcome.succeeded() && !json ? out : err).println(file + ": " + first);
        }
        if (!json) {
            details(outcome).forEach(line -> out.println("  " + line));
        }
        out.flush();
        if (outcome instanceof Outcome.Imported imported) {
            imported.report().remarks().forEach(note -> err.println("  " + note));
            err.println(imported.ready() ? "It is ready to plan." : "Still to type, before it can be planned:");
            imported.toType().forEach(note -> err.println("  " + note));
        } else {
            outcome.notes().forEach(note -> err.println("  " + note));
        }
    }

    private static List<String> details(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        if (outcome instanceof Outcome.Planned planned) {
            lines.addAll(Report.actions(planned.plan()));
            lines.add("Status: " + planned.headline());
            lines.addAll(Report.lines(planned.plan()));
            lines.addAll(planned.reading().schedule());
            lines.add(saved(planned.saved(), planned.backup()));
        } else if (outcome instanceof Outcome.Imported imported) {
            lines.addAll(imported.lines());
            lines.add(saved(imported.saved(), imported.backup()));
        } else if (outcome instanceof Outcome.Exported exported) {
            lines.addAll(exported.export().lines());
        } else if (outcome instanceof Outcome.Checked checked) {
            lines.addAll(checked.reading().lines());
        }
        return lines;
    }

    private static String saved(Path file, Optional<Path> backup) {
        return "Saved in " + file
                + backup.map(unused -> "; the version before is in \"" + Backups.FOLDER + "\".")
                        .orElse(".");
    }
}
