package dev.laydown.workbook.input.conditions;

import dev.laydown.model.Sourcing;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.cells.Weekdays;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a material's Supplier, Unit price and Delivery days. */
public final class SourcingReader {
    /** A price and what it is for: $850/t, or 850 per t. */
    private static final Pattern PER_UNIT = Pattern.compile("(.*?) ?(?:/|\\bper\\b) ?(.+)");

    private final SettingsReader settings;
    private final Cells cells;
    private final Findings findings;
    private final Names suppliers = new Names();

    SourcingReader(SettingsReader settings) {
        this.settings = settings;
        cells = settings.cells();
        findings = cells.findings();
    }

    /** {@code supplier} and {@code days} are those of its Load group. */
    Sourcing read(Line line, String unit, String supplier, Set<DayOfWeek> days) {
        return new Sourcing(
                supplier,
                price(cells, line.get(Field.UNIT_PRICE), unit, ""),
                days,
                cells.read(line, Field.NOTICE).findWhole().stream()
                        .mapToInt(Integer::intValue)
                        .findFirst(),
                cells.read(line, Field.LATE_TRUCKS).number(),
                List.of(),
                OptionalInt.empty());
    }

    /** As it was first spelled. */
    String supplier(Line line) {
        String supplier = cells.text(line.get(Field.SUPPLIER));
        return supplier.isEmpty() ? "" : suppliers.get(suppliers.add(supplier));
    }

    /** Those of the materials read so far. */
    Names suppliers() {
        return suppliers;
    }

    /** The price of one {@code unit}. One that does not say what it is for is for one {@code rowUnit}, if that is given. */
    public static Optional<BigFraction> price(Cells cells, Entry entry, String unit, String rowUnit) {
        Findings findings = cells.findings();
        if (!findings.readable(entry)) {
            return Optional.empty();
        }
        Matcher typed = PER_UNIT.matcher(Words.plain(entry.text()));
        Matcher inHeader = PER_UNIT.matcher(entry.unit());
        boolean withUnit = !entry.value().isNumber() && typed.matches();
        String per = withUnit ? typed.group(2) : inHeader.matches() ? inHeader.group(2) : rowUnit;
        Optional<BigFraction> factor = Units.factor(unit, per.equals("unit") ? "" : per);
        if (factor.isEmpty()) {
            return findings.reject(
                    entry,
                    "is per " + per + ", but the material's Unit is " + unit,
                    "Give the price per " + unit + ".");
        }
        return cells.numbers()
                .money(withUnit ? entry.part(typed.group(1)) : entry)
                .map(factor.get()::multiply);
    }

    /** Empty when every working day is one. */
    Set<DayOfWeek> deliveryDays(Line line) {
        Entry entry = line.get(Field.DELIVERY_DAYS);
        if (!findings.readable(entry)) {
            return Set.of();
        }
        Optional<Set<DayOfWeek>> typed = Weekdays.parse(entry.text());
        if (typed.isEmpty()) {
            findings.reject(
                    entry,
                    "is not a list of weekdays",
                    "Type days such as Mon, Wed, Fri or Mon-Thu."
                            + (entry.text().matches("\\d.*")
                                    ? " The days from order to delivery go under Lead time."
                                    : ""));
            return Set.of();
        }
        Set<DayOfWeek> idle = EnumSet.copyOf(typed.get());
        idle.removeAll(settings.week());
        Set<DayOfWeek> days = EnumSet.copyOf(typed.get());
        days.removeAll(idle);
        String remedy = "Change it, or the setting Working days, which is " + Weekdays.text(settings.week()) + ".";
        if (days.isEmpty()) {
            findings.reject(entry, "has no day on which the site works", remedy);
        } else if (!idle.isEmpty() && !typed.get().equals(Weekdays.ALL)) {
            findings.warn(
                    entry.place(),
                    "The site does not work on " + Weekdays.text(idle) + ", so no delivery was planned then.",
                    remedy);
        }
        if (days.equals(settings.week())) {
            return Set.of();
        }
        if (settings.lacksCalendar()) {
            findings.reject(
                    entry,
                    "needs a Start date, to tell which weekday each day is",
                    "Give the setting Start date the date of day 1, or clear this cell.");
        }
        return days;
    }
}
