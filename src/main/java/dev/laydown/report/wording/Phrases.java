package dev.laydown.report.wording;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.text.English;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** How the parts of one site are named in a sentence. */
record Phrases(Site site) {
    private static final int MOST_NAMED = 8;
    private static final DateTimeFormatter NEAR = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    Material material(int index) {
        return site.materials().get(index);
    }

    String day(int day) {
        return site.day(day);
    }

    String days(int from, int to) {
        return day(from) + (to > from ? " to " + day(to) : "");
    }

    /** The date alone where there is one, for a table or a supplier. */
    String date(int day) {
        return site.date(day).map(Labels::date).orElse("day " + day);
    }

    String money(BigFraction amount) {
        return site.labels().money(amount);
    }

    /** "12 t of Rebar".  */
    String amount(int material, BigFraction quantity) {
        return material(material).amount(quantity) + " of " + material(material).name();
    }

    /** "PO-17 (12 t of Rebar)". */
    String order(PlacedOrder order) {
        return order.name() + " (" + amount(order.material(), order.quantity()) + ")";
    }

    /** "Wed 14 Apr", for days near enough to need no year. */
    static String near(CalendarDay day) {
        return day.date().map(NEAR::format).orElse("day " + day.number());
    }

    String near(int day) {
        return near(site.calendarDay(day));
    }

    /** "the yard", "the main yard" where there are more, or its name in quotes. */
    String yard(int yard) {
        return yard > 0
                ? "the yard \"" + site.logistics().yards().get(yard).name() + "\""
                : site.logistics().yards().size() > 1 ? "the main yard" : "the yard";
    }

    String space(int yard, BigFraction amount) {
        return site.space(yard, Exact.readable(amount));
    }

    String activity(int index) {
        return site.activities().get(index).label();
    }

    String activities(List<Integer> indexes) {
        return English.some(indexes.stream().map(this::activity).toList(), MOST_NAMED);
    }

    /** " (3.1 %)", or nothing where there is no share to give. */
    static String share(BigFraction part, BigFraction whole) {
        return whole.isZero() || part.isZero()
                ? ""
                : String.format(
                        Locale.ROOT,
                        " (%.1f %%)",
                        100 * part.abs().divide(whole).doubleValue());
    }

    /** What a plan of that status does. */
    static String does(Status status) {
        return switch (status) {
            case OK -> "is OK";
            case YARD_OVERFULL -> "overfills the yard";
            case BELOW_SAFETY_STOCK -> "falls below safety stock";
            case SHORTAGE -> "runs short";
        };
    }

    static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
