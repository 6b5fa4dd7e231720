package dev.laydown.workbook.input.cells;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads a cell of dates and ranges, such as "2027-05-03, 2027-12-24 to 2028-01-02". */
public final class DateList {
    /** A comma before a bare year, as in "May 3, 2027", or after a weekday, is part of a date. */
    private static final Pattern ITEMS = Pattern.compile("[;\\r\\n]|(?<!\\p{L}),(?! ?\\d{4} ?($|[,;]|to ))");

    private static final Pattern RANGE = Pattern.compile(" (?:to|-|–) |~");

    private DateList() {}

    public static NavigableSet<LocalDate> read(Entry entry, Dates dates, Findings findings) {
        NavigableSet<LocalDate> all = new TreeSet<>();
        if (entry.value().isNumber() || !findings.readable(entry)) {
            dates.date(entry).ifPresent(all::add);
            return all;
        }
        ITEMS.splitAsStream(entry.text()).filter(item -> !item.isBlank()).forEach(item -> {
            List<LocalDate> ends = Arrays.stream(RANGE.split(item, 2))
                    .flatMap(end -> dates.date(entry.part(end.strip())).stream())
                    .toList();
            if (ends.size() < 2) {
                all.addAll(ends);
            } else if (ends.get(1).isBefore(ends.get(0))) {
                findings.reject(entry.part(item.strip()), "ends before it begins", "Put the earlier date first.");
            } else {
                ends.get(0).datesUntil(ends.get(1).plusDays(1)).forEach(all::add);
            }
        });
        return all;
    }
}
