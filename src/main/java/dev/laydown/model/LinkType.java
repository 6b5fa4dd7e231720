package dev.laydown.model;

/** Which end of the predecessor holds which end of the successor. */
public enum LinkType {
    FS(true, false),
    SS(false, false),
    FF(true, true),
    SF(false, true);

    private final boolean fromFinish;
    private final boolean toFinish;

    LinkType(boolean fromFinish, boolean toFinish) {
        this.fromFinish = fromFinish;
        this.toFinish = toFinish;
    }

    public boolean fromFinish() {
        return fromFinish;
    }

    public boolean toFinish() {
        return toFinish;
    }
}
