package dev.laydown.model;

/** The cells that the planner's warnings and remedies point at. */
public interface Places {
    Places UNKNOWN = (topic, index) -> Place.NOWHERE;

    /** A kind of cell. The index beside it is that of the activity, material or yard, and 0 for a setting. */
    enum Topic {
        /** By yard: its capacity at the start. */
        YARD_CAPACITY,
        /** By change of capacity, counted through the yards in order. */
        YARD_CHANGE,
        STATUS_DATE,
        FLOAT_RESERVE,
        ALLOW_SPLITTING,
        ASSUME_PROGRESS,
        ACTUAL_START,
        REMAINING_DAYS,
        STOCK_ON_HAND,
        MINIMUM_ORDER,
        SAFETY_DAYS,
        SUPPLIER,
        LEAD_TIME,
        DELIVERIES_PER_DAY,
        DELIVERY_DAYS,
        STORED,
        GATE_LIMIT,
        MOVES,
        DEADLINE,
        /** By crew. */
        CREW_AVAILABLE,
        /** By closure. */
        CLOSURE,
        /** By placed order, as the workbook lists them. */
        PLACED_ORDER
    }

    Place of(Topic topic, int index);
}
