package dev.laydown.app.cli;

import dev.laydown.app.service.ExitCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "window", description = "Opens the window, and plans any workbooks in it.")
final class WindowCommand extends Subcommand {
    private final Predicate<List<Path>> window;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "A workbook to plan.")
    private List<Path> files = new ArrayList<>();

    WindowCommand(Predicate<List<Path>> window) {
        this.window = window;
    }

    @Override
    public Integer call() {
        if (!window.test(files)) {
            throw misuse("There is no display to open the window on. Use the command plan.");
        }
        return ExitCode.DONE;
    }
}
