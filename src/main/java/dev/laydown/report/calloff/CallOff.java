package dev.laydown.report.calloff;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.text.Phrasebook;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one supplier is to bring, in words that can be sent as they are.
 *
 * @param supplier its name, or "the supplier of" goods that have none
 * @param facts the project, the address and so on, each with its label
 * @param requests the changes that it is asked for or has agreed to, a sentence each
 * @param rows every order, and the forecast for four weeks
 * @param later the rest of the forecast
 */
public record CallOff(
        String supplier, Phrasebook words, List<Fact> facts, List<String> requests, List<Row> rows, List<Total> later) {

    /** How far the supplier may count on a delivery. */
    public enum Firmness {
        ORDERED,
        OVERDUE,
        /** Taken as placed, though no PO number was typed. */
        TO_CONFIRM,
        /** The row shows the day and quantity that are asked for. */
        TO_CHANGE,
        CHANGED,
        NEW_ORDER,
        URGENT,
        FORECAST,
        WITHDRAWN
    }

    public record Fact(String label, String text) {}

    /** {@code change} is what the supplier was last told otherwise, or empty; {@code work} is the pour that it is for. */
    public record Row(
            OrderLine line,
            CalendarDay day,
            BigFraction quantity,
            int loads,
            Firmness firmness,
            String change,
            String work) {}

    /** All of one material in one month. */
    public record Total(String month, int material, BigFraction quantity) {}

    /** The heading of each of its pages. */
    public String title(boolean continued) {
        return words.say(continued ? "title.continued" : "title", supplier);
    }
}
