package dev.laydown.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The labels that are kept on one day. They are sorted into cells by their useful load, and compete only within a cell. */
final class Beam {
    /**
     * How much is kept.
     *
     * @param places the labels in one cell
     * @param complete whether every delivery is tried, and every label with steps of its own is kept
     */
    record Breadth(int cells, int places, boolean complete) {}

    private final Breadth breadth;
    private final boolean priced;
    private final @Nullable Label[] labels;
    private double bottom;
    private double cell;

    Beam(Breadth breadth, boolean priced) {
        this.breadth = breadth;
        this.priced = priced;
        labels = new Label[(breadth.cells() + 1) * breadth.places()];
    }

    /** Empties it, for labels whose useful load is mostly between these. */
    void reset(double low, double high) {
        Arrays.fill(labels, null);
        bottom = low;
        cell = Math.max(1, Math.ceil((high - low) / breadth.cells()));
    }

    /** The lots of load in one cell. */
    double cell() {
        return cell;
    }

    /** The place that the label would win, or -1. */
    int placeFor(Label label) {
        int first = breadth.places()
                * (breadth.complete()
                        ? Math.floorMod(label.hash, breadth.cells())
                        : (int) Math.max(0, Math.min(breadth.cells(), Math.ceil((label.useful - bottom) / cell))));
        int worst = first;
        for (int at = first; at < first + breadth.places(); at++) {
            Label held = labels[at];
            if (held == null) {
                return at;
            }
            if (held.hash == label.hash || (!breadth.complete() && held.due == label.due && held.kept == label.kept)) {
                return better(label, held) ? at : -1;
            }
            worst = at > first && better(Objects.requireNonNull(labels[worst]), held) ? at : worst;
        }
        return better(label, Objects.requireNonNull(labels[worst])) ? worst : -1;
    }

    private boolean better(Label one, Label other) {
        return priced ? one.promisesMoreThan(other) : one.beats(other);
    }

    void put(int place, Label label) {
        labels[place] = label;
    }

    /** With {@code leastLacking}, only those that have lacked no more than any other. */
    List<Label> labels(boolean leastLacking) {
        List<Label> kept = new ArrayList<>();
        for (Label label : labels) {
            if (label != null) {
                int order = leastLacking && !kept.isEmpty() ? label.compareLacks(kept.get(0)) : 0;
                if (order < 0) {
                    kept.clear();
                }
                if (order <= 0) {
                    kept.add(label);
                }
            }
        }
        return kept;
    }
}
