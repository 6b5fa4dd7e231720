package dev.laydown.report.advice;

import dev.laydown.model.Status;
import dev.laydown.verify.Replay;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a plan is measured against.
 *
 * @param baseline the early schedule with the ordering rule
 * @param unmoved the early schedule with the method's own ordering
 * @param costWithoutCover of the plan's own schedule, ordered like that with no allowance for slips
 * @param bound a cost that no OK plan can beat
 * @param optimal whether the plan is OK, and its cost with the price of its moves is at the bound
 * @param addedLateness the working days that the moves are likely to add to the finish
 */
public record Comparison(
        Replay baseline,
        Unmoved unmoved,
        BigFraction costWithoutCover,
        BigFraction bound,
        boolean optimal,
        double addedLateness) {
    /**
     * The plan with no moves.
     *
     * @param rough whether it was planned with no search, as it is when re-planning
     */
    public record Unmoved(Status status, BigFraction cost, boolean rough) {}
}
