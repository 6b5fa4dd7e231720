package dev.laydown.supply;

import java.util.function.Consumer;

/**
 * A day's deliveries of {@code fewest} to {@code most} lots, which all take so many trucks.
 *
 * @param cost their haulage
 * @param premium with {@code slope} for each lot, what their goods cost above the lowest price: see {@link PriceList}
 */
public record Band(long fewest, long most, double cost, int loads, double premium, double slope) {
    public Band(long fewest, long most, double cost, int loads) {
        this(fewest, most, cost, loads, 0, 0);
    }

    /** The haulage and the premium of so many lots. */
    public double price(long lots) {
        return cost + premium + slope * (double) lots;
    }

    /** The same, for a band that was found for one delivery. */
    public double price() {
        return price(fewest);
    }

    Band between(long from, long to) {
        return new Band(from, to, cost, loads, premium, slope);
    }

    /** Offers both together. Beyond the least of each, the lots go where they are cheaper, until that is full. */
    void plus(Band other, Consumer<Band> offer) {
        Band cheap = slope <= other.slope ? this : other;
        Band dear = slope <= other.slope ? other : this;
        double extra = dear.slope - cheap.slope;
        long turn = cheap.most + (extra == 0 ? dear.most : dear.fewest);
        double both = premium + other.premium;
        offer.accept(new Band(
                fewest + other.fewest,
                turn,
                cost + other.cost,
                loads + other.loads,
                both + extra * (double) dear.fewest,
                cheap.slope));
        if (turn < most + other.most) {
            offer.accept(new Band(
                    turn + 1,
                    most + other.most,
                    cost + other.cost,
                    loads + other.loads,
                    both - extra * (double) cheap.most,
                    dear.slope));
        }
    }
}
