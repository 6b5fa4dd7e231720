package dev.laydown.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the site can take in and hold.
 *
 * @param yards the main one first
 * @param gateLimit the loads a day, of all materials together
 */
public record Logistics(List<Yard> yards, List<Closure> closures, OptionalInt gateLimit) {
    public Logistics {
        yards = List.copyOf(yards);
        closures = List.copyOf(closures);
    }

    /** One yard that never changes, and an open gate. */
    public static Logistics ofYard(BigFraction capacity) {
        return new Logistics(List.of(Yard.mainYard(capacity)), List.of(), OptionalInt.empty());
    }

    public Logistics withYard(int index, Yard yard) {
        List<Yard> other = new ArrayList<>(yards);
        other.set(index, yard);
        return new Logistics(other, closures, gateLimit);
    }

    public Logistics withClosures(List<Closure> other) {
        return new Logistics(yards, other, gateLimit);
    }

    public Logistics withGateLimit(OptionalInt other) {
        return new Logistics(yards, closures, other);
    }
}
