package dev.laydown.simulation;

/** A truck that is on order in one run. */
public final class Shipment {
    final Load load;
    final int daysLate;
    int due;
    boolean turnedAway;
    boolean received;

    Shipment(Load load, int due, int daysLate) {
        this.load = load;
        this.due = due;
        this.daysLate = daysLate;
    }

    public int due() {
        return due;
    }

    /** Agrees another day with its supplier. */
    public void moveTo(int day) {
        due = day;
    }

    public boolean received() {
        return received;
    }
}
