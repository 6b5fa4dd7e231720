package dev.laydown.report.advice;

import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.weekly.progress.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Looks for ways out of a plan that is not OK. For each kind of restriction it eases them all until a side search finds
 * an OK plan, and then takes back by bisection as much of each as it can.
 */
final class Remedies {
    private static final int MOST_HALVINGS = 6;
    private static final int HALVINGS_WHEN_SLOW = 2;

    private final Restrictions restrictions;
    private final Site site;
    private final Scenarios scenarios;
    private final SideSearch search;

    Remedies(Restrictions restrictions, SideSearch search, Scenarios scenarios) {
        this.scenarios = scenarios;
        this.restrictions = restrictions;
        this.search = search;
        site = restrictions.site();
    }

    /** One for each kind that is enough alone. Where none is but lower standards, several kinds are eased together. */
    List<Remedy> find() {
        List<Remedy> found = new ArrayList<>();
        List<List<Restriction>> kinds = restrictions.ofSupplyAndMoves();
        List<Restriction> yards = restrictions.yards(false);
        List<Restriction> nearYards = restrictions.yards(true);
        List<Restriction> storage = restrictions.storage();
        least(nearYards, 1)
                .or(() -> yards.size() > nearYards.size() ? least(yards, 1) : Optional.empty())
                .ifPresent(found::add);
        withoutStoring(storage, yards).ifPresent(found::add);
        kinds.forEach(kind -> attempt(kind, found));
        List<List<Restriction>> all = Stream.concat(kinds.stream(), Stream.of(yards, storage))
                .filter(kind -> !kind.isEmpty())
                .toList();
        if (found.isEmpty() && all.size() > 1) {
            least(all.stream().flatMap(List::stream).toList(), 2).ifPresent(found::add);
        }
        restrictions.ofStandards().forEach(kind -> attempt(kind, found));
        return found;
    }

    /** Bulky goods on their day. The other materials may need a larger yard too, though a far smaller one. */
    private Optional<Remedy> withoutStoring(List<Restriction> storage, List<Restriction> yards) {
        return storage.isEmpty()
                ? Optional.empty()
                : least(storage, 1)
                        .or(() -> least(
                                Stream.concat(yards.stream(), storage.stream()).toList(), 1))
                        .filter(remedy -> remedy.easings().stream().anyMatch(Easing.NotStored.class::isInstance));
    }

    private void attempt(List<Restriction> kind, List<Remedy> found) {
        boolean enough = found.stream()
                .anyMatch(remedy -> search.slow() || remedy.easings().isEmpty());
        if (!enough) {
            least(kind, 1).ifPresent(found::add);
        }
    }

    /** The least easing of these that it finds to be enough, with {@code patience} times the usual number of searches. */
    private Optional<Remedy> least(List<Restriction> kind, int patience) {
        long[] likely = kind.stream().mapToLong(Restriction::likely).toArray();
        long[] most = kind.stream().mapToLong(Restriction::most).toArray();
        return kind.isEmpty()
                ? Optional.empty()
                : anyOk(kind, likely)
                        .or(() -> Arrays.equals(likely, most) ? Optional.empty() : anyOk(kind, most))
                        .map(roomy ->
                                tightened(kind, roomy, patience * (search.slow() ? HALVINGS_WHEN_SLOW : MOST_HALVINGS)))
                        .map(fit -> remedy(kind, fit));
    }

    /** Restores one restriction after another, as far as an OK plan is still found. */
    private VerifiedPlan tightened(List<Restriction> kind, VerifiedPlan roomy, int searches) {
        VerifiedPlan fit = roomy;
        int left = searches;
        for (int k = 0; k < kind.size(); k++) {
            long[] steps = needed(kind, fit);
            // With no other eased, no easing of this one is known to be too little.
            long tooFew = Arrays.stream(steps).sum() == steps[k] ? 0 : -1;
            while (steps[k] - tooFew > 1 && left-- > 0) {
                long tried = tooFew < 0 ? 0 : (tooFew + steps[k]) / 2;
                steps[k] = tried;
                Optional<VerifiedPlan> plan = anyOk(kind, steps);
                fit = plan.orElse(fit);
                tooFew = plan.isPresent() ? tooFew : tried;
                steps = needed(kind, fit);
            }
        }
        return fit;
    }

    private Remedy remedy(List<Restriction> kind, VerifiedPlan fit) {
        List<Easing> easings = easings(kind, needed(kind, fit));
        BigFraction cost = fit.replay().cost();
        if (!search.slow() && !easings.isEmpty()) {
            cost = scenarios
                    .plan(Scenario.Kind.REMEDY, typed -> eased(typed, easings), search.share())
                    .filter(found -> found.status() == Status.OK)
                    .map(Scenario.Figures::cost)
                    .orElse(cost);
        }
        return new Remedy(easings, cost);
    }

    private static long[] needed(List<Restriction> kind, VerifiedPlan plan) {
        return kind.stream()
                .mapToLong(restriction -> Math.max(0, restriction.needed().applyAsLong(plan)))
                .toArray();
    }

    private Optional<VerifiedPlan> anyOk(List<Restriction> kind, long[] steps) {
        return search.anyOk(eased(site, easings(kind, steps)));
    }

    private static List<Easing> easings(List<Restriction> kind, long[] steps) {
        return IntStream.range(0, steps.length)
                .filter(k -> steps[k] > 0)
                .mapToObj(k -> kind.get(k).eased().apply(steps[k]))
                .toList();
    }

    private static Site eased(Site site, List<Easing> easings) {
        Site changed = site;
        for (Easing easing : easings) {
            changed = easing.applyTo(changed);
        }
        return changed;
    }
}
