package dev.laydown.simulation;

import dev.laydown.model.Site;
import java.util.List;

/**
 * How a plan is likely to turn out, from draws that were not used to choose it.
 *
 * @param unprepared the same for the plan that allows for nothing
 * @param yards for each yard, the range that its use is likely to stay in
 *
 */
public record Prospects(Figures plan, Figures unprepared, int draws, List<YardRange> yards) {
    /** The chance of waiting is for so many working days. */
    public static final int NEAR_DAYS = 4 * Site.WEEK;

    /**
     * Of one way of ordering, over the rest of the project.
     *
     * @param chanceOfWaiting that any work stands for material in the next four weeks, from 0 to 1
     * @param likelyFinish the day that is met in four draws of five
     */
    public record Figures(double expectedCost, double chanceOfWaiting, int likelyFinish) {}

    /** By day from {@code firstDay}: on each, the space taken is from low to high in four draws of five. Past the last that was played, both are NaN. */
    public record YardRange(int firstDay, List<Double> low, List<Double> high) {
        public double lowOn(int day) {
            return day - firstDay < low.size() ? low.get(day - firstDay) : Double.NaN;
        }

        public double highOn(int day) {
            return day - firstDay < high.size() ? high.get(day - firstDay) : Double.NaN;
        }
    }
}
