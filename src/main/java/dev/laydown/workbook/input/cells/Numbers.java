package dev.laydown.workbook.input.cells;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Question;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads numbers, typed as such or as text with units, currency signs and separators. */
public final class Numbers {
    private static final String CURRENCY = "(?:[a-z]{0,2}\\p{Sc}|[a-z]{3} ?|\\\\)";
    private static final Pattern NUMBER = Pattern.compile("'?([+-]?) ?(" + CURRENCY
            + "?) ?(-?)(\\d[\\d.,' ’]{0,30}(?<![ '’])|[.,]\\d{1,15})(e[+-]?\\d{1,2})? ?(.{0,30})");
    private static final Pattern UNIT = Pattern.compile("[\\p{L}\\p{Sc}%][\\p{L}\\p{Sc}%./? ]*[23]?|\\??");
    private static final Pattern MULTIPLE = Pattern.compile("(k|mn|bn|thousand|million|lakh|crore)\\b.*|[천만억백].*");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(?:(?:,\\d{2})*,\\d{3}|([., '’])\\d{3}(?:\\1\\d{3})*)");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MONEY = Pattern.compile(
            "(?s).*(\\p{Sc}|원|\\b(usd|eur|gbp|krw|aud|cad|nzd|inr|aed|sar|qar|zar|sgd|myr|chf|jpy|cny|rs|won|tzs|thb|npr)\\b).*");
    /** In a number format, [$-409] names a language and no currency. */
    private static final Pattern LANGUAGE = Pattern.compile("\\[\\$-[^\\]]*]");

    private static final Pattern FORMAT_UNIT = Pattern.compile("[^\";]*[0#][^\";]*?(?:\"([^\"]*)\"|((?:\\\\.)+)).*");
    private static final String POINT = "Point";
    private static final BigDecimal LARGEST = new BigDecimal("1e13");
    private static final int DECIMALS = 6;

    private final Findings findings;

    /** A number and the unit typed after it. */
    public record Measure(BigDecimal number, String unit) {}

    public Numbers(Findings findings) {
        this.findings = findings;
    }

    public Optional<Measure> measure(Entry entry, boolean money) {
        if (!findings.readable(entry)) {
            return Optional.empty();
        }
        if (entry.value().isDate() && entry.value().number() > Limits.DAYS) {
            return findings.reject(
                    entry, "is a date, not a number", "Set the cell's format to General and type the number again.");
        }
        String format = entry.value().format();
        if (!money && !format.isEmpty() && showsMoney(LANGUAGE.matcher(format).replaceAll(""))) {
            return findings.reject(
                    entry, "is shown as money", "If it is a quantity, set the cell's format to General.");
        }
        Optional<Measure> measure = entry.value().isNumber()
                ? Optional.of(new Measure(entry.value().decimal(), money ? "" : unitIn(format)))
                : parse(entry, money);
        if (measure.isEmpty()) {
            return findings.reject(entry, "is not a number", "Type one plain number, such as 12 or 2.5.");
        }
        return measure.get().number().abs().compareTo(LARGEST) > 0
                ? findings.reject(entry, "is too large", "Type a smaller number.")
                : measure;
    }

    /** Whether the text holds a currency's sign or code. */
    public static boolean showsMoney(String text) {
        return MONEY.matcher(Words.plain(text)).matches();
    }

    /** The kg of a format such as 0 "kg". */
    private static String unitIn(String format) {
        if (format.isEmpty()) {
            return "";
        }
        Matcher shown = FORMAT_UNIT.matcher(format);
        String unit = shown.matches()
                ? requireNonNullElse(shown.group(1), shown.group(2))
                        .replace("\\", "")
                        .strip()
                : "";
        return Units.isUnit(unit) ? unit : "";
    }

    private Optional<Measure> parse(Entry entry, boolean money) {
        Optional<BigDecimal> inWords = money ? Amounts.inWords(Words.plain(entry.text())) : Optional.empty();
        if (inWords.isPresent()) {
            return Optional.of(new Measure(inWords.get(), "원"));
        }
        Matcher found = NUMBER.matcher(Words.plain(entry.text()));
        if (!found.matches()
                || !UNIT.matcher(found.group(6)).matches()
                || (MULTIPLE.matcher(found.group(6)).matches()
                        && (!money || Amounts.multiple(found.group(6)).compareTo(BigDecimal.ONE) == 0))
                || (!money && !found.group(2).isEmpty())) {
            return Optional.empty();
        }
        boolean negative = found.group(1).equals("-") || !found.group(3).isEmpty();
        String currency = found.group(2) + " " + found.group(6);
        // Money with its sign has no third decimal.
        boolean thousands =
                money && showsMoney(currency) && (found.group(4).contains(",") || currency.matches(".*(€|eur).*"));
        return digits(entry, found.group(4), thousands)
                .map(digits -> new BigDecimal((negative ? "-" : "") + digits + requireNonNullElse(found.group(5), "")))
                .map(number -> new Measure(number, found.group(6).strip()));
    }

    /** The digits with a point for the decimal mark, and no other separator. */
    private Optional<String> digits(Entry entry, String typed, boolean thousands) {
        if (EITHER.matcher(typed).matches()) {
            boolean decimal = !thousands && typed.indexOf(decimalMark(entry, typed)) >= 0;
            return Optional.of(typed.replaceAll("[.,]", decimal ? "." : ""));
        }
        if (GROUPED.matcher(typed).matches()) {
            return Optional.of(typed.replaceAll("\\D", ""));
        }
        int mark = Math.max(typed.lastIndexOf('.'), typed.lastIndexOf(','));
        String whole = mark < 0 ? typed : typed.substring(0, mark);
        String part = mark < 0 ? "" : typed.substring(mark + 1);
        boolean grouped = mark >= 0 && GROUPED.matcher(whole).matches() && whole.indexOf(typed.charAt(mark)) < 0;
        if (!(grouped || whole.matches("\\d*")) || !part.matches("\\d*")) {
            return Optional.empty();
        }

        return Optional.of("0" + whole.replaceAll("\\D", "") + "." + part + "0");
    }

    /** 1.250 and 1,250 have two readings. The sheet's other numbers decide, or else the user. */
    private char decimalMark(Entry entry, String typed) {
        String sheet = entry.place().sheet();
        Set<Character> shown = findings.decimalMarks(sheet);
        Question question = new Question(
                entry.place(),
                entry.quoted() + " could be " + typed.replaceAll("\\D", "") + " or "
                        + new BigDecimal(typed.replace(',', '.'))
                                .stripTrailingZeros()
                                .toPlainString() + ", and the sheet's other numbers do not show which.",
                sheet,
                "Decimal mark",
                List.of(POINT, "Comma"));
        if (shown.size() == 1 && findings.answers().to(question).isEmpty()) {
            return shown.iterator().next();
        }
        return findings.ask(question).orElse(POINT).equals(POINT) ? '.' : ',';
    }

    /** The decimal mark that a number typed as text shows, as 12,5 and 1.250.000 do. */
    public static Optional<Character> decimalMarkIn(String text) {
        Matcher found = NUMBER.matcher(Words.plain(text));
        String digits = found.matches() && UNIT.matcher(found.group(6)).matches() ? found.group(4) : "";
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0 || last == digits.length() - 1 || EITHER.matcher(digits).matches()) {
            return Optional.empty();
        }
        return Optional.of(
                (digits.charAt(last) == '.') == GROUPED.matcher(digits).matches() ? ',' : '.');
    }

    /** A quantity of 0 or more, in the material's unit. */
    public Optional<BigFraction> quantity(Entry entry, String unit) {
        return notNegative(entry, false).flatMap(measure -> {
            String typed = measure.unit().isEmpty() && (entry.inUnit() || Units.isUnit(entry.unit()))
                    ? entry.unit()
                    : measure.unit();
            Optional<BigFraction> quantity = Units.factor(typed, unit).map(exact(measure.number())::multiply);
            if (quantity.isEmpty()) {
                return findings.reject(
                        entry, "is in " + typed + ", but the material's Unit is " + unit, "Give it in " + unit + ".");
            }
            return Exact.less(BigFraction.of(Limits.QUANTITY), quantity.get())
                    ? findings.reject(entry, "is over the limit of 1,000,000,000", "Use a larger unit.")
                    : quantity;
        });
    }

    public Optional<BigFraction> positiveQuantity(Entry entry, String unit) {
        return quantity(entry, unit)
                .flatMap(value -> value.isZero()
                        ? findings.reject(entry, "is zero", "Type a quantity above 0.")
                        : Optional.of(value));
    }

    /** A formula such as =20/3 is taken as that fraction, so that three days of it are 20 and call no extra truck. */
    public static BigFraction exact(BigDecimal number) {
        if (number.precision() >= 13 && number.scale() > DECIMALS) {
            BigDecimal[] thousandths = number.movePointRight(3).divideAndRemainder(BigDecimal.ONE);
            BigFraction near = BigFraction.from(thousandths[1].doubleValue(), Limits.DAYS)
                    .add(thousandths[0].toBigInteger())
                    .divide(1000);
            if (Math.abs(near.doubleValue() / number.doubleValue() - 1) <= 1e-14) {
                return near;
            }
        }
        return Exact.of(number.setScale(DECIMALS, RoundingMode.HALF_UP));
    }

    public Optional<BigFraction> money(Entry entry) {
        return notNegative(entry, true)
                .flatMap(measure -> measure.unit().matches("m|%")
                        ? findings.reject(entry, "is not a plain amount", "Type the amount in full.")
                        : Optional.of(rate(measure.number()
                                .multiply(
                                        Amounts.multiple(measure.unit().isEmpty() ? entry.unit() : measure.unit())))));
    }

    /** Six decimals, or six digits of a very small number. */
    public static BigFraction rate(BigDecimal number) {
        int scale = Math.min(18, Math.max(DECIMALS, DECIMALS + number.scale() - number.precision()));
        return Exact.of(number.setScale(scale, RoundingMode.HALF_UP));
    }

    public Optional<Measure> notNegative(Entry entry, boolean money) {
        return measure(entry, money)
                .flatMap(measure -> measure.number().signum() < 0
                        ? findings.reject(entry, "is negative", "Type 0 or more.")
                        : Optional.of(measure));
    }

    public Optional<Long> whole(Entry entry, long least, long most) {
        return measure(entry, false)
                .map(Measure::number)
                .flatMap(number -> number.stripTrailingZeros().scale() > 0
                                || number.longValue() < least
                                || number.longValue() > most
                        ? findings.reject(
                                entry,
                                "is out of range",
                                String.format(Locale.ROOT, "Type a whole number from %,d to %,d.", least, most))
                        : Optional.of(number.longValue()));
    }

    /** A share from 0 to 1. Without a per cent sign, a number over {@code plainUpTo} is taken as per cent. */
    public Optional<BigFraction> share(Entry entry, double plainUpTo) {
        return notNegative(entry, false).flatMap(measure -> {
            boolean formatted = entry.value().format().contains("%");
            boolean percent = !formatted
                    && (measure.unit().equals("%")
                            || entry.unit().equals("%")
                            || measure.number().doubleValue() > plainUpTo);
            BigFraction share = rate(measure.number()).divide(percent ? 100 : 1);
            return Exact.less(BigFraction.ONE, share)
                    ? findings.reject(entry, "is over 100 %", "Type a percentage from 0 % to 100 %.")
                    : Optional.of(share);
        });
    }
}
