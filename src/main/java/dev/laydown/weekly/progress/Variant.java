package dev.laydown.weekly.progress;

import dev.laydown.search.Choices;
import java.util.Optional;

/**
 * A {@link Scenario} that is still to be planned.
 *
 * @param request empty where the changed workbook could not be planned, and {@code change} then says why
 */
public record Variant(String name, Scenario.Kind kind, String change, Optional<PlanRequest> request) {
    private static final SavedPlan.Digests NO_INPUTS = new SavedPlan.Digests(Fingerprint.FORMAT, "", "", "");

    /** {@code options} overrule its own choices. */
    public SavedPlan.Digests digests(Choices options) {
        return request.map(known -> Fingerprint.of(known, options.or(known.choices())))
                .orElse(NO_INPUTS);
    }

    /** Whether the scenario was planned from just these inputs. */
    public boolean gave(Scenario scenario) {
        return scenario.name().equals(name)
                && scenario.digests()
                        .inputs()
                        .equals(request.map(Fingerprint::inputs).orElse(""));
    }
}
