package dev.laydown.simulation;

import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds the cover and the spare room with which the reorder rule does best on this site, by coordinate search. */
final class PolicyTuning {
    private static final int USUAL_COVER = 4;
    private static final int USUAL_PATIENCE = 2;
    private static final int MOST_COVER = 10;
    private static final int MOST_SPARE_TENTHS = 3;

    private final SimulatedProject project;
    private final Pours pours;
    private final List<Booking> given;

    /** {@code given} are the trucks that are not the rule's to order. */
    PolicyTuning(SimulatedProject project, Pours pours, List<Booking> given) {
        this.project = project;
        this.pours = pours;
        this.given = given;
    }

    static PolicyParameters usual(Problem problem) {
        return PolicyParameters.lean(problem).withCover(USUAL_COVER).withPatience(USUAL_PATIENCE);
    }

    /** The rule's own orders and moves of this week, and the rule for the later ones. */
    PairedComparison.Entry entry(PolicyParameters parameters) {
        ReorderRule rule = new ReorderRule(project, parameters);
        SimulatedSite site = new SimulatedSite(project, pours, RandomOutcome.NONE, rule.sight());
        List<Shipment> booked = given.stream().map(site::book).toList();
        List<Booking> bookings = new ArrayList<>(
                rule.plan(site, project.problem.site().statusDate(), project.nextPlan, project.programme.finish));
        for (int k = 0; k < booked.size(); k++) {
            Booking booking = given.get(k);
            bookings.add(booking.freedom() == Booking.Freedom.MOVABLE ? booking.on(booked.get(k).due) : booking);
        }
        return new PairedComparison.Entry(bookings, rule);
    }

    /** Changes one parameter at a time, for as long as that gains and {@code affordable} holds. */
    PolicyParameters improve(PairedComparison comparison, BooleanSupplier affordable) {
        Supplier<PolicyParameters> best = () -> comparison.best().rule.parameters();
        Set<PolicyParameters> tried = new HashSet<>(Set.of(best.get()));
        Predicate<PolicyParameters> better =
                other -> affordable.getAsBoolean() && tried.add(other) && comparison.challenge(entry(other));
        climb(USUAL_COVER, 1, days -> better.test(best.get().withCover(days)));
        climb(USUAL_PATIENCE, 0, days -> better.test(best.get().withPatience(days)));
        climb(
                0,
                0,
                tenths -> tenths <= MOST_SPARE_TENTHS && better.test(best.get().withYardShare(1 - tenths / 10.0)));
        for (LoadGroup group : project.groups.length > 1 ? project.groups : new LoadGroup[0]) {
            climb(
                    best.get().cover().get(group.index()),
                    1,
                    days -> better.test(best.get().withCover(group, days)));
        }
        return best.get();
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
