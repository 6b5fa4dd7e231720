package dev.laydown.plan;

import dev.laydown.schedule.Network;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Found;
import dev.laydown.search.Search;
import dev.laydown.search.Settings;
import dev.laydown.site.Activity;
import dev.laydown.site.Exact;
import dev.laydown.site.Labels;
import dev.laydown.site.Note;
import dev.laydown.site.Places;
import dev.laydown.site.Site;
import dev.laydown.supply.Anchor;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Supply;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The one entry point to planning: a brief goes in, and a verified plan comes out. */
public final class Planner {
    private final Brief brief;
    private final Settings settings;
    private final Effort effort;
    private final Notes notes;
    private final Today today;
    private final Site site;
    private final Supply supply;
    private final LowerBound bound;

    private Planner(Brief brief, Settings settings, Effort effort) {
        this.brief = brief;
        this.settings = settings;
        this.effort = effort;
        notes = new Notes(brief.places());
        today = Today.of(brief, notes);
        site = today.site();
        supply = new Supply(site, new Network(site));
        bound = LowerBound.of(supply);
    }

    /** {@code options} overrule the brief's own choices. Throws {@link CancellationException} when cancelled. */
    public static Plan plan(Brief brief, Choices options, Effort effort) {
        Choices choices = options.or(brief.choices());
        return new Planner(brief, choices.settle(), effort).plan(Boolean.TRUE.equals(choices.yardStudy()));
    }

    /** The warnings that need no search. */
    public static List<Note> preview(Brief brief) {
        Notes notes = new Notes(brief.places());
        Today today = Today.of(brief, notes);
        ProgressReport.write(today, new Network(today.site()), notes);
        return notes.warnings();
    }

    private Plan plan(boolean yardStudy) {
        ProgressReport.write(today, supply.network(), notes);
        Steady.Choice choice = today.past()
                .map(past -> new Steady(supply, today, past).choose(settings, effort, bound.cost()))
                .orElseGet(() -> new Steady.Choice(
                        new Search(supply, settings, effort, bound.cost()).afresh(), "Planned afresh."));
        Found found = choice.found();
        List<Slot> slots = Slot.of(found.best().schedule());
        List<Order> orders = Order.of(supply, found.best());
        Replay replay = Verifier.verified(site, slots, orders);
        Optional<Changes> changes = today.past().map(past -> Changes.of(today, past, slots, orders));
        WhatIf whatIf = new WhatIf(supply, settings.seed(), effort);
        Run run = new Run(
                LocalDateTime.ofInstant(effort.clock().instant(), ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.SECONDS),
                site.status(),
                replay.status(),
                replay.cost(),
                supply.network().finish(),
                (int) orders.stream().filter(Order::isNew).count(),
                changes.map(known -> known.orders().size()).orElse(0),
                changes.map(known -> known.moves().size()).orElse(0),
                choice.outcome());
        // Before the comparison, whose replays would take memory from these side searches.
        Advice advice = advice(slots, replay, whatIf);
        List<YardSize> sizes = yardStudy
                ? YardSize.study(
                        site, YardSize.of(site, replay, found.best().score().delay()), whatIf)
                : List.of();
        return new Plan(
                site,
                supply.network(),
                slots,
                orders,
                replay,
                comparison(found, replay),
                settings,
                found.generations(),
                advice,
                changes,
                sizes,
                memory(slots, orders, run));
    }

    private Comparison comparison(Found found, Replay replay) {
        Solution baseline =
                OrderingRule.apply(supply, Anchor.none(supply), supply.network().earlySchedule());
        BigFraction least = Exact.of(new BigDecimal(bound.cost(), new MathContext(12)).setScale(6, RoundingMode.FLOOR));
        Totals unmoved = Totals.of(found.best().score().delay() == 0 ? replay : Replay.of(supply, found.unmoved()));
        return new Comparison(
                Replay.of(supply, baseline),
                unmoved,
                found.best().score().ok() && Score.compare(found.best().score().cost(), bound.cost()) == 0
                        ? replay.cost()
                        : least);
    }

    private Advice advice(List<Slot> slots, Replay replay, WhatIf whatIf) {
        warnOfFullYard(replay);
        if (replay.status() == Status.OK) {
            return new Advice("", List.of(), List.of(), notes.warnings(), notes.assumptions());
        }
        List<Note> remedies = Remedies.find(site, replay, brief.places(), whatIf);
        String verdict = (bound.impossible()
                        ? "No OK plan exists under these conditions. This is the least bad plan found."
                        : "OK plans: none found, though that does not prove there is none. This is the least bad plan found.")
                + (remedies.isEmpty()
                        ? " Remedies by a larger yard, more deliveries or looser limits: none found."
                        : "");
        List<Note> shortages = new Shortages(site, slots, replay, brief.places()).explain();
        return new Advice(verdict, shortages, remedies, notes.warnings(), notes.assumptions());
    }

    private void warnOfFullYard(Replay replay) {
        BigFraction capacity = site.rules().yardCapacity();
        int[] days = IntStream.rangeClosed(replay.firstDay(), replay.lastDay())
                .filter(day -> Exact.less(capacity, replay.yard(day)))
                .toArray();
        if (days.length > 0) {
            notes.warn(
                    Places.Topic.YARD_CAPACITY,
                    0,
                    "Counted stock and placed orders overfill the yard on " + Labels.count(days.length, "day")
                            + " from " + site.labels().day(days[0]) + ": up to " + site.space(replay.peakYard())
                            + " against " + site.space(capacity) + ".",
                    "No new order adds to that. Find more space, or put off a placed order.");
        }
    }

    /** A run without a status date takes the place of the one before it, so that trying things out piles nothing up. */
    private LastPlan memory(List<Slot> slots, List<Order> orders, Run run) {
        List<Run> history = new ArrayList<>(brief.last().map(LastPlan::history).orElse(List.of()));
        if (run.statusDay().isEmpty()
                && !history.isEmpty()
                && history.get(history.size() - 1).statusDay().isEmpty()) {
            history.remove(history.size() - 1);
        }
        history.add(run);
        List<LastPlan.Work> works = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Activity typed = brief.site().activities().get(i);
            works.add(new LastPlan.Work(
                    typed.id(),
                    slots.get(i),
                    WorkProgress.typedRemaining(typed),
                    WorkProgress.typedOn(brief.site(), today.past(), i)));
        }
        return new LastPlan(
                Fingerprint.inputs(brief),
                Fingerprint.conditions(site, settings),
                Fingerprint.calendar(site),
                works,
                today.stocks(),
                orders,
                history);
    }
}
