package dev.laydown.workbook.input.cells;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sums of money that are written with words: free, 2.5k, 25만원, 1억 2천만. */
public final class Amounts {
    private static final Pattern FREE = Pattern.compile(
            "(delivery)?(free|foc|nil|nocharge|nocost|included|incl)(ofcharge|delivery|shipping|in(the)?(unit)?(price|rate))?|(운반비|운송비|배송비?|운임)?(무료|무상|포함)(배송|운송)?|(현장)?도착도");
    private static final Map<String, Long> MULTIPLES = Map.ofEntries(
            Map.entry("k", 1_000L),
            Map.entry("thousand", 1_000L),
            Map.entry("000", 1_000L),
            Map.entry("lakh", 100_000L),
            Map.entry("mn", 1_000_000L),
            Map.entry("million", 1_000_000L),
            Map.entry("crore", 10_000_000L),
            Map.entry("bn", 1_000_000_000L),
            Map.entry("천", 1_000L),
            Map.entry("만", 10_000L),
            Map.entry("백만", 1_000_000L),
            Map.entry("억", 100_000_000L));
    private static final Pattern MULTIPLE = Pattern.compile(
            "(?:in )?(?:\\p{Sc}|[a-z]{3} )?'?(k|thousand|000|lakh|mn|million|crore|bn|백만|[천만억])s?(?: ?(?:원|\\p{Sc})| [a-z]{3})?");
    private static final String NUMERALS = "십백천만억";
    private static final List<Integer> POWERS = List.of(1, 2, 3, 4, 8);
    private static final Pattern KOREAN =
            Pattern.compile("₩?(?=.*[십백천만억])((?:\\d{1,9}(?:\\.\\d{1,6})?+|[십백천만억]){1,12})[원円元]?");
    private static final Pattern TOKEN = Pattern.compile("[\\d.]+|.");

    private Amounts() {}

    /** The amount of a text that says free, or is in Korean numerals or the same in Chinese characters. */
    static Optional<BigDecimal> inWords(String typed) {
        if (FREE.matcher(typed.replaceAll("[\\s.\\p{Pd}]", "")).matches()) {
            return Optional.of(BigDecimal.ZERO);
        }
        Matcher korean = KOREAN.matcher(typed.replaceAll(" |,(?=\\d{3})", "")
                .replace('百', '백')
                .replace('千', '천')
                .replaceAll("[万萬]", "만")
                .replaceAll("[億亿]", "억"));
        return korean.matches() && !korean.group(1).matches(".*\\.\\d*\\..*")
                ? Optional.of(numerals(korean.group(1)))
                : Optional.empty();
    }

    /** 십, 백 and 천 multiply the digits before them; 만 and 억 all that has gathered since the last of those. */
    private static BigDecimal numerals(String text) {
        BigDecimal total = BigDecimal.ZERO;
        BigDecimal group = BigDecimal.ZERO;
        BigDecimal digits = BigDecimal.ZERO;
        for (String token :
                TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
            int numeral = NUMERALS.indexOf(token);
            if (numeral < 0) {
                digits = new BigDecimal(token);
                continue;
            }
            int power = POWERS.get(numeral);
            BigDecimal count = power < 4 ? digits : group.add(digits);
            BigDecimal value = (count.signum() == 0 ? BigDecimal.ONE : count).movePointRight(power);
            total = power < 4 ? total : total.add(value);
            group = power < 4 ? group.add(value) : BigDecimal.ZERO;
            digits = BigDecimal.ZERO;
        }
        return total.add(group).add(digits);
    }

    /** What a word after a number, or a header's unit such as 천원 or $000, multiplies it by. */
    static BigDecimal multiple(String unit) {
        Matcher word = MULTIPLE.matcher(unit.replaceAll("^단위 ?:? ?| ?(/|\\bper\\b).*", ""));
        return BigDecimal.valueOf(word.matches() ? MULTIPLES.getOrDefault(word.group(1), 1L) : 1);
    }

    /** Whether a header's unit is a currency, or thousands of one. */
    public static boolean isUnit(String unit) {
        return Numbers.showsMoney(unit) || multiple(unit).compareTo(BigDecimal.ONE) > 0;
    }
}
