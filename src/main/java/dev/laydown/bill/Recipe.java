package dev.laydown.bill;

import dev.laydown.model.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What to buy for one kind of line, and which work uses it.
 *
 * @param place the cell of its Bill text
 * @param material a name, which may hold columns of the bill in braces; empty where the recipe buys nothing
 * @param factor empty to convert the unit
 * @param waste empty for the material's own
 * @param work words that the names of its activities hold
 */
public record Recipe(
        Place place,
        String text,
        String material,
        Optional<Factor> factor,
        Optional<BigFraction> waste,
        String work,
        UseOn useOn) {
    /** The Bill text that takes every line which no other recipe does. */
    public static final String REST = "*";

    private static final Pattern COLUMN = Pattern.compile("\\{([^{}]*)}");

    /** The same for recipes whose Bill text has the same words. */
    public String key() {
        return key(text);
    }

    public static String key(String text) {
        return text.equals(REST) ? REST : WordIndex.key(text);
    }

    public boolean takesRest() {
        return text.equals(REST);
    }

    public boolean buys() {
        return !material.isEmpty();
    }

    /** The Rebar of "Rebar {Size}": the row of Materials whose conditions its sizes take. */
    public String family() {
        return material(unused -> "").replaceAll("^[-\\s,/x]*\\s|^[-,/]|(\\s[-\\s,/x()]*|[-,/]+|\\(\\))$", "");
    }

    /** With each column in braces replaced. */
    String material(UnaryOperator<String> cell) {
        return material.indexOf('{') < 0
                ? material
                : COLUMN.matcher(material)
                        .replaceAll(column -> Matcher.quoteReplacement(
                                cell.apply(column.group(1).strip())))
                        .replaceAll("\\s+", " ")
                        .strip();
    }

    /** The titles of the columns that make a material for each of their values. */
    public List<String> sizeColumns() {
        return material.indexOf('{') < 0
                ? List.of()
                : COLUMN.matcher(material)
                        .results()
                        .map(column -> column.group(1).strip())
                        .toList();
    }

    public List<String> factorColumns() {
        return factor.map(Factor::columns).orElse(List.of());
    }
}
