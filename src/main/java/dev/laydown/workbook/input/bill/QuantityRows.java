package dev.laydown.workbook.input.bill;

import dev.laydown.model.Exact;
import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Accounts for the rows of Daily Quantities that are added to others, are subtotals, or are left out. */
final class QuantityRows {
    private static final int MOST_NAMED = 8;

    private final Findings findings;
    private final Map<List<Integer>, Run> runs = new HashMap<>();
    private final List<Line> taken = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    /** One activity's rows of one material so far. */
    private static final class Run {
        int rows;
        BigFraction total = BigFraction.ZERO;
        BigFraction atSubtotal = BigFraction.ZERO;
    }

    QuantityRows(Findings findings) {
        this.findings = findings;
    }

    static Place place(Line line) {
        return line.get(line.get(Field.TOTAL).blank() ? Field.ACTIVITY : Field.TOTAL)
                .place();
    }

    /** Whether the row counts, as one that adds up the rows above it does not. {@code total} is before waste. */
    boolean counts(Line line, int activity, int material, BigFraction total) {
        Run run = runs.computeIfAbsent(List.of(activity, material), unused -> new Run());
        if (run.rows > 0) {
            boolean sumsUp = Stream.of(run.total, run.total.subtract(run.atSubtotal))
                    .anyMatch(sum -> LineRules.near(total.doubleValue(), sum.doubleValue()));
            if (sumsUp
                    && (line.saysTotal()
                            || (line.get(Field.TOTAL).value().sum()
                                    && line.header().days().isEmpty()
                                    && run.rows > 1))) {
                run.atSubtotal = run.total;
                leaveOut(place(line), "a subtotal");
                return false;
            }
            if (line.saysTotal()) {
                findings.reject(
                        line.get(Field.ACTIVITY),
                        "has a row that says Total, but is not the sum of its rows above, " + Exact.text(run.total),
                        "Delete the row if it is a total, or reword it.");
            }
            added.add(place(line).cell());
        }
        run.rows++;
        run.total = run.total.add(total);
        taken.add(line);
        return true;
    }

    private static List<Value> cells(Line line) {
        return Arrays.stream(line.grid().columns(line.row()))
                .mapToObj(column -> line.grid().at(line.row(), column))
                .toList();
    }

    void leaveOut(Place place, String why) {
        leftOut.add(place.cell() + " (" + why + ")");
    }

    /** Call when all rows are read. Identical lines are usual in a take-off, but a lone pair in a table of days is a slip. */
    void tell() {
        LineRules.checkRepeats(taken, QuantityRows::cells, QuantityRows::place, findings);
        List<List<Line>> twins = taken.stream()
                .filter(line -> !line.header().days().isEmpty())
                .collect(Collectors.groupingBy(QuantityRows::cells))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .toList();
        if (twins.size() == 1 && twins.get(0).size() == 2) {
            findings.warn(
                    place(twins.get(0).get(1)),
                    "This row is the same as that of "
                            + place(twins.get(0).get(0)).cell() + ", and was added to it.",
                    "If it was pasted twice, delete one.");
        }
        if (!added.isEmpty()) {
            findings.account()
                    .ofColumns("Quantities added to an earlier row for the same activity and material: "
                            + English.some(added, MOST_NAMED) + ".");
        }
        if (!leftOut.isEmpty()) {
            findings.account().ofColumns("Quantities left out: " + English.some(leftOut, MOST_NAMED) + ".");
        }
    }
}
