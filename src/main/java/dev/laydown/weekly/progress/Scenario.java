package dev.laydown.weekly.progress;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Status;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The same workbook with some inputs changed, planned from today beside the plan.
 *
 * @param change what differs, in words
 * @param digests of the changed inputs, by which it is known next time
 * @param figures empty where it could not be planned, and {@code change} then says why
 */
public record Scenario(String name, Kind kind, String change, SavedPlan.Digests digests, Optional<Figures> figures) {

    /** Who asked. */
    public enum Kind {
        /** The user, on the sheet What If. */
        WHAT_IF,
        /** Another supplier's quote. The scenario bears its name. */
        RIVAL,
        YARD_SIZE,
        REMEDY
    }

    /**
     * What a plan comes to.
     *
     * @param otherPrices what the search weighs beside haulage and holding: moves, and goods above the least that they could cost
     * @param proven whether no plan can have a lower objective
     * @param risk what slips are expected to add to it, where they are allowed for
     */
    public record Figures(
            Status status,
            BigFraction goods,
            BigFraction haulage,
            BigFraction holding,
            BigFraction otherPrices,
            int trucks,
            BigFraction peakYard,
            CalendarDay finish,
            boolean proven,
            Optional<BigFraction> risk) {

        public BigFraction cost() {
            return haulage.add(holding);
        }

        public BigFraction wholeCost() {
            return cost().add(goods);
        }
    }

    /** Whether it is shown on the sheet Scenarios. */
    public boolean listed() {
        return kind == Kind.WHAT_IF || kind == Kind.RIVAL;
    }
}
