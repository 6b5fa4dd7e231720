package dev.laydown.verify;

import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.List;

/** The rules that a plan breaks. Any is a fault of the program, and not of the user. */
final class Faults {
    private static final int NAMED = 5;

    private final List<String> found = new ArrayList<>();

    void require(boolean holds, String subject, String fault) {
        if (!holds) {
            found.add(subject + " " + fault);
        }
    }

    boolean none() {
        return found.isEmpty();
    }

    void throwIfAny() {
        if (!none()) {
            throw new IllegalStateException("The plan failed its check: " + English.some(found, NAMED));
        }
    }
}
