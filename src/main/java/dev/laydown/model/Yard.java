package dev.laydown.model;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A place where stock is kept.
 *
 * @param name empty for the main yard
 * @param capacity until the first change
 */
public record Yard(String name, BigFraction capacity, List<Change> changes) {
    /** The capacity from the close of day {@code from} on. */
    public record Change(int from, BigFraction capacity) {}

    public Yard {
        changes = changes.stream().sorted(Comparator.comparingInt(Change::from)).toList();
    }

    public static Yard mainYard(BigFraction capacity) {
        return new Yard("", capacity, List.of());
    }

    public BigFraction capacityOn(int day) {
        BigFraction current = capacity;
        for (Change change : changes) {
            current = change.from() <= day ? change.capacity() : current;
        }
        return current;
    }
}
