package dev.laydown.workbook.read.bill;

import dev.laydown.site.Exact;
import dev.laydown.site.Place;
import dev.laydown.site.Usage;
import dev.laydown.text.English;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.tables.Line;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds up the lines of a bill that give one activity the same material, such as its main bars and its links. */
final class UsageSums {
    private static final int MOST_NAMED = 8;

    private final Findings findings;
    private final List<NavigableMap<Integer, Sum>> byActivity = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    /** One activity's use of one material so far. */
    private static final class Sum {
        private final Map<List<Value>, Place> lines = new HashMap<>();
        private Usage usage;
        private BigFraction atSubtotal = BigFraction.ZERO;

        Sum(Usage first, Line line, Place place) {
            usage = first;
            lines.put(cells(line), place);
        }
    }

    UsageSums(int activities, Findings findings) {
        this.findings = findings;
        IntStream.range(0, activities).forEach(unused -> byActivity.add(new TreeMap<>()));
    }

    void add(Line line, int activity, Usage usage) {
        Place place = line.get(line.get(Field.TOTAL).blank() ? Field.ACTIVITY : Field.TOTAL)
                .place();
        Sum sum = byActivity.get(activity).get(usage.material());
        if (sum == null) {
            byActivity.get(activity).put(usage.material(), new Sum(usage, line, place));
            return;
        }
        BigFraction total = Exact.sum(usage.daily());
        BigFraction sofar = Exact.sum(sum.usage.daily());
        boolean sumsUp = near(total, sofar) || near(total, sofar.subtract(sum.atSubtotal));
        if (sumsUp
                && (line.saysTotal()
                        || (line.get(Field.TOTAL).value().sum()
                                && line.header().days().isEmpty()
                                && sum.lines.size() > 1))) {
            sum.atSubtotal = sofar;
            leaveOut(place, "a subtotal");
            return;
        }
        Place twin = sum.lines.putIfAbsent(cells(line), place);
        if (twin != null) {
            findings.warn(
                    place,
                    "This row is the same as that of " + twin.cell() + ", and was added to it.",
                    "If it was pasted twice, delete one.");
        } else if (line.saysTotal()) {
            findings.reject(
                    line.get(Field.ACTIVITY),
                    "has a row that says Total, but is not the sum of its rows above, " + Exact.text(sofar),
                    "Delete the row if it is a total, or reword it.");
        }
        added.add(place.cell());
        List<BigFraction> before = sum.usage.daily();
        sum.usage = new Usage(
                usage.material(),
                IntStream.range(0, before.size())
                        .mapToObj(day -> before.get(day).add(usage.daily().get(day)))
                        .toList(),
                Stream.concat(sum.usage.left().stream(), usage.left().stream()).reduce(BigFraction::add));
    }

    private static boolean near(BigFraction one, BigFraction other) {
        return Exact.less(one.subtract(other).abs(), one.divide(1000));
    }

    private static List<Value> cells(Line line) {
        return line.header().span().stream()
                .map(column -> line.grid().at(line.row(), column))
                .toList();
    }

    void leaveOut(Place place, String why) {
        leftOut.add(place.cell() + " (" + why + ")");
    }

    /** By activity, in the order of the materials. Call when all lines are added. */
    List<List<Usage>> usages() {
        if (!added.isEmpty()) {
            findings.account()
                    .ofColumns("Quantities added to an earlier row for the same activity and material: "
                            + English.some(added, MOST_NAMED) + ".");
        }
        if (!leftOut.isEmpty()) {
            findings.account().ofColumns("Quantities left out: " + English.some(leftOut, MOST_NAMED) + ".");
        }
        return byActivity.stream()
                .map(sums -> sums.values().stream().map(sum -> sum.usage).toList())
                .toList();
    }
}
