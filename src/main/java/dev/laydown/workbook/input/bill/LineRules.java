package dev.laydown.workbook.input.bill;

import dev.laydown.bill.Ditto;
import dev.laydown.bill.UseOn;
import dev.laydown.model.Place;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a line of quantities is, on Daily Quantities and on Bill alike. */
final class LineRules {
    private static final Pattern UNMEASURED = Pattern.compile(
            "q?ro|rateonly|qtyrateonly|nil|item|(lump|prov|provisional|pc)?sum|[lp]s|incl|included|notused|별도|식");

    private static final Pattern IN_BRACKETS = Pattern.compile("\\((\\d[^()]*)\\)|[△▲] ?(\\d.*)");

    private static final int FEWEST = 3;

    private LineRules() {}

    /** Blank, or such as R.O. (rate only) and Item: the line is priced, but nothing is measured. */
    static boolean unmeasured(Entry quantity) {
        return quantity.blank()
                || (quantity.value().kind() == Value.Kind.TEXT
                        && UNMEASURED.matcher(Words.key(quantity.text())).matches());
    }

    /** Whether the cell under Material says that the line buys nothing. */
    static boolean saysNothing(Entry material) {
        return Set.of("none", "nothing", "없음").contains(Words.key(material.text()));
    }

    /** The cell, or for a ditto mark what the cell above it stands for. */
    static Entry orAbove(Entry cell, Optional<Entry> above) {
        return above.filter(unused -> Ditto.isMark(cell.value().text()))
                .map(before -> new Entry(cell.place(), before.value(), cell.label(), cell.unit()))
                .orElse(cell);
    }

    /** Totals are often of rounded figures. */
    static boolean near(double total, double sum) {
        return Math.abs(total - sum) < Math.abs(total) / 1000;
    }

    /** Accountants write a negative number in brackets, and Korean estimators after a triangle. */
    static Entry signed(Entry quantity) {
        Matcher negative = IN_BRACKETS.matcher(quantity.value().text());
        return negative.matches()
                ? quantity.part("-" + Objects.requireNonNullElse(negative.group(1), negative.group(2)))
                : quantity;
    }

    /** The unit typed after a number comes first, then the line's own, then that of the column's title. */
    static String unit(Numbers.Measure measure, Entry quantity, Entry unit) {
        return !measure.unit().isEmpty()
                ? measure.unit()
                : !unit.blank() ? unit.text() : Units.isUnit(quantity.unit()) ? quantity.unit() : "";
    }

    /** A take-off has many identical lines. A list whose second half repeats its first is another matter. */
    static <T> void checkRepeats(
            List<T> lines, Function<T, Object> content, Function<T, Place> place, Findings findings) {
        List<Object> all = lines.stream().map(content).toList();
        int half = all.size() / 2;
        if (all.subList(0, half).equals(all.subList(half, all.size()))
                && Set.copyOf(all).size() >= FEWEST) {
            findings.confirm(
                    place.apply(lines.get(half)),
                    "Repeated rows",
                    "The rows from here on repeat all those above. If they were pasted twice, delete them.");
        }
    }

    /** Estimators also write 5 % as the factor 1.05, which must not pass for 1.05 %. */
    static Optional<BigFraction> waste(Line line, Cells cells) {
        Entry waste = line.get(Field.WASTE);
        double number = waste.value().number();
        return number > 1 && number <= 1.2 && !(waste.value().format() + waste.unit()).contains("%")
                ? cells.findings()
                        .reject(waste, "could be a factor or a percentage", "Type it with a per cent sign, as 5 %.")
                : cells.read(line, Field.WASTE).findNumber();
    }

    static UseOn useOn(Line line, Cells cells) {
        Entry typed = line.get(Field.USE_ON);
        return UseOn.parse(cells.text(typed))
                .or(() -> cells.findings()
                        .reject(typed, "is not known", "Type Evenly, First day, Last day, or such as 3 pours."))
                .orElse(UseOn.EVENLY);
    }
}
