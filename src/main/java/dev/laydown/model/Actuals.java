package dev.laydown.model;

/** How far an activity had come at the close of the status date. */
public sealed interface Actuals {
    Actuals NONE = new NotStarted();

    /** No work done. */
    record NotStarted() implements Actuals {}

    /**
     * Started and not finished.
     *
     * @param remaining the working days left, or 0 for the duration less the days elapsed
     * @param pause counted in the days left
     */
    record Underway(int start, int remaining, Pause pause) implements Actuals {}

    /** Done. A milestone's start and finish are both the day at whose close it fell. */
    record Finished(int start, int finish) implements Actuals {}
}
