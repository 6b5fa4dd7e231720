package dev.laydown.model;

/** Idle days just before an activity's own day {@code before}. */
public record Pause(int before, int length) {
    public static final Pause NONE = new Pause(0, 0);

    /** The idle days that pass before the activity's own day {@code day}. */
    public int idleBefore(int day) {
        return day >= before ? length : 0;
    }
}
