package dev.laydown.supply;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the deliveries of one group of shared trucks, as a beam search through the days. A state is the steps bought of
 * every member. Those are far too many, so labels of about the same load compete, and {@link TruckFilling} proposes the
 * next trucks. A very small group is searched completely. The deliveries in hand are always among those weighed.
 */
public final class GroupPath {
    /** The steps of work for one pass over all the groups' days: in annealing, for a plan's orders, and for the last plan's. */
    private static final double ROUGH = 1.5e5;

    private static final double QUICK = 8e5;
    private static final double THOROUGH = 4e7;

    /** The most states, over all days, that are searched completely. */
    private static final double FEW_STATES = 40_000;

    private static final int FEWEST_CELLS = 4;
    private static final int MOST_CELLS = 72;
    private static final int MOST_PLACES = 4;

    /** Stock is built up to this many trucks ahead of what is needed. */
    private static final double AHEAD = 1.5;

    private final LoadGroup group;
    private final ReferencePlan reference;
    private final GroupTerms terms;
    private final GroupNeeds needs;
    private final GroupDay today;
    private final long[][] bought;
    private final boolean pinned;
    private final boolean thorough;
    private final Label start;
    private final TruckDraft draft;
    private final TruckFilling filling;
    private final Beam.Breadth breadth;
    private final Beam beam;

    /** By line: all that it could be of use to buy. */
    private final long[] ever;

    private long[] keptToday = {};
    private long work;

    /** {@code bought} holds the deliveries in hand. What is bought by {@code to} stays, unless that is the horizon. */
    public GroupPath(
            Problem problem,
            ReferencePlan reference,
            LoadGroup group,
            GroupTerms terms,
            long[][] used,
            long[][] bought,
            int from,
            int to,
            boolean thorough) {
        this.group = group;
        this.reference = reference;
        this.terms = terms;
        this.bought = bought;
        pinned = to < problem.horizon();
        needs = new GroupNeeds(group, terms, used, bought, from, to, pinned);
        today = new GroupDay(group, terms, needs, used);
        long[] steps = from == 0 ? new long[group.size()] : inHand(from - 1);
        start = new Label(new Label.Delivery(
                from - 1,
                steps,
                IntStream.range(0, steps.length)
                        .map(k -> needs.due(k, steps[k]))
                        .toArray(),
                null));
        draft = new TruckDraft(today, start);
        filling = new TruckFilling(today, start, candidate -> offer(candidate, false));
        ever = new long[steps.length];
        long minimum = Math.max(
                group.tariff().highestMinimum(),
                group.prices().highestBreak(group.tariff().most(1)));
        Arrays.setAll(
                ever, k -> needs.steps(k, to) + Math.max(group.fewest(k), Whole.divideUp(minimum, group.lots(k))));
        this.thorough = thorough;
        breadth = breadth(problem);
        beam = new Beam(breadth, today.priced);
        work = 10L * group.size() * (to - from + 1);
    }

    /** As wide as the work allows that falls to each of the group's days. */
    private Beam.Breadth breadth(Problem problem) {
        double states =
                Arrays.stream(ever).asDoubleStream().reduce(problem.horizon() + 1.0, (all, steps) -> all * (steps + 1));
        if (thorough && states <= FEW_STATES) {
            return new Beam.Breadth(251, 24, true);
        }
        double groupDays = (problem.horizon() - problem.firstDay() + 1.0)
                * problem.groups().stream().filter(LoadGroup::shared).count();
        double trucks = Math.min(group.mostLoads(), needs.load(needs.to) / today.truck / (needs.to - needs.from + 1));
        double perDay =
                (thorough ? THOROUGH : today.penalised() ? ROUGH : QUICK) / groupDays / Math.max(1, trucks * trucks);
        double perLabel = 8.0 * group.size();
        int cells = (int) Math.max(
                FEWEST_CELLS, Math.min(MOST_CELLS, (Math.sqrt(perLabel * perLabel + 16 * perDay) - perLabel) / 8));
        int places = (int) Math.min(thorough ? MOST_PLACES : 2, perDay / cells / (perLabel + 4 * cells));
        return new Beam.Breadth(cells, Math.max(reference.price() > 0 ? 2 : 1, places), false);
    }

    private long[] inHand(int day) {
        long[] steps = new long[group.size()];
        Arrays.setAll(steps, k -> bought[group.material(k)][day] / group.step(k));
        return steps;
    }

    public long work() {
        return work + filling.work();
    }

    /**
     * Writes the best deliveries that it finds into the members' rows.
     *
     * @param safe whether only deliveries that hold the safety stock will do
     * @return false, with nothing changed, when it finds none
     */
    public boolean solve(boolean safe) {
        Label best = search(true);
        if (!safe && (best == null || (thorough && best.lacks()))) {
            // Lacking more at first may be the way to lack less later.
            best = better(best, search(false));
        }
        if (best == null || (safe && best.lacks())) {
            return false;
        }
        int until = needs.to + 1;
        for (Label.Delivery delivery = best.last; delivery != null; delivery = delivery.before()) {
            int first = Math.max(needs.from, delivery.day());
            for (int k = 0; k < group.size(); k++) {
                Arrays.fill(bought[group.material(k)], first, until, delivery.steps()[k] * group.step(k));
            }
            until = first;
        }
        return true;
    }

    private static @Nullable Label better(@Nullable Label one, @Nullable Label other) {
        return one == null || (other != null && other.beats(one)) ? other : one;
    }

    private @Nullable Label search(boolean leastLacking) {
        List<Label> labels = List.of(start);
        Label follower = start;
        // Buying nothing always fits, so it is the way on when all else has run into a full yard.
        Label idle = start;
        for (int day = needs.from; day <= needs.to; day++) {
            turnTo(day, labels, leastLacking);
            long[] target = inHand(day);
            boolean delivers = !Arrays.equals(target, day == needs.from ? start.last.steps() : inHand(day - 1));
            int nextOpen = nextOpen(day);
            for (Label label : labels) {
                expand(label, delivers ? target : null, nextOpen);
            }
            follower = follower == null ? null : follow(follower, delivers ? target : null);
            labels = beam.labels(leastLacking);
            if (labels.isEmpty() && idle != null) {
                expand(idle, null, nextOpen);
                labels = beam.labels(leastLacking);
            }
            idle = idle != null && draft.begin(idle) ? keep(draft, false) : null;
        }
        Label best = null;
        for (Label label :
                Stream.concat(Stream.ofNullable(follower), labels.stream()).toList()) {
            best = !pinned || Arrays.equals(label.last.steps(), needs.limit) ? better(best, label) : best;
        }
        return best;
    }

    private int nextOpen(int day) {
        int next = day + 1;
        while (next <= needs.to && terms.freeLoads(next) == 0) {
            next++;
        }
        return next;
    }

    private void turnTo(int day, List<Label> labels, boolean leastLacking) {
        today.turnTo(day);
        double top = needs.loadAhead(day) + AHEAD * today.truck;
        int last = day;
        while (last < needs.to && needs.load(last) < top) {
            last++;
        }
        today.lookAheadTo(last);
        double held = 0;
        for (Label label : labels) {
            held = Math.max(held, label.useful);
        }
        double reach = day == needs.from ? top : held + today.truck * Math.max(1, terms.loads(day));
        double below = today.truck * (!leastLacking ? 1 : today.penalised() ? 0.15 : 0);
        beam.reset(
                Math.min(needs.load(day), reach - today.truck) - below,
                Math.min(Math.min(top, reach), needs.load(last)));
        filling.turnTo(last, beam.cell());
        keptToday = reference.price() > 0 ? reference.steps(group, day) : keptToday;
        work += 20L * group.size() + (long) breadth.cells() * breadth.places();
    }

    /** Offers the label's ways through the day. {@code target} is what the plan in hand has bought, if it delivers today. */
    private void expand(Label label, long @Nullable [] target, int nextOpen) {
        work += 8L * group.size();
        if (!draft.begin(label)) {
            return;
        }
        offer(draft, false);
        int loads = today.loads;
        if (loads == 0) {
            return;
        }
        boolean urgent = draft.firstDue() < nextOpen || draft.useful() < needs.loadAhead(today.day);
        if (breadth.complete()) {
            filling.tryEvery(draft, 0, ever);
        } else if (urgent || draft.useful() < needs.loadAhead(today.day) + (AHEAD - 1) * today.truck) {
            filling.tryByNeed(draft, loads, urgent);
            if (loads > 1 && group.limitsLines() && draft.begin(label)) {
                filling.tryByNeed(draft, 1, urgent);
            }
            long[] hoard = needs.hoard(today.day);
            if (hoard != null && draft.begin(label)) {
                filling.tryHoarding(draft, hoard, loads);
            }
        }
        if (target != null && draft.begin(label)) {
            filling.catchUp(draft, target);
            offer(draft, reference.price() > 0);
        }
        if (group.load(keptToday) > 0 && draft.begin(label)) {
            long[] again = new long[keptToday.length];
            Arrays.setAll(again, k -> label.last.steps()[k] + keptToday[k]);
            filling.catchUp(draft, again);
            offer(draft, true);
        }
    }

    /** The label that keeps to the deliveries in hand, as far as they can come. */
    private @Nullable Label follow(Label label, long @Nullable [] target) {
        if (!draft.begin(label)) {
            return null;
        }
        if (target != null) {
            filling.catchUp(draft, target);
            if (Double.isInfinite(draft.haulage(draft.needsPacking()))) {
                draft.begin(label);
            }
        }
        offer(draft, reference.price() > 0);
        return keep(draft, false);
    }

    private Label keep(TruckDraft candidate, boolean kept) {
        candidate.weigh(candidate.haulage(candidate.needsPacking()) + changePrice(candidate), kept);
        return candidate.label();
    }

    private double changePrice(TruckDraft candidate) {
        for (int k = 0; k < keptToday.length; k++) {
            if (candidate.line(k) != keptToday[k]) {
                return reference.priceOn(today.day);
            }
        }
        return 0;
    }

    /** Packing is slow, so it is left until the label would win a place at the tariff's price. */
    private void offer(TruckDraft candidate, boolean kept) {
        work += 15;
        double change = changePrice(candidate);
        double haulage = candidate.haulage(false);
        int place = Double.isInfinite(haulage) ? -1 : beam.placeFor(candidate.weigh(haulage + change, kept));
        if (place >= 0 && candidate.needsPacking()) {
            work += 40L
                    * group.size()
                    * Whole.divideUp(candidate.load, group.tariff().most(1));
            haulage = candidate.haulage(true);
            place = Double.isInfinite(haulage) ? -1 : beam.placeFor(candidate.weigh(haulage + change, kept));
        }
        if (place >= 0) {
            beam.put(place, candidate.label());
        }
    }
}
