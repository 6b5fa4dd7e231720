package dev.laydown.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Improves this week's trucks by rollout: each change is played to the horizon on the same draws, with the reorder rule
 * as the buyer of the later weeks, and is kept if it gains.
 */
final class Rollout {
    private record Truck(int fleet, int day, boolean open, int lines) {}

    private final SiteModel model;
    private final PaperPlan paper;
    private final Variations variations;
    private final PairedComparison contest;
    private final DoubleSupplier spent;
    private final Set<Map<Truck, Long>> tried = new HashSet<>();
    private final Deque<List<Booking>> winners = new ArrayDeque<>();

    /** {@code spent} is the share of the allowed work that is gone. */
    Rollout(SiteModel model, PaperPlan paper, PairedComparison contest, DoubleSupplier spent) {
        this.model = model;
        this.paper = paper;
        this.contest = contest;
        this.spent = spent;
        variations = new Variations(model, paper);
    }

    /** Each list of trucks that has led the contest, the best first. {@code starts} are other ways to begin. */
    List<List<Booking>> improve(List<List<Booking>> starts) {
        tried.add(trucks(best()));
        List<List<Booking>> trimmed = starts.stream()
                .map(start ->
                        paper.allowsThisWeek(start) || spent.getAsDouble() > 1 ? start : variations.trimmed(start))
                .toList();
        trimmed.forEach(this::attempt);
        for (List<Booking> start : trimmed) {
            for (Fleet fleet : model.fleets) {
                attemptIfAffordable(() -> Variations.crossed(best(), start, fleet));
            }
        }
        for (int before = -1; before < winners.size() && spent.getAsDouble() < 1; ) {
            before = winners.size();
            variations
                    .of(best())
                    .forEach(variation ->
                            attemptIfAffordable(() -> variation.change().apply(best())));
        }
        // A move that came with other changes must earn its own price. That is worth some overtime.
        for (Booking moved : best().stream().filter(Booking::moved).toList()) {
            if (spent.getAsDouble() < 2) {
                attempt(Variations.changed(best(), moved, booking -> booking.on(booking.agreedDay())));
            }
        }
        return List.copyOf(winners);
    }

    private List<Booking> best() {
        return contest.best().bookings;
    }

    private void attemptIfAffordable(Supplier<List<Booking>> bookings) {
        if (spent.getAsDouble() < 1) {
            attempt(bookings.get());
        }
    }

    private void attempt(List<Booking> bookings) {
        if (tried.add(trucks(bookings)) && paper.allowsThisWeek(bookings)) {
            List<Booking> keyed = withCommonRandomNumbers(bookings);
            if (contest.challenge(new PairedComparison.Entry(keyed, contest.best().rule))) {
                winners.push(keyed);
            }
        }
    }

    /** A fleet's nth new truck has the same luck in every entry, so that entries differ by their merits alone. */
    static List<Booking> withCommonRandomNumbers(List<Booking> bookings) {
        Map<Integer, Integer> turns = new HashMap<>();
        return bookings.stream()
                .sorted(Comparator.comparingInt(Booking::day))
                .map(booking -> booking.open()
                        ? Booking.open(
                                booking.load(),
                                booking.day(),
                                Booking.key(
                                        booking.fleet(), 0, turns.merge(booking.fleet().index, 1, Integer::sum) - 1))
                        : booking)
                .toList();
    }

    private static Map<Truck, Long> trucks(List<Booking> bookings) {
        return bookings.stream()
                .map(booking -> new Truck(
                        booking.fleet().index,
                        booking.day(),
                        booking.open(),
                        Arrays.hashCode(booking.load().quantities)))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }
}
