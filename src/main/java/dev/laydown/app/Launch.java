package dev.laydown.app;

import dev.laydown.app.cli.Terminal;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How the process was started. Having no console is not enough to open a window for a file, as a script has none
 * either: there must be a sign of the desktop.
 *
 * @param fromDesktop started by javaw, by a packaged Windows or macOS launcher, or straight from a Linux file manager
 */
record Launch(boolean console, boolean fromDesktop) {
    static Launch current() {
        String launched = System.getenv("GIO_LAUNCHED_DESKTOP_FILE_PID");
        String system = System.getProperty("os.name", "");
        boolean javaw = system.startsWith("Windows")
                && ProcessHandle.current()
                        .info()
                        .command()
                        .orElse("")
                        .toLowerCase(Locale.ROOT)
                        .endsWith("javaw.exe");
        boolean packaged = !system.startsWith("Linux") && System.getProperty("jpackage.app-path") != null;
        boolean fileManager = launched != null
                && launched.equals(String.valueOf(ProcessHandle.current().pid()));
        return new Launch(Terminal.attached().isPresent(), javaw || packaged || fileManager);
    }

    /** For arguments whose files cannot be looked at. */
    boolean meantForWindow(List<String> args) {
        return (fromDesktop && !console) || args.indexOf("window") == 0;
    }

    /** The files to show in the window; empty if this is a command line. */
    Optional<List<Path>> windowFor(List<String> args) {
        return args.isEmpty() || (fromDesktop && !console && args.stream().allMatch(arg -> new File(arg).isFile()))
                ? Optional.of(args.stream().map(Path::of).toList())
                : Optional.empty();
    }
}
