package dev.laydown.supply;

/** What keeps a delivery from coming on a day. */
public enum Obstacle {
    /** It is placed already, or a placed order of its material is being put off past that day. */
    PLACED,
    LEAD_TIME,
    /** The day is no delivery day, or falls in a closure. */
    CLOSED,
    DELIVERIES_PER_DAY,
    GATE,
    YARD_ROOM,
    HOLDING_COST,
    NONE
}
