package dev.laydown.app.cli;

import java.io.Console;
import java.util.Optional;

/** The terminal that the process runs in. */
public final class Terminal {
    private Terminal() {}

    /** Empty when input or output is redirected. Java 22 to 24 give a console even then, and have to be asked. */
    public static Optional<Console> attached() {
        return Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
    }

    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
