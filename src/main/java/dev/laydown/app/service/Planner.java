package dev.laydown.app.service;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Moves;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.orders.Delivery;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Actions;
import dev.laydown.report.advice.Advice;
import dev.laydown.report.advice.Adviser;
import dev.laydown.report.advice.BillBalance;
import dev.laydown.schedule.Network;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.verify.Replay;
import dev.laydown.verify.Verifier;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.Choice;
import dev.laydown.weekly.OrderBook;
import dev.laydown.weekly.Replanner;
import dev.laydown.weekly.SlipAllowance;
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
import java.util.function.IntFunction;

/** The one entry point to planning: a request goes in, and a verified plan comes out. */
public final class Planner {
    private final Choices choices;
    private final Effort effort;
    private final Today today;
    private final Problem stated;

    private Planner(PlanRequest request, Choices choices, Effort effort) {
        this.choices = choices;
        this.effort = effort;
        today = new Today(request);
        Moves moves = choices.moves();
        Site site = moves == null
                ? today.site()
                : today.site().withMoving(today.site().moving().withMoves(moves));
        stated = new Problem(site, new Network(site));
    }

    /** {@code options} overrule the request's own choices. Throws {@link CancellationException} when cancelled. */
    public static Plan plan(PlanRequest request, Choices options, Effort effort) {
        return new Planner(request, options.or(request.choices()), effort).plan();
    }

    private Plan plan() {
        Settings settings = choices.withDefaults();
        Replanner.Result result = Replanner.plan(stated, today, choices, effort);
        SlipAllowance.Result allowed =
                SlipAllowance.apply(result.problem(), result.choice(), result.firm(), today, settings, effort);
        Problem problem = allowed.problem();
        Site site = problem.site();
        LowerBound bound = problem.equals(result.problem()) ? result.bound() : LowerBound.of(problem);
        SearchResult found = allowed.found();
        List<Slot> slots = found.best().schedule().slots();
        List<Order> orders = found.best().orders(problem);
        Replay replay = Verifier.verified(site, slots, orders);
        OrderBook book = OrderBook.of(today, result, site, slots, orders);
        Optional<Changes> changes = today.priorDatePlan().map(past -> Changes.of(today, past, slots, book.all()));
        Run run = run(result.choice(), replay, book, changes);
        Advice advice = new Adviser(problem, bound, settings, effort)
                .advise(found, replay, Boolean.TRUE.equals(choices.yardStudy()));
        return new Plan(
                site,
                problem.network(),
                slots,
                orders,
                replay,
                settings,
                found.generations(),
                advice,
                Review.of(today, problem.network()),
                book,
                Actions.of(site, replay, orders, book.all(), advice.overflows()),
                BillBalance.of(today, book.all()),
                allowed.prospects(),
                allowed.coverCost(),
                changes,
                today.remember(choices, slots, book.all(), book.lastId(), run));
    }

    private Run run(Choice choice, Replay replay, OrderBook book, Optional<Changes> changes) {
        Site site = stated.site();
        IntFunction<CalendarDay> day = number -> CalendarDay.of(number, site.calendar());
        return new Run(
                LocalDateTime.ofInstant(effort.clock().instant(), ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.SECONDS),
                site.statusDate().stream().mapToObj(day).findFirst(),
                replay.status(),
                replay.cost(),
                day.apply(stated.network().finish()),
                Delivery.of(book.all().stream()
                                .filter(line -> line.stage().toPlace())
                                .toList())
                        .size(),
                changes.map(Changes::deliveries).orElse(0),
                changes.map(known -> known.moves().size()).orElse(0),
                choice.decision());
    }
}
