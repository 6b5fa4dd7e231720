package dev.laydown.workbook.read;

import dev.laydown.site.Labels;
import dev.laydown.site.Limits;
import dev.laydown.workbook.layout.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time as working days: durations, lags, lead times. */
final class Spans {
    private static final Pattern DAYS = Pattern.compile("|d|dy|dys|days?|wd|work(ing)?days?|indays|일|일간|작업일");
    private static final Pattern WEEKS = Pattern.compile("w|wks?|weeks?|inweeks|주|주간");
    private static final Pattern OTHER_TIME = Pattern.compile(
            "(in)?(h|hrs?|hours?|mo|mons?|months?|mins?|minutes?|e(d|days?|w|wks?|h|hrs?)|cd|(cal|calendar|elapsed).*|시간|개월)");
    private static final Pattern FORMAT_UNIT = Pattern.compile("[^\";]*\"([^\"]*)\".*");

    private final Findings findings;
    private final Numbers numbers;
    private final int week;

    /** {@code week} is the number of working days in one. */
    Spans(Findings findings, Numbers numbers, int week) {
        this.findings = findings;
        this.numbers = numbers;
        this.week = week;
    }

    /** 0 or more. The unit is the one typed, or else the one that the cell's format or its header shows. */
    Optional<Integer> days(Entry entry) {
        if (entry.value().isDate()
                && entry.value().number() != Math.rint(entry.value().number())) {
            return findings.reject(
                    entry, "is a time of day", "Set the cell's format to General and type the working days.");
        }
        Matcher format = FORMAT_UNIT.matcher(entry.value().format());
        String shown = Words.key(format.matches() ? format.group(1) : entry.unit());
        String implied =
                WEEKS.matcher(shown).matches() || OTHER_TIME.matcher(shown).matches() ? shown : "";
        return numbers.notNegative(entry, false)
                .flatMap(measure ->
                        inDays(entry, measure.number(), measure.unit().matches("\\??") ? implied : measure.unit()));
    }

    /** Part days round up. Hours, months, elapsed days and percentages have no one length in working days. */
    Optional<Integer> inDays(Entry entry, BigDecimal number, String unit) {
        String key = Words.key(unit);
        boolean weeks = WEEKS.matcher(key).matches();
        if (unit.contains("%") || !(weeks || DAYS.matcher(key).matches())) {
            return findings.reject(
                    entry, "is given in \"" + unit + "\", not in working days or weeks", "Convert it to working days.");
        }
        BigDecimal days = number.multiply(BigDecimal.valueOf(weeks ? week : 1)).setScale(6, RoundingMode.HALF_UP);
        if (days.abs().compareTo(BigDecimal.valueOf(Limits.DAYS)) > 0) {
            return findings.reject(
                    entry, "is over the limit of " + Labels.count(Limits.DAYS, "working day"), "Type fewer days.");
        }
        int whole = days.setScale(0, RoundingMode.CEILING).intValueExact();
        if (days.compareTo(BigDecimal.valueOf(whole)) != 0) {
            findings.warn(
                    entry.place(),
                    entry.quoted() + " has a part day, and was rounded up to " + Labels.count(whole, "day") + ".",
                    "Type whole days to choose otherwise.");
        }
        return Optional.of(whole);
    }
}
