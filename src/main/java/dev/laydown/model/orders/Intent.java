package dev.laydown.model.orders;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a plan means to become of one line that is still to come. An action is the difference between the first and the last.
 *
 * @param agreed as the supplier has it; for a new order, as it is planned
 * @param counted the parts in which the plan's stock has it
 * @param asked the parts in which it is wanted. They differ from those where the plan cannot count on the supplier's consent
 */
public record Intent(Part agreed, List<Part> counted, List<Part> asked) {
    /** For a line of which nothing is to come. */
    public static final Intent NONE = new Intent(new Part(0, BigFraction.ZERO), List.of(), List.of());

    /** So much on one day. */
    public record Part(int day, BigFraction quantity) {}

    public Intent {
        counted = List.copyOf(counted);
        asked = List.copyOf(asked);
    }

    /** That the line stays as it is. */
    public static Intent unchanged(OrderLine line) {
        Part part = new Part(line.due(), line.toCome());
        return line.stage().coming() ? new Intent(part, List.of(part), List.of(part)) : NONE;
    }
}
