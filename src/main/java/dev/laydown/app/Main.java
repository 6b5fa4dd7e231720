package dev.laydown.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.app.cli.Cli;
import dev.laydown.app.cli.Terminal;
import dev.laydown.app.desktop.MainWindow;
import dev.laydown.app.service.ExitCode;
import java.io.Console;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Starts Laydown. This is its only Java entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {

        Optional<List<Path>> dropped = Launch.current().windowFor(List.of(args));
        if (dropped.isPresent() && MainWindow.showAndWait(dropped.get())) {
            System.exit(ExitCode.DONE);
        }
        System.exit(Cli.run(args, writer(System.out), writer(System.err), MainWindow::showAndWait));
    }

    /** A terminal gets its own encoding, and a pipe or a file gets UTF-8. */
    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(
                stream, true, Terminal.attached().map(Console::charset).orElse(UTF_8));
    }
}
