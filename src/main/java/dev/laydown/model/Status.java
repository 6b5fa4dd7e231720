package dev.laydown.model;

/** How well a plan keeps the site supplied, best first. */
public enum Status {
    OK("OK"),
    YARD_OVERFULL("Yard overfull"),
    BELOW_SAFETY_STOCK("Below safety stock"),
    SHORTAGE("Shortage");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
