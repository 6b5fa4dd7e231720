package dev.laydown.model.orders;

/** The life of an order, from planned to closed. */
public enum Stage {
    PLANNED,
    /** Still to place, on a day or in a quantity that the buyer chose: a firm planned order. */
    FIRM,
    /** Its order day passed with no PO number, so the plan does without it. */
    MISSED,
    /** Its order day passed with no PO number, and it is taken as placed because progress is assumed. */
    ASSUMED,
    PLACED,
    /** Due by the status date, and not all received. */
    OVERDUE,
    /** {@link #ASSUMED}, and due by the status date. */
    ASSUMED_DELIVERED,
    DELIVERED,
    CANCELLED;

    /** Whether it is a new order of the plan. */
    public boolean toPlace() {
        return this == PLANNED || this == FIRM;
    }

    public boolean assumed() {
        return this == ASSUMED || this == ASSUMED_DELIVERED;
    }

    /** Whether the buyer has said that it was placed, so that it has a row on Placed Orders. */
    public boolean onRecord() {
        return !toPlace() && !assumed() && this != MISSED;
    }

    /** Whether a supplier owes some of it. */
    public boolean awaited() {
        return this == ASSUMED || this == PLACED || this == OVERDUE;
    }

    public boolean delivered() {
        return this == DELIVERED || this == ASSUMED_DELIVERED;
    }

    /** Whether the plan counts on more of it. */
    public boolean coming() {
        return toPlace() || awaited();
    }

    /** Whether it has a row on the Order Table. */
    public boolean listed() {
        return coming() || delivered();
    }
}
