package dev.laydown.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds which of this week's trucks are early or small on purpose, by playing each as a plan with no slips would have it. */
final class Precautions {
    private static final int MOST_DAYS_EARLY = 20;

    private final SiteModel model;
    private final PaperPlan paper;
    private final Variations variations;
    private final List<Booking> bookings;
    private final ToDoubleFunction<List<Booking>> meanCost;

    Precautions(SiteModel model, PaperPlan paper, List<Booking> bookings, ToDoubleFunction<List<Booking>> meanCost) {
        this.model = model;
        this.paper = paper;
        this.bookings = bookings;
        this.meanCost = meanCost;
        variations = new Variations(model, paper);
    }

    /** It stops looking once {@code affordable} no longer holds. */
    List<Precaution> find(BooleanSupplier affordable) {
        Bookings orders = new Bookings(model);
        List<Precaution> found = new ArrayList<>();
        double cost = meanCost.applyAsDouble(bookings);
        for (Booking booking : bookings) {
            if (booking.open() && affordable.getAsBoolean()) {
                int latest = latestDay(booking);
                boolean early = latest > booking.day() && meanCost.applyAsDouble(on(booking, latest)) > cost;
                boolean small = larger(booking)
                        .filter(other -> meanCost.applyAsDouble(other) > cost)
                        .isPresent();
                boolean spare = hasSpare(booking);
                if (early || small || spare) {
                    found.add(
                            new Precaution(orders.lines(booking, 0), early ? latest - booking.day() : 0, small, spare));
                }
            }
        }
        return found;
    }

    private List<Booking> on(Booking booking, int day) {
        return Variations.changed(bookings, booking, one -> one.on(day));
    }

    /** The last delivery day on which it could come with no loss of the cover that was typed. */
    private int latestDay(Booking booking) {
        Outlook without = paper.with(bookings.stream().filter(other -> other.key() != booking.key()));
        int latest = booking.day();
        for (int day = booking.day();
                day < Math.min(model.start + without.span(), booking.day() + MOST_DAYS_EARLY);
                day++) {
            for (int j = 0; j < booking.load().quantities.length; j++) {
                Goods goods = booking.fleet().members[j];
                if (booking.load().quantities[j] > 0 && without.lacks(goods, day - model.start, goods.cover())) {
                    return latest;
                }
            }
            latest = booking.fleet().deliversOn(day + 1) ? day + 1 : latest;
        }
        return latest;
    }

    /** Whether a line could be an order step less, and the trucks up to this one would still bring the whole bill. */
    private boolean hasSpare(Booking booking) {
        paper.with(bookings.stream().filter(other -> !other.open() || other.day() <= booking.day()));
        Load load = booking.load();
        return IntStream.range(0, load.quantities.length).anyMatch(j -> {
            Goods goods = load.fleet.members[j];
            return goods.exceeds(load.quantities[j], goods.least())
                    && !goods.exceeds(goods.step(), paper.beyondTheBill(goods))
                    && Double.isFinite(load.fleet.price(load.size - goods.step() * goods.loadPerUnit()));
        });
    }

    /** The trucks with this one filled up, if it then still fits and is cheaper by the unit. */
    private Optional<List<Booking>> larger(Booking booking) {
        Load load = booking.load();
        List<Booking> filled = variations.filledUp(bookings, booking);
        return Optional.of(filled)
                .filter(all -> all.stream()
                        .filter(other -> other.key() == booking.key())
                        .map(Booking::load)
                        .anyMatch(
                                other -> other.price > load.price && other.price / other.size < load.price / load.size))
                .filter(paper::allows);
    }
}
