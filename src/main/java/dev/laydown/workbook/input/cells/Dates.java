package dev.laydown.workbook.input.cells;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.DateUtil;

/** Reads cells that hold a date. */
public final class Dates {
    /** The serial numbers of the years from about 1954 to 2200. */
    private static final int FIRST_SERIAL = 20_000;

    private static final int LAST_SERIAL = 110_000;
    private static final DateTimeFormatter LONG = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);

    private final Findings findings;
    private final boolean from1904;

    public Dates(Findings findings, boolean from1904) {
        this.findings = findings;
        this.from1904 = from1904;
    }

    /** The time of day is dropped. */
    public Optional<LocalDate> date(Entry entry) {
        if (!findings.readable(entry)) {
            return Optional.empty();
        }
        double serial = entry.value().number();
        if (entry.value().isNumber() && serial >= FIRST_SERIAL && serial <= LAST_SERIAL) {
            return Optional.of(DateUtil.getLocalDateTime(serial, from1904, true).toLocalDate());
        }
        NavigableSet<LocalDate> readings = TextDates.readings(entry.text());
        if (readings.size() > 1) {
            return findings.reject(
                    entry,
                    "is text that could mean "
                            + readings.stream().map(LONG::format).collect(Collectors.joining(" or ")),
                    "Type it as " + readings.stream().map(LocalDate::toString).collect(Collectors.joining(" or "))
                            + ".");
        }
        return readings.isEmpty()
                ? findings.reject(entry, "is not a date", "Type a date such as 2027-03-15.")
                : Optional.of(readings.first());
    }
}
