package dev.laydown.simulation;

/** What one truck carries: a quantity for each member of its fleet, which is 0 for those that have no line. */
final class Load {
    final Fleet fleet;
    final double[] quantities;

    /** In the unit of the trucks' sizes. */
    final double size;

    final double price;

    Load(Fleet fleet, double[] quantities) {
        this.fleet = fleet;
        this.quantities = quantities;
        double sum = 0;
        for (int j = 0; j < quantities.length; j++) {
            sum += quantities[j] * fleet.members[j].loadPerUnit();
        }
        size = sum;
        double listed = fleet.price(sum);
        // A placed order may be of a size that no truck is listed for.
        price = Double.isFinite(listed) ? listed : fleet.haulage(sum);
    }

    /** The space that it takes in the yard. */
    double space(int yard) {
        double space = 0;
        for (int j = 0; j < quantities.length; j++) {
            space += fleet.members[j].yard() == yard ? quantities[j] * fleet.members[j].space() : 0;
        }
        return space;
    }

    /** The longest of its lines'. */
    int leadTime() {
        int lead = 0;
        for (int j = 0; j < quantities.length; j++) {
            lead = quantities[j] > 0 ? Math.max(lead, fleet.members[j].leadTime()) : lead;
        }
        return lead;
    }
}
