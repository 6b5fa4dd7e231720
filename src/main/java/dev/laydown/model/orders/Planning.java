package dev.laydown.model.orders;

import dev.laydown.model.CalendarDay;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the plan adds to the terms of one line.
 *
 * @param ordered the day on which it is to be ordered, or was
 * @param expected the day that the plan counts on. It differs from the due day of an order that is late, or is to move
 * @param cost its share of the haulage; 0 once it is placed
 * @param pours the work that it serves, for a material that is not stored
 */
public record Planning(
        CalendarDay ordered, CalendarDay expected, int loads, BigFraction cost, List<Pour> pours, Intent intent) {
    public Planning {
        pours = List.copyOf(pours);
    }

    /** Of a line that no plan has decided on yet. */
    public Planning(CalendarDay ordered, CalendarDay expected, int loads, BigFraction cost, List<Pour> pours) {
        this(ordered, expected, loads, cost, pours, Intent.NONE);
    }

    public Planning withOrdered(CalendarDay other) {
        return new Planning(other, expected, loads, cost, pours, intent);
    }

    public Planning withExpected(CalendarDay other) {
        return new Planning(ordered, other, loads, cost, pours, intent);
    }

    public Planning withPours(List<Pour> other) {
        return new Planning(ordered, expected, loads, cost, other, intent);
    }
}
