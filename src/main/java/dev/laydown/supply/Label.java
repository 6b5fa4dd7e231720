package dev.laydown.supply;

import org.jspecify.annotations.Nullable;

/** One way to have supplied a group up to some day, and how good it is. Not to be changed once it is in a {@link Beam}. */
final class Label {
    /** Lacks are summed by adding and taking away, and this much is rounding. */
    private static final double ROUNDING = 1e-9;

    /** A day's delivery, and all before it. {@code steps} are those so far, and {@code due} the days until which they last, by line. */
    record Delivery(
            int day, long[] steps, int[] due, @Nullable Delivery before) {}

    Delivery last;
    double shortage;
    double shortfall;
    double cost;
    double surplus;
    double earliness;

    /** What the load bought so far is worth in haulage, so that labels with slightly different loads compare. */
    double credit;

    /** The load bought so far that will soon be needed. */
    double useful;

    /** The space that its stock takes today. */
    double space;

    /** The first day on which some line needs more. */
    int due;

    /** Tells labels with different steps apart. */
    long hash;

    /** Whether its last delivery was that of the plan to keep to. */
    boolean kept;

    Label(Delivery last) {
        this.last = last;
    }

    /** Takes all the figures of the other, and this delivery. */
    Label set(Label other, Delivery delivery) {
        last = delivery;
        shortage = other.shortage;
        shortfall = other.shortfall;
        cost = other.cost;
        surplus = other.surplus;
        earliness = other.earliness;
        credit = other.credit;
        useful = other.useful;
        space = other.space;
        due = other.due;
        hash = other.hash;
        kept = other.kept;
        return this;
    }

    int compareLacks(Label other) {
        return Math.abs(shortage - other.shortage) > ROUNDING
                ? Double.compare(shortage, other.shortage)
                : Math.abs(shortfall - other.shortfall) > ROUNDING ? Double.compare(shortfall, other.shortfall) : 0;
    }

    boolean lacks() {
        return shortage > ROUNDING || shortfall > ROUNDING;
    }

    /** The order of preference, for labels at the end of a span. */
    boolean beats(Label other) {
        int order = compareLacks(other);
        order = order != 0 ? order : Score.compare(cost, other.cost);
        order = order != 0 ? order : Score.compare(surplus, other.surplus);
        return order != 0 ? order < 0 : earliness < other.earliness;
    }

    /** For labels on the way: of two that cost the same, the one that lasts longer and then takes less room. */
    boolean promisesMoreThan(Label other) {
        int order = compareLacks(other);
        order = order != 0 ? order : Score.compare(cost + other.credit, other.cost + credit);
        order = order != 0 ? order : Integer.compare(other.due, due);
        order = order != 0 ? order : Score.compare(space, other.space);
        return order != 0 ? order < 0 : beats(other);
    }
}
