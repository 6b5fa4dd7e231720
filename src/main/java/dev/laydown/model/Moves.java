package dev.laydown.model;

/** How freely work may be moved. */
public enum Moves {
    /** The early schedule stands, and only the orders are planned. */
    NONE("None"),
    /** Each move, and the risk of a late finish, has a price. */
    CAREFUL("Careful"),
    /** Float is free, unless a price is typed. */
    CHEAPEST("Cheapest");

    private final String label;

    Moves(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
