package dev.laydown.bill;

import dev.laydown.model.Place;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One quantity of a bill. A row with a quantity for each floor is a line for each.
 *
 * @param place the cell of its quantity
 * @param description the words that name it
 * @param size what its column of sizes holds, if the bill has one
 * @param remarks its other text cells
 * @param superseded words that a ditto brought in and then replaced. They count only if no recipe fits without them
 * @param quantity empty where the cell holds what is no number
 * @param rate the bill's own, for one unit
 * @param activity the one that the line itself names
 * @param cells those of its row, by the key of their column, that a recipe's factor or material refers to
 */
public record BillLine(
        Place place,
        List<String> headings,
        String description,
        String size,
        String remarks,
        String superseded,
        Optional<BigFraction> quantity,
        String unit,
        Optional<BigFraction> rate,
        String location,
        OptionalInt activity,
        Map<String, Detail> cells) {

    /** A cell beside the quantity, such as a bar's length or size. */
    public record Detail(Place place, String text, Optional<BigFraction> number) {}

    /** Its own words, in which a recipe's are looked for first. */
    public String own() {
        return description + " | " + size + " | " + remarks;
    }

    /** With its headings. A size on the line overrules one in a heading, as a lower heading's does a higher one's. */
    public String text() {
        String text = own();
        for (int k = headings.size() - 1; k >= 0; k--) {
            text = Ditto.withoutSizesOf(headings.get(k), text, false) + " | " + text;
        }
        return text;
    }

    /** For sentences. */
    public String label() {
        String own = (description + " " + size).strip();
        return !own.isEmpty()
                ? own
                : !remarks.isEmpty() || headings.isEmpty() ? remarks : headings.get(headings.size() - 1);
    }

    public Detail cell(String column) {
        return cells.getOrDefault(Words.key(column), new Detail(place, "", Optional.empty()));
    }

    /** Their quantities added up by unit, each unit spelled as it is first met. */
    public static Map<String, BigFraction> totals(List<BillLine> lines) {
        Map<String, BigFraction> typed = new LinkedHashMap<>();
        lines.forEach(line -> typed.merge(line.unit(), line.quantity().orElse(BigFraction.ZERO), BigFraction::add));
        Map<String, String> spellings = new HashMap<>();
        Map<String, BigFraction> totals = new LinkedHashMap<>();
        typed.forEach((unit, total) ->
                totals.merge(spellings.computeIfAbsent(Units.standard(unit), unused -> unit), total, BigFraction::add));
        return totals;
    }
}
