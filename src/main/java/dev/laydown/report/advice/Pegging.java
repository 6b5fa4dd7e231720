package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.supply.DeliverySlots;
import dev.laydown.supply.Obstacle;
import dev.laydown.supply.Problem;
import dev.laydown.verify.Replay;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Ties each delivery to the work that uses it, by the plan's stock. Stock is used oldest first, and one day's deliveries together. */
public final class Pegging {
    /**
     * Why a new truck comes before the eve of its first use.
     *
     * @param days how many working days before
     * @param safety whether the typed Safety days ask for all of them
     * @param obstacle what keeps it from every later day that would do; {@link Obstacle#NONE} if one of them is free
     */
    public record Earliness(int days, boolean safety, Obstacle obstacle) {}

    private final Site site;
    private final Replay replay;
    private final DeliverySlots slots;

    /** {@code settled} has all the plan's new orders as firm ones. */
    public Pegging(Problem settled, Replay replay) {
        site = settled.site();
        slots = settled.deliverySlots();
        this.replay = replay;
    }

    /** The day on whose morning work first needs the line. It is before the line comes if that is too late, and empty if no work does. */
    public OptionalInt firstUse(OrderLine line) {
        int m = line.material();
        int due = Math.max(0, line.planning().expected().number());
        if (!line.stage().coming() || due < replay.firstDay() || due > replay.lastDay()) {
            return OptionalInt.empty();
        }
        if (!site.materials().get(m).stored()) {
            return Exact.less(replay.stock(m, due).waste(), line.toCome()) ? OptionalInt.of(due) : OptionalInt.empty();
        }
        BigFraction older =
                replay.stock(m, due).closing().subtract(replay.stock(m, due).delivered());
        int day = due;
        while (older.signum() < 0 && day > replay.firstDay()) {
            older = older.add(replay.stock(m, day--).use());
        }
        while (older.signum() >= 0 && day < replay.lastDay()) {
            older = older.subtract(replay.stock(m, ++day).use());
        }
        return older.signum() < 0 ? OptionalInt.of(day) : OptionalInt.empty();
    }

    /** The last day on which the line can come: the eve of its first use, or that day itself for what is not stored. */
    public OptionalInt neededBy(OrderLine line) {
        int eve = site.materials().get(line.material()).stored() ? 1 : 0;
        return firstUse(line).stream().map(day -> day - eve).findFirst();
    }

    /** Empty for a truck that does not come early. */
    public Optional<Earliness> earliness(List<OrderLine> truck) {
        int due = truck.get(0).due();
        int needed = truck.stream()
                .flatMapToInt(line -> neededBy(line).stream())
                .min()
                .orElse(due);
        int latest = truck.stream()
                .flatMapToInt(line -> firstUse(line).stream()
                        .map(day -> day - site.materials().get(line.material()).cover()))
                .min()
                .orElse(due);
        List<Obstacle> obstacles = IntStream.rangeClosed(due + 1, latest)
                .mapToObj(day -> truck.stream()
                        .map(line -> slots.obstacle(line.material(), day, 1))
                        .min(Comparator.naturalOrder())
                        .orElseThrow())
                .toList();
        Obstacle obstacle = obstacles.isEmpty() || obstacles.contains(Obstacle.NONE)
                ? Obstacle.NONE
                : obstacles.get(obstacles.size() - 1);
        return Optional.of(new Earliness(needed - due, latest <= due, obstacle)).filter(early -> early.days() > 0);
    }

    /** What the pour of a line that is not stored still lacks on its day. */
    public BigFraction missing(OrderLine line) {
        int day = line.planning().expected().number();
        boolean pour = line.stage().coming()
                && !site.materials().get(line.material()).stored()
                && day >= replay.firstDay()
                && day <= replay.lastDay();
        return pour ? replay.stock(line.material(), day).shortage() : BigFraction.ZERO;
    }

    /** Whether the line is the last of a stored material, and could be an order step less. */
    public boolean overTheBill(OrderLine line) {
        int m = line.material();
        OrderSizes sizes = site.materials().get(m).sizes();
        return site.materials().get(m).stored()
                && Exact.less(sizes.smallestOrder(sizes.step()), line.quantity())
                && !Exact.less(replay.stock(m, replay.lastDay()).closing(), sizes.step())
                && IntStream.rangeClosed(line.due() + 1, replay.lastDay())
                        .allMatch(day -> replay.stock(m, day).delivered().isZero());
    }
}
