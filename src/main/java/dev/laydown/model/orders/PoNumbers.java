package dev.laydown.model.orders;

import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a PO number from a remark or a question that was typed in its cell. */
public final class PoNumbers {
    private static final Pattern CODE = Pattern.compile(".*\\d.*|po[-/#_]\\p{L}+", Pattern.DOTALL);
    private static final Pattern DOUBT = Pattern.compile(
            "\\?|^0+$|\\b(tb[acd]|pending|quotes?|quotation|rfq|draft|ask|chase|ring|check|confirm|wait|waiting|awaiting|hold|cancel+(ed)?|not|maybe|"
                    + "later|after|before|until|by|next|days?|weeks?)(?![-/\\w])|\\d ?[ap]m\\b|\\bcall\\b(?![ -]?off)"
                    + "|(?<!po[ -]?)\\b\\d\\d?(st|nd|rd|th)? (jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|"
                    + "oct(ober)?|nov(ember)?|dec(ember)?)\\b|미정|확인|보류|대기|견적|예정|취소|문의|협의|검토");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}[,.:;]?");
    private static final Set<String> PARTS = Set.of(
            "po",
            "no",
            "nr",
            "number",
            "order",
            "purchase",
            "ref",
            "rev",
            "line",
            "item",
            "call",
            "off",
            "and",
            "발주",
            "번호");

    /** What is plainly a number of a purchase order, whatever names stand beside it. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\bp\\.?o\\b\\W{0,3}\\d|\\bpo\\d|\\d{4}");

    private PoNumbers() {}

    /**
     * A PO number has a digit and expresses no doubt. Unless it is plainly one, it has at most one word of its own.
     *
     * @param suppliers their names may stand beside it, whatever words they hold
     */
    public static boolean isRemark(String text, Collection<String> suppliers) {
        String plain = suppliers.stream()
                .filter(name -> name.length() > 2)
                .map(Words::plain)
                .reduce(Words.plain(text), (rest, name) -> rest.replace(name, " "))
                .strip();
        long words = Arrays.stream(plain.split("\\s+"))
                .filter(WORD.asMatchPredicate())
                .filter(word -> !PARTS.contains(Words.key(word)))
                .count();
        return !CODE.matcher(plain).matches()
                || DOUBT.matcher(plain).find()
                || (words > 1 && !PLAIN_NUMBER.matcher(plain).find());
    }
}
