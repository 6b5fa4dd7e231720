package dev.laydown.workbook.input.bill;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The quantities of the lines so far, for telling a row that may be their total. */
final class RunningSums {
    private final List<Double> sums = new ArrayList<>(List.of(0.0));
    private final NavigableSet<Double> earlier = new TreeSet<>();

    void add(double quantity) {
        double sum = sums.get(sums.size() - 1);
        sums.add(sum + quantity);
        earlier.add(sums.get(Math.max(0, sums.size() - 3)));
    }

    /** Whether the last lines, two or more of them, come to just this. */
    boolean endIn(double quantity) {
        double before = sums.get(sums.size() - 1) - quantity;
        double error = 1e-9 * Math.abs(quantity);
        return sums.size() > 2
                && !earlier.subSet(before - error, true, before + error, true).isEmpty();
    }
}
