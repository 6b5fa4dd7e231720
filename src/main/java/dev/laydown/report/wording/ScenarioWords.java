package dev.laydown.report.wording;

import dev.laydown.model.Exact;
import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.Places;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.weekly.progress.Scenario;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** How a scenario compares with the plan. */
public final class ScenarioWords {
    /** Another seed moves the whole cost by up to about this share of haulage and holding: see the benchmark. */
    private static final BigFraction NOISE = BigFraction.of(3, 100);

    /** A smaller change in what slips are expected to cost, as a share of that, may come from the draws alone. */
    private static final BigFraction CLEAR_RISK = BigFraction.of(1, 10);

    private ScenarioWords() {}

    /** What it costs more. Empty unless both are OK, as a plan that runs short is cheap for that very reason. */
    public static Optional<BigFraction> difference(Plan plan, Scenario scenario) {
        return scenario.figures()
                .filter(own -> own.status() == Status.OK && plan.status() == Status.OK)
                .map(own -> own.wholeCost().subtract(plan.advice().figures().wholeCost()));
    }

    /** Its name, what it changes and what comes of that. */
    public static String sentences(Plan plan, Scenario scenario) {
        return (scenario.name() + ": " + scenario.change() + " " + verdict(plan, scenario)).strip();
    }

    /** A few sentences, without its name. Empty if it was not planned. */
    public static String verdict(Plan plan, Scenario scenario) {
        Labels labels = plan.site().labels();
        Scenario.Figures today = plan.advice().figures();
        return scenario.figures()
                .map(own -> {
                    BigFraction more = own.wholeCost().subtract(today.wholeCost());
                    BigFraction noise = own.proven() && today.proven()
                            ? BigFraction.ZERO
                            : today.cost().multiply(NOISE);
                    String cost = more.isZero()
                            ? "costs the same"
                            : "costs " + labels.money(more.abs()) + (more.signum() > 0 ? " more" : " less");
                    String risk = own.risk()
                            .flatMap(then -> today.risk().map(then::subtract))
                            .filter(change ->
                                    Exact.less(today.risk().orElseThrow().abs().multiply(CLEAR_RISK), change.abs()))
                            .map(change -> " Slips are expected to cost "
                                    + labels.money(
                                            SlipWords.rounded(change.abs().doubleValue()))
                                    + (change.signum() > 0 ? " more." : " less."))
                            .orElse("");
                    String finish = own.finish().sameAs(today.finish())
                            ? ""
                            : " It finishes on "
                                    + own.finish()
                                            .date()
                                            .map(Labels::date)
                                            .orElse("day " + own.finish().number()) + ".";
                    return (own.status() != Status.OK
                                    ? "It " + Phrases.does(own.status()) + "."
                                    : plan.status() != Status.OK
                                            ? "It is OK, and " + cost + "."
                                            : "It " + cost
                                                    + (!more.isZero() && Exact.less(more.abs(), noise)
                                                            ? ", which is within the search's noise."
                                                            : "."))
                            + risk
                            + finish;
                })
                .orElse("");
    }

    /** The rivals with whom a plan that is short would be OK. */
    static List<Note> remedies(Plan plan) {
        return plan.advice().scenarios().stream()
                .filter(one -> one.kind() == Scenario.Kind.RIVAL
                        && !plan.advice().shortages().isEmpty())
                .flatMap(one -> one.figures().filter(own -> own.status() == Status.OK).stream()
                        .map(own -> new Note(
                                plan.places()
                                        .of(
                                                Places.Topic.SUPPLIER,
                                                plan.advice().shortages().get(0).material()),
                                one.change() + " Its quote can deliver in time, for a whole cost of "
                                        + plan.site().labels().money(own.wholeCost()) + ".",
                                verdict(plan, one))))
                .toList();
    }
}
