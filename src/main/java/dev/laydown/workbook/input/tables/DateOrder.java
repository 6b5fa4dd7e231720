package dev.laydown.workbook.input.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.TextDates;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out from all the dates on Activities whether text such as 3/4/27 has its day or its month first. */
public final class DateOrder {
    private static final Pattern NUMERIC =
            Pattern.compile("(?<!\\d)(\\d{1,2})[/.-](\\d{1,2})[/.-](\\d{4}|\\d{1,2})(?!\\d)");
    private static final List<Field> COLUMNS = List.of(
            Field.START,
            Field.FINISH,
            Field.ACTUAL_START,
            Field.ACTUAL_FINISH,
            Field.LATE_FINISH,
            Field.CONSTRAINT_DATE,
            Field.NOT_BEFORE,
            Field.DEADLINE,
            Field.RESUME);

    private final List<Order> possible = new ArrayList<>(List.of(Order.values()));

    /** How to put the three numbers in the order year, month, day. */
    private enum Order {
        DAY_FIRST(3, 2, 1),
        MONTH_FIRST(3, 1, 2),
        YEAR_FIRST(1, 2, 3);

        private final int year;
        private final int month;
        private final int day;

        Order(int year, int month, int day) {
            this.year = year;
            this.month = month;
            this.day = day;
        }

        Optional<LocalDate> read(Entry entry) {
            Matcher parts = NUMERIC.matcher(entry.value().text());
            return !parts.find()
                    ? Optional.empty()
                    : TextDates.readings(entry.text()).stream()
                            .filter(date -> date.getYear() % 100 == Integer.parseInt(parts.group(year)) % 100
                                    && date.getMonthValue() == Integer.parseInt(parts.group(month))
                                    && date.getDayOfMonth() == Integer.parseInt(parts.group(day)))
                            .findFirst();
        }
    }

    public DateOrder(List<Line> lines) {
        lines.stream()
                .flatMap(line -> COLUMNS.stream().filter(line::has).map(line::get))
                .filter(entry -> NUMERIC.matcher(entry.value().text()).find()
                        && !TextDates.readings(entry.text()).isEmpty())
                .forEach(entry -> possible.removeIf(order -> order.read(entry).isEmpty()));
        List<Order> fitting = possible.stream()
                .filter(order -> lines.stream()
                        .filter(line -> !line.get(Field.START).value().text().isEmpty())
                        .allMatch(line -> fitsDuration(line, order)))
                .toList();
        if (!fitting.isEmpty()) {
            possible.retainAll(fitting);
        }
    }

    /** Read the wrong way round, four days' work takes three months. */
    private static boolean fitsDuration(Line line, Order order) {
        Optional<LocalDate> start = order.read(line.get(Field.START));
        Optional<LocalDate> finish = order.read(line.get(Field.FINISH));
        String days = Words.plain(line.get(Field.DURATION).text()).replaceFirst(" ?d(ays?)?\\??$", "");
        if (start.isEmpty() || finish.isEmpty() || !days.matches("[1-9]\\d{0,3}")) {
            return true;
        }
        long span = ChronoUnit.DAYS.between(start.get(), finish.get());
        return span >= 0 && span <= 2L * Integer.parseInt(days) + 14;
    }

    /** The cell, rewritten as 2027-03-04 if it has two readings and the other cells rule out one. */
    public Entry settle(Entry entry) {
        if (!ambiguous(entry)) {
            return entry;
        }
        List<LocalDate> dates = possible.stream()
                .flatMap(order -> order.read(entry).stream())
                .distinct()
                .toList();
        return dates.size() == 1 ? entry.part(dates.get(0).toString()) : entry;
    }

    public static boolean ambiguous(Entry entry) {
        return entry.value().kind() == Value.Kind.TEXT
                && TextDates.readings(entry.text()).size() > 1;
    }
}
