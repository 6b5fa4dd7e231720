package dev.laydown.app.cli;

import dev.laydown.app.service.ExitCode;
import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes each supplier's call-off and the scheduler's moves from the saved plan.")
final class ExportCommand extends OutcomeCommand {
    @Parameters(index = "0", paramLabel = "WORKBOOK", description = "A planned workbook. It is left as it is.")
    private Path workbook = Path.of("");

    @Parameters(index = "1", paramLabel = "FOLDER", description = "Where the files go. It is made if it is not there.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        if (!isFile(workbook, "Name the workbook first and the folder second.")) {
            return ExitCode.USAGE;
        }
        if (Files.isRegularFile(folder)) {
            throw misuse(folder + " is a file. Name a folder for the export.");
        }
        Outcome outcome = Service.export(workbook, folder);
        tell(workbook, outcome);
        return outcome.exitCode();
    }
}
