package dev.laydown.bill;

import dev.laydown.model.Place;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What became of every row of a bill, for the estimator to check. */
public record BillCheck(Expansion expansion, List<PassedOver> passedOver) {
    /** A row that is neither a line nor a heading. */
    public record PassedOver(Place place, String text, Reason reason) {}

    /** Why a row is no line. */
    public enum Reason {
        TOTAL,
        NO_QUANTITY,
        /** By an answer on the sheet Columns. */
        IGNORED
    }

    /** The lines that some recipe took, each once: those that buy something, or those that buy nothing. */
    public List<BillLine> taken(boolean bought) {
        Set<BillLine> buying = Collections.newSetFromMap(new IdentityHashMap<>());
        expansion.purchases().forEach(purchase -> buying.add(purchase.line()));
        return expansion.taken().stream()
                .filter(Expansion.Taken::first)
                .flatMap(taken -> taken.lines().stream())
                .filter(line -> buying.contains(line) == bought)
                .toList();
    }
}
