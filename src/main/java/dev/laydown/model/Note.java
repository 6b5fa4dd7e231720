package dev.laydown.model;

/** A problem or a warning: where, what is wrong, and how to mend it. */
public record Note(Place place, String what, String remedy) {
    public Note(String what, String remedy) {
        this(Place.NOWHERE, what, remedy);
    }

    @Override
    public String toString() {
        return ((place.sheet().isEmpty() ? "" : place + ": ") + what + " " + remedy).strip();
    }
}
