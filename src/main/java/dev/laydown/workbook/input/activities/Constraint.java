package dev.laydown.workbook.input.activities;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What holds an activity in place besides its links, in its own days. */
public record Constraint(int notBefore, OptionalInt deadline, boolean fixed) {
    public static final Constraint NONE = new Constraint(1, OptionalInt.empty(), false);

    public static Constraint from(int firstDay) {
        return new Constraint(firstDay, OptionalInt.empty(), false);
    }

    public static Constraint by(int lastDay) {
        return new Constraint(1, OptionalInt.of(lastDay), false);
    }

    /** The stricter of each. */
    public Constraint and(Constraint other) {
        return new Constraint(
                Math.max(notBefore, other.notBefore),
                IntStream.concat(deadline.stream(), other.deadline.stream()).min(),
                fixed || other.fixed);
    }
}
