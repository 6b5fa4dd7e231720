package dev.laydown.bill;

import dev.laydown.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A run of letters, or a whole number such as 2.5, 400x700, 1:2:4 or 3/4. Each has one spelling, whatever was typed.
 *
 * @param joined whether it is of one word with the token before it, as the mm of 16mm is
 */
record Token(String text, boolean number, boolean joined) {
    private static final String DIGITS = "\\d++(?:[.,]\\d++){0,8}+";
    private static final Pattern ANY = Pattern.compile(
            // The 2 of mm2 is part of a unit, and no size.
            "(?:(?:[mck]?m|ft|yd)[23](?![.,]?\\d))|[\\p{L}\\p{M}]++|[1357]/(?:2|4|8|16)(?!\\d)|" + DIGITS
                    + "(?:(?: ?[x×*] ?|:)" + DIGITS + "){0,8}+");
    private static final Pattern PART = Pattern.compile("[\\d.,]+");
    private static final Pattern TIMES = Pattern.compile(" ?[x×*] ?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,30}([.,]\\d{1,30})?");
    private static final Pattern LIST = Pattern.compile("\\d+(,\\d+){2,}");
    /** Korean headings are often spaced out, syllable by syllable. */
    private static final Pattern SPACED_OUT = Pattern.compile("(?<=(?<![가-힣])[가-힣]) (?=[가-힣](?![가-힣]))");

    static List<Token> of(String typed) {
        String text = SPACED_OUT.matcher(Words.plain(typed)).replaceAll("");
        List<Token> tokens = new ArrayList<>();
        Matcher found = ANY.matcher(text);
        int end = -2;
        while (found.find()) {
            String token = found.group();
            boolean number = Character.isDigit(token.charAt(0));
            boolean tied = found.start() == end + 1 && "-/".indexOf(text.charAt(end)) >= 0 && number;
            boolean joined = found.start() == end || tied;
            if (number
                    && LIST.matcher(token).matches()
                    && !THOUSANDS.matcher(token).matches()) {
                Arrays.stream(token.split(",")).forEach(one -> tokens.add(new Token(plain(one), true, false)));
            } else {
                tokens.add(new Token(number ? plain(token) : token, number, joined));
            }
            end = found.end();
        }
        return tokens;
    }

    /** 2.50 and 2,5 are 2.5; 1,200 is 1200; and 400 X 700 is 400x700. */
    private static String plain(String number) {
        if (number.charAt(0) != '0' && number.chars().allMatch(Character::isDigit)) {
            return number;
        }
        return PART.matcher(TIMES.matcher(number).replaceAll("x")).replaceAll(part -> {
            String digits =
                    THOUSANDS.matcher(part.group()).matches() ? part.group().replace(",", "") : part.group();
            return DECIMAL.matcher(digits).matches()
                    ? new BigDecimal(digits.replace(',', '.'))
                            .stripTrailingZeros()
                            .toPlainString()
                    : digits;
        });
    }

    static String join(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
    }
}
