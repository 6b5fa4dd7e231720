package dev.laydown.simulation;

/**
 * A truck of a stored material that a run starts with.
 *
 * @param key picks its luck, so that it is as late on one day as it would be on another
 * @param agreedDay of a placed truck that may be moved: the day that its supplier expects
 */
record Booking(Load load, int day, int key, Freedom freedom, int agreedDay) {

    private static final int KEYS_OF_A_WEEK = 7;
    private static final int KEYS_OF_A_FLEET = 151;

    /** What may still be chosen about it. */
    enum Freedom {
        /** Placed, and to be taken on its day. */
        PLACED,
        /** Placed, and far enough ahead to be moved. */
        MOVABLE,
        /** A new order that stays as it is. */
        FIRM,
        /** A new order of this week. */
        OPEN
    }

    static Booking open(Load load, int day, int key) {
        return new Booking(load, day, key, Freedom.OPEN, day);
    }

    /**
     * The key of a fleet's nth new truck of the week, which is 0 for this one. Those of placed and firm trucks are
     * negative.
     */
    static int key(Fleet fleet, int week, int nth) {
        return KEYS_OF_A_FLEET * fleet.index + KEYS_OF_A_WEEK * week + nth;
    }

    /** As if its supplier had agreed to its day. */
    Booking agreed() {
        return new Booking(load, day, key, freedom, day);
    }

    boolean placed() {
        return freedom == Freedom.PLACED || freedom == Freedom.MOVABLE;
    }

    boolean open() {
        return freedom == Freedom.OPEN;
    }

    boolean moved() {
        return freedom == Freedom.MOVABLE && day != agreedDay;
    }

    Fleet fleet() {
        return load.fleet;
    }

    Booking on(int other) {
        return new Booking(load, other, key, freedom, agreedDay);
    }
}
