package dev.laydown.xlsx.parts;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets one thread at a time use POI's workbook classes, as two that load its schema classes at once may deadlock. */
public final class Poi {
    private static final Object LOCK = new Object();

    /** Work that uses them. */
    public interface Work<T> {
        T run() throws IOException;
    }

    private Poi() {}

    /** For work in memory, where an {@link IOException} is a fault. */
    public static <T> T alone(Work<T> work) {
        synchronized (LOCK) {
            try {
                return work.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
