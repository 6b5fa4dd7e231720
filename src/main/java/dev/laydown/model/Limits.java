package dev.laydown.model;

/** The largest project that is planned. Anything past these is refused before the search starts. */
public final class Limits {
    public static final int ACTIVITIES = 20_000;
    public static final int MATERIALS = 500;
    public static final int DAYS = 5_000;
    public static final int DELIVERIES_PER_DAY = 100;
    public static final int GATE_LIMIT = 5_000;
    /** Materials times days: the figures of stock that a plan holds. */
    public static final int MATERIAL_DAYS = 1_000_000;

    /** The trucks that the work needs, were they all the largest and full. */
    public static final int TRUCKS = 50_000;

    /** The lines of a plan's new orders. */
    public static final int ORDER_LINES = 200_000;

    /** The days of all the activities' quantity rows together. */
    public static final int DAILY_QUANTITIES = 5_000_000;
    /** A material's total use, stock or largest order. In millionths it still fits a long. */
    public static final long QUANTITY = 1_000_000_000L;

    private Limits() {}
}
