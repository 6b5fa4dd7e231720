package dev.laydown.report.advice;

import dev.laydown.model.Site;
import dev.laydown.model.TooLarge;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.weekly.WeeklyDecision;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.weekly.progress.Today;
import dev.laydown.weekly.progress.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Plans changed copies of one request, each just as the request itself is planned: the user's what-ifs, the rival quotes, the yard
 * study and the remedies. One whose inputs are those of the last run is not planned again.
 */
public final class Scenarios {
    private final PlanRequest request;
    private final Choices options;
    private final Effort effort;
    private final List<Scenario> planned = new ArrayList<>();

    /** {@code options} overrule each request's own choices. */
    public Scenarios(PlanRequest request, Choices options, Effort effort) {
        this.request = request;
        this.options = options;
        this.effort = effort;
    }

    /** They share any time limit. */
    public void plan(List<Variant> variants) {
        for (int k = 0; k < variants.size(); k++) {
            effort.monitor().scenario(k + 1, variants.size(), variants.get(k).name());
            plan(variants.get(k), effort.timeLimit().isPresent() ? 1.0 / variants.size() : 1);
        }
    }

    /** One of Laydown's own, with this share of the effort. */
    Optional<Scenario.Figures> plan(Scenario.Kind kind, UnaryOperator<Site> change, double share) {
        return plan(new Variant("", kind, "", Optional.of(request.withSite(change.apply(request.site())))), share)
                .figures();
    }

    private Scenario plan(Variant variant, double share) {
        SavedPlan.Digests digests = variant.digests(options);
        Optional<Scenario.Figures> figures = request.memory().shown().stream()
                .flatMap(plan -> plan.scenarios().stream())
                .filter(known ->
                        known.kind() == variant.kind() && known.digests().equals(digests))
                .flatMap(known -> known.figures().stream())
                .findFirst();
        String change = variant.change();
        try {
            figures = figures.or(() -> variant.request()
                    .map(changed -> WeeklyDecision.of(
                                    new Today(changed), options.or(changed.choices()), effort.aside(share))
                            .figures()));
        } catch (TooLarge refusal) {
            change += " Not planned: " + refusal.note();
        }
        Scenario scenario = new Scenario(variant.name(), variant.kind(), change, digests, figures);
        planned.add(scenario);
        return scenario;
    }

    /** All so far, to be remembered. */
    public List<Scenario> all() {
        return List.copyOf(planned);
    }
}
