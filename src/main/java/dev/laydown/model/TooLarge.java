package dev.laydown.model;

/** The project passes one of the {@link Limits} that only planning can tell. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String what;
    private final String remedy;

    public TooLarge(String what, String remedy) {
        super(what + " " + remedy);
        this.what = what;
        this.remedy = remedy;
    }

    public Note note() {
        return new Note(what, remedy);
    }
}
