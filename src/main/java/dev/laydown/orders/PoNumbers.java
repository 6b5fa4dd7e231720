package dev.laydown.orders;

import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a PO number from a remark or a question that was typed in its cell. */
public final class PoNumbers {
    private static final Pattern CODE = Pattern.compile(".*\\d.*|po[-/#_]\\p{L}+", Pattern.DOTALL);
    private static final Pattern DOUBT = Pattern.compile(
            "\\?|^0+$|\\b(tb[acd]|pending|quotes?|quotation|rfq|draft|ask|chase|ring|check|confirm|wait|waiting|awaiting|hold|cancel+(ed)?|not|maybe|"
                    + "later|after|before|until|by|next|days?|weeks?)(?![-/\\w])|\\d ?[ap]m\\b|\\bcall\\b(?![ -]?off)"
                    + "|\\d (jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)|미정|확인|보류|대기|견적|예정|취소|문의|협의|검토");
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

    private PoNumbers() {}

    /** A PO number has a digit, expresses no doubt, and has at most one word of its own, such as a supplier's name. */
    public static boolean isRemark(String text) {
        String plain = Words.plain(text);
        long words = Arrays.stream(plain.split("\\s+"))
                .filter(WORD.asMatchPredicate())
                .filter(word -> !PARTS.contains(Words.key(word)))
                .count();
        return !CODE.matcher(plain).matches() || DOUBT.matcher(plain).find() || words > 1;
    }
}
