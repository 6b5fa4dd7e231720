package dev.laydown.app.service;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import dev.laydown.model.orders.Rush;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Actions;
import dev.laydown.report.advice.Adviser;
import dev.laydown.report.advice.BillBalance;
import dev.laydown.report.advice.Pegging;
import dev.laydown.report.advice.Rushes;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.search.Settings;
import dev.laydown.supply.Problem;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.OrderBook;
import dev.laydown.weekly.WeeklyDecision;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.weekly.progress.Review;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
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
        Choices choices = options.or(request.choices());
        Settings settings = choices.withDefaults();
        Today today = new Today(request);
        WeeklyDecision decision = WeeklyDecision.of(today, withMoves(today.site(), choices), choices, effort);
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
                Adviser.advise(decision, settings, effort, Boolean.TRUE.equals(choices.yardStudy())),
                Review.of(today, problem.network()),
                book,
                Actions.of(problem.site(), book.all(), rushes, pegging::firstUse),
                BillBalance.of(today, book.all()),
                decision.prospects(),
                pegging,
                changes,
                today.remember(
                        choices, decision.slots(), book.all(), rushes, book.lastId(), run(decision, changes, effort)));
    }

    /** The published method moves work for nothing, as its article does. */
    private static Site withMoves(Site site, Choices choices) {
        Moves moves = requireNonNullElse(choices.moves(), site.moving().moves());
        return site.withMoving(site.moving()
                .withMoves(choices.method() == Method.PUBLISHED && moves == Moves.CAREFUL ? Moves.CHEAPEST : moves));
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
