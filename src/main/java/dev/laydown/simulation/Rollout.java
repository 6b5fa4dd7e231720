package dev.laydown.simulation;

import dev.laydown.supply.LoadGroup;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Improves this week's trucks by rollout: each change is played on the same draws, with the reorder rule as the buyer of the
 * later weeks, and is kept if it gains.
 */
final class Rollout {
    /** Enough of a truck to tell that a list was tried before. */
    private record Signature(int group, int day, int key, int lines) {}

    private final SimulatedProject project;
    private final Variations variations;
    private final PairedComparison comparison;
    private final Predicate<Week> allowed;
    private final LongPredicate affordable;
    private final Set<Set<Signature>> tried = new HashSet<>();
    private final Deque<Week> winners = new ArrayDeque<>();
    private long checks;

    /**
     * @param allowed whether the plan as written can have that week
     * @param affordable whether there is work to spare, after so many such checks
     */
    Rollout(
            SimulatedProject project,
            Pours pours,
            PairedComparison comparison,
            Predicate<Week> allowed,
            LongPredicate affordable) {
        this.project = project;
        this.comparison = comparison;
        this.allowed = allowed;
        this.affordable = affordable;
        variations = new Variations(project, pours);
    }

    /** Each week that has led the comparison, the best first. {@code starts} are other ways to begin. */
    List<Week> improve(List<List<Booking>> starts) {
        tried.add(signature(best()));
        List<List<Booking>> fitted = starts.stream()
                .map(start -> week(start).isPresent() ? start : variations.trimmed(start))
                .toList();
        fitted.forEach(this::attempt);
        for (List<Booking> start : fitted) {
            for (LoadGroup group : project.groups) {
                attemptIfAffordable(all -> Variations.crossed(all, start, group));
            }
        }
        for (int before = -1; before < winners.size() && affordable.test(checks); ) {
            before = winners.size();
            variations.of(best()).forEach(variation -> attemptIfAffordable(variation.change()));
        }
        // A move that came with other changes must earn its own price, so this check runs even past the budget.
        for (Booking moved : best().stream().filter(Booking::moved).toList()) {
            attempt(Variations.changed(best(), moved, booking -> booking.on(booking.agreedDay())));
        }
        return List.copyOf(winners);
    }

    private List<Booking> best() {
        return comparison.best().bookings;
    }

    private void attemptIfAffordable(UnaryOperator<List<Booking>> change) {
        if (affordable.test(checks)) {
            attempt(change.apply(best()));
        }
    }

    private void attempt(List<Booking> bookings) {
        List<Booking> keyed = Booking.withCommonRandomNumbers(bookings);
        if (tried.add(signature(keyed))) {
            week(keyed)
                    .filter(unused -> comparison.challenge(new PairedComparison.Entry(keyed, comparison.best().rule)))
                    .ifPresent(winners::push);
        }
    }

    private Optional<Week> week(List<Booking> bookings) {
        checks++;
        return bookings.stream().allMatch(booking -> !booking.open() || booking.load().listed)
                ? Optional.of(Booking.week(project, bookings)).filter(allowed)
                : Optional.empty();
    }

    private static Set<Signature> signature(List<Booking> bookings) {
        Set<Signature> all = new HashSet<>();
        for (Booking one : bookings) {
            all.add(new Signature(one.group().index(), one.day(), one.key(), Arrays.hashCode(one.load().steps)));
        }
        return all;
    }
}
