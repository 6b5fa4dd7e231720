package dev.laydown.supply;

/**
 * How good a plan is. The fields stand in the order of preference, and less is better.
 *
 * @param excess what new orders bring beyond the yards, the gate or a shelf life, or in the place of a pour; a plan with any is not valid
 * @param shortage in days of each material's own use, as are {@code shortfall} and {@code surplus}
 * @param overflow what counted stock and placed orders take beyond the yards
 * @param objective the cost, plus the price of goods beyond the least, of moves and, when re-planning, of changes
 * @param earliness grows the earlier the deliveries come
 * @param cost deliveries and holding; not ranked by itself
 */
public record Score(
        double excess,
        double shortage,
        double shortfall,
        double overflow,
        double objective,
        long delay,
        int pauses,
        double surplus,
        double earliness,
        double cost)
        implements Comparable<Score> {
    private static final double ROUNDING = 1e-12;

    /** Orders two sums, taking those that differ only by floating-point rounding as equal. */
    public static int compare(double a, double b) {
        if (a == b) {
            return 0;
        }
        double margin = ROUNDING * Math.min(Math.abs(a), Math.abs(b));
        return a < b - margin ? -1 : a > b + margin ? 1 : 0;
    }

    /** Whether the plan keeps every hard limit of the yards and the gate. */
    public boolean valid() {
        return excess == 0;
    }

    /** Whether the plan is valid and lacks nothing, though placed orders may overfill a yard. */
    public boolean supplied() {
        return valid() && shortage == 0 && shortfall == 0;
    }

    public boolean ok() {
        return supplied() && overflow == 0;
    }

    /** Whether the plan is OK and no plan can be cheaper, given that no objective is less than {@code bound}. */
    public boolean meets(double bound) {
        return ok() && compare(objective, bound) <= 0;
    }

    /** Whether it supplies the work better than the other, or as well and with no higher objective. */
    public boolean noDearerThan(Score other) {
        int supply = compareSupply(other);
        return supply < 0 || (supply == 0 && compare(objective, other.objective) <= 0);
    }

    /** With a further price in the objective. */
    public Score plus(double price) {
        return new Score(
                excess, shortage, shortfall, overflow, objective + price, delay, pauses, surplus, earliness, cost);
    }

    /** This score, blind to surplus and to how early the deliveries come. */
    public Score withoutTieBreaks() {
        return new Score(excess, shortage, shortfall, overflow, objective, delay, pauses, 0, 0, cost);
    }

    /** Compares only what ranks above the objective. */
    public int compareSupply(Score other) {
        int order = compare(excess, other.excess);
        order = order != 0 ? order : compare(shortage, other.shortage);
        order = order != 0 ? order : compare(shortfall, other.shortfall);
        return order != 0 ? order : compare(overflow, other.overflow);
    }

    @Override
    public int compareTo(Score other) {
        int order = compareSupply(other);
        order = order != 0 ? order : compare(objective, other.objective);
        order = order != 0 ? order : Long.compare(delay, other.delay);
        order = order != 0 ? order : Integer.compare(pauses, other.pauses);
        order = order != 0 ? order : compare(surplus, other.surplus);
        return order != 0 ? order : compare(earliness, other.earliness);
    }
}
