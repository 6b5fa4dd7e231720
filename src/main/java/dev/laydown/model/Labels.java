package dev.laydown.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** What the project is called, whom it deals with, and how its money and dates are written. */
public record Labels(String project, String currency, String address, String contact, List<SupplierTerms> suppliers) {
    public static final Labels NONE = new Labels("", "", "", "", List.of());
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);

    /** One that is not listed is paid on delivery, and written to in English. */
    public SupplierTerms supplier(String name) {
        return suppliers.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElse(new SupplierTerms(name, 0, Locale.ENGLISH));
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
