package dev.laydown.app.cli;

import dev.laydown.app.service.ExitCode;
import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.exchange.billimport.BillImport;
import dev.laydown.exchange.schedulefile.ScheduleFormat;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.xlsx.save.FileNames;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Takes a Primavera or MS Project schedule, or a bill of quantities, into a workbook.")
final class ImportCommand extends OutcomeCommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A schedule (.xer, .mpp or .xml), or a bill (.xlsx or .csv).")
    private Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "WORKBOOK", description = "A new .xlsx workbook, or the one to refresh.")
    private Path workbook = Path.of("");

    @Option(
            names = "--project",
            paramLabel = "NAME",
            description = "The project's ID or name, if the file has several.")
    private @Nullable String project;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of an XER or a CSV, such as windows-1251.")
    private @Nullable Charset encoding;

    @Override
    public Integer call() {
        if (!isFile(source, "Name a schedule or a bill.")) {
            return ExitCode.USAGE;
        }
        if (Files.isDirectory(workbook)
                || (!Files.exists(workbook) && !FileNames.extension(workbook).equalsIgnoreCase(".xlsx"))) {
            throw misuse("The new workbook's name must end in .xlsx.");
        }
        if (ScheduleFormat.isSchedule(workbook)) {
            throw misuse("Name the schedule first and the workbook second.");
        }
        Service service = new Service(Choices.NONE, Effort.usual());
        Outcome outcome = BillImport.isBill(source)
                ? importBill(service)
                : service.importSchedule(source, workbook, Optional.ofNullable(project), Optional.ofNullable(encoding));
        tell(outcome instanceof Outcome.WhichProject || !Files.exists(workbook) ? source : workbook, outcome);
        if (outcome instanceof Outcome.WhichProject which) {
            command()
                    .getErr()
                    .println("  Add the one that you want, as in --project \""
                            + which.projects().get(0).choice() + "\".");
        }
        return outcome.exitCode();
    }

    private Outcome importBill(Service service) {
        if (project != null) {
            throw misuse("--project is for a schedule. Leave it out for a bill.");
        }
        if (Files.exists(workbook) && BillImport.isOnlyBill(workbook) && !BillImport.isOnlyBill(source)) {
            throw misuse("Name the bill first and the workbook second.");
        }
        return service.importBill(source, workbook, Optional.ofNullable(encoding));
    }
}
