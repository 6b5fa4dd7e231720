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
import java.util.stream.Stream;

/** Starts Laydown. This is its only Java entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<String> given = List.of(args);
        System.exit(BatchArguments.current()
                .map(batch -> run(
                        given.isEmpty()
                                ? batch.command()
                                : Stream.concat(given.stream(), batch.files().stream())
                                        .toList()))
                .orElseGet(() -> GarbledNames.current()
                        .in(given)
                        .map(message -> refuse(given, message))
                        .orElseGet(() -> run(given))));
    }

    private static int run(List<String> args) {
        Optional<List<Path>> dropped = Launch.current().windowFor(args);
        return dropped.isPresent() && MainWindow.showAndWait(dropped.get())
                ? ExitCode.DONE
                : Cli.run(
                        args.toArray(String[]::new),
                        writer(System.out),
                        writer(System.err),
                        files -> MainWindow.showAndWait(files));
    }

    /** From the desktop, nobody would see the message but in the window, which can also take the file whole. */
    private static int refuse(List<String> args, String message) {
        writer(System.err).println(message);
        if (Launch.current().meantForWindow(args)) {
            MainWindow.explainAndWait(message);
        }
        return ExitCode.USAGE;
    }

    /** A terminal gets its own encoding, and a pipe or a file gets UTF-8. */
    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(
                stream, true, Terminal.attached().map(Console::charset).orElse(UTF_8));
    }
}
