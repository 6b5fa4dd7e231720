package dev.laydown.site;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** How days and money are put into words for this project. */
public record Labels(String project, String currency, String address, Optional<WorkCalendar> calendar) {
    public static final Labels NONE = new Labels("", "", "", Optional.empty());
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);

    public Optional<LocalDate> date(int day) {
        return calendar.map(known -> known.date(day));
    }

    /** "day 12", or "Tue 16 Mar 2027 (day 12)" when there is a calendar. */
    public String day(int day) {
        return date(day).map(date -> date(date) + " (day " + day + ")").orElse("day " + day);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    public String money(BigFraction amount) {
        BigDecimal value = Exact.decimal(amount.abs());
        String digits = String.format(Locale.ROOT, value.scale() > 0 ? "%,.2f" : "%,.0f", value);
        String sign = amount.signum() < 0 ? "-" : "";
        return sign + (currencyLeads() ? currency + digits : (digits + " " + currency).strip());
    }

    /** Signs such as $ stand before the number, codes such as KRW after it. */
    public boolean currencyLeads() {
        return currency.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    }
}
