package dev.laydown.app.service;

import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import dev.laydown.model.orders.Rush;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Actions;
import dev.laydown.report.advice.Advice;
import dev.laydown.report.advice.Adviser;
import dev.laydown.report.advice.BillBalance;
import dev.laydown.report.advice.Pegging;
import dev.laydown.report.advice.Rushes;
import dev.laydown.report.advice.Scenarios;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Settings;
import dev.laydown.supply.Problem;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.OrderBook;
import dev.laydown.weekly.WeeklyDecision;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.weekly.progress.Review;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
import dev.laydown.weekly.progress.Variant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The one entry point to planning: a request goes in, and a verified plan comes out. */
public final class Planner {
    private Planner() {}

    /** {@code options} overrule the request's own choices. Throws {@link CancellationException} when cancelled. */
    public static Plan plan(PlanRequest request, Choices options, Effort effort) {
        return plan(request, List.of(), options, effort);
    }

    /** The same, with these scenarios beside it. */
    public static Plan plan(PlanRequest request, List<Variant> variants, Choices options, Effort effort) {
        Choices choices = options.or(request.choices());
        Settings settings = choices.withDefaults();
        Today today = new Today(request);
        WeeklyDecision decision = WeeklyDecision.of(today, choices, effort);
        Scenarios scenarios = new Scenarios(request, options, effort);
        scenarios.plan(variants);
        Advice advice = Adviser.advise(decision, scenarios, settings, effort, Boolean.TRUE.equals(choices.yardStudy()));
        Problem problem = decision.problem();
        OrderBook book = decision.book();
        Pegging pegging = new Pegging(problem.withFirm(decision.orders()), decision.replay());
        Optional<Changes> changes =
                today.priorDatePlan().map(past -> Changes.of(today, past, decision.slots(), book.all()));
        List<Rush> rushes = Rushes.of(problem.site(), decision.replay());
        return new Plan(
                problem.site(),
                problem.network(),
                decision.slots(),
                decision.orders(),
                decision.replay(),
                settings,
                decision.generations(),
                advice,
                Review.of(today, problem.network()),
                book,
                Actions.of(problem.site(), book.all(), rushes, pegging::firstUse),
                BillBalance.of(today, book.all()),
                decision.prospects(),
                pegging,
                changes,
                today.remember(
                        choices,
                        decision.slots(),
                        book.all(),
                        rushes,
                        scenarios.all(),
                        book.lastId(),
                        run(decision, changes, effort)));
    }

    private static Run run(WeeklyDecision decision, Optional<Changes> changes, Effort effort) {
        Site site = decision.problem().site();
        return new Run(
                LocalDateTime.ofInstant(effort.clock().instant(), ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.SECONDS),
                site.statusDate().stream().mapToObj(site::calendarDay).findFirst(),
                decision.replay().status(),
                decision.replay().cost(),
                site.calendarDay(decision.problem().network().finish()),
                Trucks.ofNew(site, decision.orders()).size(),
                changes.map(Changes::deliveries).orElse(0),
                changes.map(known -> known.moves().size()).orElse(0),
                decision.outcome());
    }
}
