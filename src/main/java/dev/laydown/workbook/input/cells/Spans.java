package dev.laydown.workbook.input.cells;

import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Workdays;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads lengths of time as working days: durations, lags, lead times. */
public final class Spans {
    private static final Pattern DAYS = Pattern.compile("|d|dy|dys|days?|wd|work(ing)?days?|indays|일|일간|작업일");
    private static final Pattern WEEKS = Pattern.compile("w|wks?|weeks?|inweeks|주|주간");
    private static final Pattern HOURS = Pattern.compile("(in)?(h|hrs?|hours?)|시간");
    private static final Pattern MINUTES = Pattern.compile("mins?|minutes?|분");
    private static final Pattern OTHER_TIME =
            Pattern.compile("(in)?(mo|mons?|months?|e(d|days?|w|wks?|h|hrs?)|cd|(cal|calendar|elapsed).*|개월|역일)");
    private static final Pattern ELAPSED = Pattern.compile(
            "(?:e|c(?=d)|elapsed|cal|calendar)(d|dys?|days?|w|wks?|weeks?|h|hrs?|hours?|m|mins?|mo|mons?|months?)");
    private static final int DAY = 24 * 60;
    private static final Pattern FORMAT_UNIT = Pattern.compile("[^\";]*\"([^\"]*)\".*");
    private static final Pattern TERM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?([\\p{L}%][\\p{L}. ]*+|)\\??");
    private static final Pattern COMPOUND = Pattern.compile("(\\d{1,9}(\\.\\d{1,9})? ?\\p{L}++ ?){2,4}\\??");
    private static final Pattern SIGNED = Pattern.compile("[+-]? ?" + TERM.pattern());

    private final Findings findings;
    private final Numbers numbers;
    private final int week;
    private final Optional<BigFraction> hoursPerDay;

    /** {@code week} is the number of working days in one. Hours are refused: a lead time of 48 hours is not six shifts. */
    public Spans(Findings findings, Numbers numbers, int week) {
        this(findings, numbers, week, Optional.empty());
    }

    private Spans(Findings findings, Numbers numbers, int week, Optional<BigFraction> hoursPerDay) {
        this.findings = findings;
        this.numbers = numbers;
        this.week = week;
        this.hoursPerDay = hoursPerDay;
    }

    /** For lengths of work, which may be given in working hours. */
    public Spans withHours(BigFraction perDay) {
        return new Spans(findings, numbers, week, Optional.of(perDay));
    }

    /** For work whose week has another number of days. */
    public Spans on(Workdays days) {
        return days.calendar()
                .map(own -> new Spans(findings, numbers, own.week().size(), hoursPerDay))
                .orElse(this);
    }

    /** If the cell is typed in elapsed time, such as 3ed or 2 calendar weeks: the same as a plain number of days. */
    public static Optional<Entry> elapsed(Entry entry) {
        Matcher typed = SIGNED.matcher(Words.plain(entry.value().text()));
        return !typed.matches()
                ? Optional.empty()
                : elapsedDays(Exact.of(typed.group(1)), Words.key(typed.group(2)))
                        .map(days -> entry.part((typed.group().startsWith("-") ? "-" : "")
                                + Exact.decimal(days).toPlainString() + " d"));
    }

    /** An elapsed month is thirty days, as in MS Project. */
    private static Optional<BigFraction> elapsedDays(BigFraction number, String key) {
        Matcher elapsed = ELAPSED.matcher(key.replace("역일", "ed"));
        if (!elapsed.matches()) {
            return Optional.empty();
        }
        String unit = elapsed.group(1);
        int minutes = switch (unit.charAt(0)) {
            case 'h' -> 60;
            case 'd' -> DAY;
            case 'w' -> 7 * DAY;
            default -> unit.startsWith("mo") ? 30 * DAY : 1;
        };
        return Optional.of(number.multiply(minutes).divide(DAY));
    }

    /** For cells whose faults do not matter. */
    public Spans quiet() {
        Findings unheard = findings.quiet();
        return new Spans(unheard, new Numbers(unheard), week, hoursPerDay);
    }

    /** 0 or more. Part days round up. */
    public Optional<Integer> days(Entry entry) {
        return length(entry, false).map(days -> roundUp(entry, days));
    }

    /** The unit is the one typed, or else the one that the cell's format or its header shows. */
    public Optional<BigFraction> length(Entry cell, boolean signed) {
        if (cell.value().isDate()
                && cell.value().number() != Math.rint(cell.value().number())) {
            return findings.reject(
                    cell, "is a time of day", "Set the cell's format to General and type the working days.");
        }
        // Primavera puts a star after a duration that it has worked out.
        Entry entry = cell.value().text().endsWith("*") ? cell.part(cell.text().replaceAll("\\*$", "")) : cell;
        String text = Words.plain(entry.value().text());
        String unsigned = signed ? text.replaceFirst("^[+-] ?", "") : text;
        List<Numbers.Measure> terms = COMPOUND.matcher(unsigned).matches()
                        || (signed && SIGNED.matcher(text).matches())
                ? TERM.matcher(unsigned)
                        .results()
                        .map(term -> new Numbers.Measure(
                                new BigDecimal((text.startsWith("-") ? "-" : "") + term.group(1)),
                                term.group(2).strip()))
                        .toList()
                : (signed ? numbers.measure(entry, false) : numbers.notNegative(entry, false))
                        .stream().toList();
        Optional<BigFraction> sum = terms.isEmpty() ? Optional.empty() : Optional.of(BigFraction.ZERO);
        for (Numbers.Measure term : terms) {
            String unit = term.unit().isEmpty() || term.unit().equals("?") ? implied(entry) : term.unit();
            sum = sum.flatMap(
                    days -> inDays(entry, Exact.of(term.number()), unit).map(days::add));
        }
        return sum.map(days -> Exact.of(Exact.decimal(days)))
                .flatMap(days -> Exact.less(BigFraction.of(Limits.DAYS), days.abs())
                        ? findings.reject(
                                entry,
                                "is over the limit of " + English.count(Limits.DAYS, "working day"),
                                "Type fewer days.")
                        : Optional.of(days));
    }

    private static String implied(Entry entry) {
        if (entry.inUnit()) {
            return entry.unit();
        }
        if (entry.unit().isEmpty() && entry.value().format().isEmpty()) {
            return "";
        }
        Matcher format = FORMAT_UNIT.matcher(entry.value().format());
        String shown = Words.key(format.matches() ? format.group(1) : entry.unit());
        return WEEKS.matcher(shown).matches() || isOtherThanDays(shown) ? shown : "";
    }

    /** Whether the text is a unit of time. */
    public static boolean isUnit(String text) {
        String key = Words.key(text);
        return !key.isEmpty()
                && (DAYS.matcher(key).matches() || WEEKS.matcher(key).matches() || isOtherThanDays(key));
    }

    /** Whether a unit measures time in something else than working days or weeks. */
    private static boolean isOtherThanDays(String unit) {
        return Stream.of(HOURS, MINUTES, OTHER_TIME)
                .anyMatch(units -> units.matcher(Words.key(unit)).matches());
    }

    /** A wait in calendar days, such as a lead time, becomes the working days that cover it wherever it starts. */
    private Optional<BigFraction> inDays(Entry entry, BigFraction number, String unit) {
        Optional<BigFraction> elapsed =
                elapsedDays(number, Words.key(unit).replaceFirst("^in", "")).filter(unused -> hoursPerDay.isEmpty());
        return elapsed.map(days -> Exact.ceiling(days).longValue())
                .map(days -> BigFraction.of(days / 7 * week + Math.min(days % 7, week)))
                .or(() -> daysIn(entry, unit).map(number::multiply));
    }

    /** Months and percentages have no one length in working days. */
    private Optional<BigFraction> daysIn(Entry entry, String unit) {
        String key = Words.key(unit);
        if (!unit.contains("%")
                && (DAYS.matcher(key).matches() || WEEKS.matcher(key).matches())) {
            return Optional.of(BigFraction.of(WEEKS.matcher(key).matches() ? week : 1));
        }
        return hoursPerDay
                .filter(unused ->
                        HOURS.matcher(key).matches() || MINUTES.matcher(key).matches())
                .map(hours ->
                        hours.multiply(HOURS.matcher(key).matches() ? 1 : 60).reciprocal())
                .or(() -> findings.reject(
                        entry,
                        "is given in \"" + unit + "\", not in working days or weeks",
                        "Convert it to working days."));
    }

    public int roundUp(Entry entry, BigFraction days) {
        int whole = Exact.ceiling(days).intValueExact();
        if (Exact.less(days, BigFraction.of(whole))) {
            findings.warn(
                    entry.place(),
                    entry.quoted() + " has a part day, and was rounded up to " + English.count(whole, "day") + ".",
                    "Type whole days to choose otherwise.");
        }
        return whole;
    }
}
