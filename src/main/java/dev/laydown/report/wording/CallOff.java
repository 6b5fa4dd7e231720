package dev.laydown.report.wording;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Strings;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one supplier is to bring, in words that can be sent as they are.
 *
 * @param supplier its name, or "the supplier of" a material that has none
 * @param requests the changes that it is asked for, a sentence each
 */
public record CallOff(String supplier, List<String> requests, List<Row> rows) {
    private static final String TITLE = "Call-off for ";
    private static final String CONTINUED = " (continued)";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d", Locale.ENGLISH);
    private static final DateTimeFormatter DAY_AND_MONTH = DateTimeFormatter.ofPattern("EEE d MMMM", Locale.ENGLISH);

    /** How far the supplier may count on a delivery. */
    public enum Firmness {
        ORDERED("Ordered"),
        OVERDUE("Overdue"),
        /** Taken as placed, though no PO number was typed. */
        TO_CONFIRM("To confirm"),
        /** The row shows the day and quantity that are asked for. */
        TO_CHANGE("Please change"),
        NEW_ORDER("New order"),
        FORECAST("Forecast"),
        WITHDRAWN("Do not bring");

        private final String label;

        Firmness(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** {@code change} is what the supplier was last told otherwise, or empty; {@code work} is the pour that it is for. */
    public record Row(
            OrderLine line,
            CalendarDay day,
            BigFraction quantity,
            int loads,
            Firmness firmness,
            String change,
            String work) {}

    /** One for each supplier with something to bring or to hold back, in the order of the materials. */
    public static List<CallOff> of(Plan plan) {
        Site site = plan.site();
        Function<OrderLine, String> supplier = line -> supplier(site.materials().get(line.material()));
        Map<String, List<Row>> rows =
                new CallOffRows(plan).all().stream().collect(Collectors.groupingBy(row -> supplier.apply(row.line())));
        ActionWords words = new ActionWords(plan);
        return site.materials().stream()
                .map(CallOff::supplier)
                .distinct()
                .filter(rows::containsKey)
                .map(name -> new CallOff(
                        name,
                        plan.followUps().stream()
                                .filter(action -> supplier.apply(action.head()).equals(name))
                                .map(action -> request(action, words.goods(action)))
                                .toList(),
                        rows.getOrDefault(name, List.of())))
                .toList();
    }

    /** The heading of each of its pages. */
    public String title(boolean continued) {
        return TITLE + supplier + (continued ? CONTINUED : "");
    }

    /** The supplier, if the text is such a heading. */
    public static Optional<String> supplierIn(String title) {
        return Optional.of(title)
                .filter(text -> text.startsWith(TITLE))
                .map(text -> Strings.CS.removeEnd(text.substring(TITLE.length()), CONTINUED));
    }

    /** Who brings the material. */
    public static String supplier(Material material) {
        return material.sourcing().supplier().isEmpty()
                ? "the supplier of " + material.groupName()
                : material.sourcing().supplier();
    }

    private static String request(Action action, String goods) {
        CalendarDay due = action.head().terms().due();
        String when = action.to()
                .map(to -> "from " + (sameMonth(due, to) ? DAY.format(due.date().orElseThrow()) : date(due)) + " to "
                        + date(to))
                .orElse("");
        return action.head().name() + ": "
                + switch (action.kind()) {
                    case MOVE -> "please move " + when + " (" + goods + ").";
                    case SPLIT -> "please move " + goods + " " + when + ", and bring the rest as listed.";
                    case CUT -> "please cut the delivery of " + date(due) + " to " + goods + ".";
                    case CANCEL -> "please cancel " + goods + ", due on " + date(due) + ".";
                    case CHASE ->
                        goods + " was due on " + date(due) + " and has not come. Please confirm that it comes on "
                                + date(action.to().orElseThrow()) + ".";
                    case PLACE -> "please bring " + goods + " on " + date(due) + ".";
                };
    }

    private static boolean sameMonth(CalendarDay one, CalendarDay other) {
        return one.date().isPresent()
                && one.date().map(YearMonth::from).equals(other.date().map(YearMonth::from));
    }

    private static String date(CalendarDay day) {
        return day.date().map(DAY_AND_MONTH::format).orElse("day " + day.number());
    }
}
