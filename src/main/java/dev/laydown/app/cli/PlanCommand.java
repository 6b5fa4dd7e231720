package dev.laydown.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.app.service.Service;
import dev.laydown.xlsx.save.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Plans each workbook in place, and keeps a backup.")
final class PlanCommand extends FilesCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save the planned workbook here, and leave the original as it is.")
    private @Nullable Path output;

    @Mixin
    private SearchOptions options = new SearchOptions();

    @Override
    public Integer call() {
        Service service = options.service(command());
        if (output != null) {
            checkOutput(output);
        }
        return forEach(file -> {
            try (ProgressBar bar =
                    new ProgressBar(command().getErr(), Terminal.attached().isPresent())) {
                return service.plan(file, requireNonNullElse(output, file), bar);
            }
        });
    }

    /** Excel will not open a workbook whose extension does not match what is in it. */
    private void checkOutput(Path target) {
        String extension = FileNames.extension(files.get(0));
        if (files.size() > 1) {
            throw misuse("--output takes the plan of one workbook. Name one, or leave the option out.");
        }
        if (Files.isDirectory(target)
                || (extension.matches("(?i)\\.xl[st][xm]")
                        && !FileNames.extension(target).equalsIgnoreCase(extension))) {
            throw misuse("--output must name a file that ends in " + extension + ", as the workbook does.");
        }
    }
}
