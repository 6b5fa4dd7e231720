package dev.laydown.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds the cover and the spare room with which the reorder rule does best on this site. */
final class PolicyTuning {
    private static final int USUAL_COVER = 4;
    private static final int MOST_COVER = 10;
    private static final int MOST_SPARE_TENTHS = 3;

    private final SiteModel model;
    private final Pours pours;
    private final List<Booking> given;
    private final Set<PolicyParameters> tried = new HashSet<>();

    /** {@code given} are the trucks that are not the rule's to order. */
    PolicyTuning(SiteModel model, Pours pours, List<Booking> given) {
        this.model = model;
        this.pours = pours;
        this.given = given;
    }

    /** The rule's own orders and moves of this week, and the rule for the later ones. */
    PairedComparison.Entry entry(PolicyParameters habits) {
        ReorderRule rule = new ReorderRule(model, habits);
        SimulatedSite site = new SimulatedSite(model, pours, RandomOutcome.NONE, rule.sight());
        List<Shipment> booked = given.stream().map(site::book).toList();
        List<Booking> ordered = rule.plan(site, model.firstOrderDay(), model.nextPlan, model.programme.finish);
        List<Booking> bookings = new ArrayList<>();
        for (int k = 0; k < booked.size(); k++) {
            Booking booking = given.get(k);
            bookings.add(booking.freedom() == Booking.Freedom.MOVABLE ? booking.on(booked.get(k).due) : booking);
        }
        bookings.addAll(ordered);
        return new PairedComparison.Entry(bookings, rule);
    }

    static PolicyParameters usual(SiteModel model) {
        return PolicyParameters.lean(model).withCover(USUAL_COVER).withPatience(2);
    }

    /** Tries the {@code others}, and then changes one habit at a time, for as long as that gains and {@code affordable} holds. */
    PolicyParameters improve(PairedComparison contest, List<PolicyParameters> others, BooleanSupplier affordable) {
        Predicate<PolicyParameters> better =
                habits -> affordable.getAsBoolean() && tried.add(habits) && contest.challenge(unpriced(habits));
        Supplier<PolicyParameters> best = () -> contest.best().rule.habits();
        tried.add(best.get());
        for (PolicyParameters other : others) {
            if (tried.add(other)) {
                contest.challenge(unpriced(other));
            }
        }
        climb(
                best.get().cover().stream().reduce(1, Math::max),
                1,
                days -> better.test(best.get().withCover(days)));
        climb(best.get().patience(), 0, days -> better.test(best.get().withPatience(days)));
        climb(
                0,
                0,
                tenths -> tenths <= MOST_SPARE_TENTHS && better.test(best.get().withYardShare(1 - tenths / 10.0)));
        for (Fleet fleet : model.fleets) {
            climb(
                    best.get().cover().get(fleet.index),
                    1,
                    days -> better.test(best.get().withCover(fleet, days)));
        }
        return best.get();
    }

    /** The rule moves trucks freely in later weeks, so its habits are judged with no price on this week's moves either. */
    PairedComparison.Entry unpriced(PolicyParameters habits) {
        PairedComparison.Entry entry = entry(habits);
        return new PairedComparison.Entry(
                entry.bookings.stream().map(Booking::agreed).toList(), entry.rule);
    }

    /** Goes up from the start while that gains, and otherwise down. */
    private static void climb(int start, int least, IntPredicate gains) {
        int at = start;
        while (at < MOST_COVER && gains.test(at + 1)) {
            at++;
        }
        while (at <= start && at > least && gains.test(at - 1)) {
            at--;
        }
    }
}
