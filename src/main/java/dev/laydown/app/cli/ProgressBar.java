package dev.laydown.app.cli;

import dev.laydown.search.Monitor;
import java.io.PrintWriter;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** A progress bar that redraws one line of a terminal, and clears it at the end. */
final class ProgressBar implements Monitor, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final boolean shown;
    private int drawn;

    ProgressBar(PrintWriter terminal, boolean shown) {
        this.terminal = terminal;
        this.shown = shown;
    }

    @Override
    public void progress(double done, double bestCost) {
        int filled = (int) (done * WIDTH);
        draw(String.format(
                Locale.ROOT,
                "[%s%s] %3.0f %%  best so far %,.0f",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                100 * done,
                bestCost));
    }

    private void draw(String line) {
        if (shown) {
            terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
            terminal.flush();
            drawn = line.length();
        }
    }

    @Override
    public void close() {
        draw("");
    }

    @Override
    public void scenario(int number, int count, String name) {
        draw("Scenario " + number + " of " + count + ": "
                + StringUtils.abbreviate(StringUtils.normalizeSpace(name), WIDTH));
    }
}
