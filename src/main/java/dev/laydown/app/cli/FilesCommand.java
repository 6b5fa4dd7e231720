package dev.laydown.app.cli;

import dev.laydown.app.service.ExitCode;
import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.exchange.billimport.BillImport;
import dev.laydown.exchange.schedulefile.ScheduleFormat;
import dev.laydown.xlsx.save.SaveFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Parameters;

/** A command that does one thing to each of some workbooks. */
abstract class FilesCommand extends OutcomeCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "An .xlsx or .xlsm workbook.")
    List<Path> files = new ArrayList<>();

    final int forEach(Function<Path, Outcome> job) {
        int code = ExitCode.DONE;
        for (Path file : files) {
            code = ExitCode.graver(
                    code, isFile(file, "Name a workbook, or use the command watch.") ? run(file, job) : ExitCode.USAGE);
        }
        return code;
    }

    private int run(Path file, Function<Path, Outcome> job) {
        Outcome outcome = job.apply(file);
        tell(file, outcome);
        if (outcome instanceof Outcome.NotSaved failure && failure.reason() == SaveFailure.Reason.OPEN) {
            command().getErr().println("  To save the plan in another file instead, add --output FILE.");
        } else if (outcome instanceof Outcome.Refused
                && (ScheduleFormat.isSchedule(file) || BillImport.isOnlyBill(file))) {
            command()
                    .getErr()
                    .println("  To make a workbook from this " + (ScheduleFormat.isSchedule(file) ? "schedule" : "bill")
                            + ": java -jar laydown.jar import \"" + file + "\" \"" + Service.workbookFor(file) + "\"");
        }
        return outcome.exitCode();
    }
}
