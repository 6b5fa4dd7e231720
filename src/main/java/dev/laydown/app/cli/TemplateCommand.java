package dev.laydown.app.cli;

import dev.laydown.app.service.ExitCode;
import dev.laydown.workbook.template.Building;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SaveFailure;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "template", description = "Writes an empty workbook, never over an existing file.")
final class TemplateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The new workbook. Its name ends in .xlsx.")
    private Path file = Path.of("");

    @Option(names = "--sample", description = "Fill it with the sample project.")
    private boolean sample;

    @Override
    public Integer call() {
        if (!FileNames.extension(file).equalsIgnoreCase(".xlsx")) {
            throw misuse("The new workbook's name must end in .xlsx.");
        }
        try {
            Template.create(file, sample ? Building.FORM : Form.EMPTY);
        } catch (SaveFailure e) {
            command().getErr().println(e.note());
            return ExitCode.NOT_SAVED;
        }
        command().getOut().println("Wrote " + file + ". Open it and read the sheet Start Here.");
        return ExitCode.DONE;
    }
}
