package dev.laydown.app.service;

import java.util.List;

/** The process's exit codes. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int FAULT = 1;
    public static final int USAGE = 2;
    public static final int PROBLEMS = 3;
    public static final int SHORTAGE = 4;
    public static final int NOT_SAVED = 5;

    private static final List<Integer> MILDEST_FIRST = List.of(DONE, SHORTAGE, NOT_SAVED, PROBLEMS, USAGE, FAULT);

    private ExitCode() {}

    /** For several files, the code is that of the gravest outcome. */
    public static int graver(int one, int other) {
        return MILDEST_FIRST.indexOf(one) >= MILDEST_FIRST.indexOf(other) ? one : other;
    }
}
