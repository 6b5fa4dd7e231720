package dev.laydown.bill;

import dev.laydown.model.Exact;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a line's quantity is multiplied by: a number, times any columns of the bill. It is never run as a formula.
 *
 * @param columns their titles, as they were typed
 */
public record Factor(BigFraction number, List<String> columns) {
    private static final Pattern SIGN = Pattern.compile("\\s*[*×/÷]\\s*(?![^(]*\\))|(?<=[\\s\\d])x(?=[\\s\\d])");
    private static final Pattern NUMBER =
            Pattern.compile("(?![1-9]\\d{0,2},\\d{3}$)(\\d{1,12}([.,]\\d{1,15})?|\\.\\d{1,15})");
    private static final Pattern TITLE = Pattern.compile("[\\[{]?\\p{L}[^=+]*");
    private static final int LONGEST = 200;

    /** Reads 12.5, 1/8, Length * 0.00158 and Length / 1000. Empty for all else, and for 1,500, which may be either of two numbers. */
    public static Optional<Factor> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        List<String> signs =
                SIGN.matcher(text).results().map(sign -> sign.group().strip()).toList();
        String[] terms = SIGN.split(text, -1);
        BigFraction product = BigFraction.ONE;
        List<String> columns = new ArrayList<>();
        for (int k = 0; k < terms.length; k++) {
            String term = terms[k].strip();
            boolean divides = k > 0 && "/÷".contains(signs.get(k - 1));
            if (NUMBER.matcher(term).matches()) {
                BigFraction number = Exact.of(term.replace(',', '.'));
                if (number.isZero()) {
                    return Optional.empty();
                }
                product = divides ? product.divide(number) : product.multiply(number);
            } else if (!divides && TITLE.matcher(term).matches()) {
                columns.add(term.replaceAll("^[\\[{](.*)[\\]}]$", "$1"));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new Factor(product, List.copyOf(columns)));
    }
}
