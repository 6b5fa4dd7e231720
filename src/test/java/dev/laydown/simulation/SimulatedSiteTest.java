package dev.laydown.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.fixture.Solved;
import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Limits;
import dev.laydown.model.Link;
import dev.laydown.model.LinkType;
import dev.laydown.model.Order;
import dev.laydown.model.Overruns;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.Timing;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.Workdays;
import dev.laydown.schedule.Network;
import dev.laydown.search.Effort;
import dev.laydown.supply.Problem;
import dev.laydown.verify.Replay;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Runs that were worked out by hand, and runs with no slips against the verifier's replay. */
class SimulatedSiteTest {
    private static final Map<Integer, BigFraction> SIX = Map.of(0, BigFraction.of(6));

    private static SimulatedSite start(Site site, RandomOutcome luck) {
        Network network = new Network(site);
        return new SimulatedSite(
                new SimulatedProject(
                        new Problem(site, network), network.earlySchedule().slots()),
                luck);
    }

    private static SimulatedSite start(Form form, RandomOutcome luck) {
        return start(Forms.site(form), luck);
    }

    private static RandomOutcome firstTakes(int quarters) {
        return new RandomOutcome() {
            @Override
            public int quarters(int activity) {
                return activity == 0 ? quarters : Overruns.AS_PLANNED;
            }
        };
    }

    /** Plays to the end, and returns each day's closing stock of the first material. */
    private static List<Double> play(SimulatedSite run) {
        List<Double> stock = new ArrayList<>();
        for (; run.day() < 100; run.work()) {
            run.takeDeliveries();
            run.close();
            stock.add(Math.round(run.stock(0) * 1000) / 1000.0);
            if (run.complete()) {
                break;
            }
        }
        return stock;
    }

    /** Haulage, days waited, trucks turned away, days over, and the finish. */
    private static List<Integer> figures(SimulatedSite run) {
        Tally tally = run.tally();
        return List.of((int) tally.haulage(), tally.daysWaited(), tally.turnedAway(), tally.daysOver(), run.finish());
    }

    @Test
    void workStandsUntilALateTruckHasCome() {
        SimulatedSite run = start(Forms.SMALL, RandomOutcome.NONE);
        IntStream.of(0, 3, 6, 9).forEach(day -> run.order(SIX, day, day == 3 ? 2 : 0));

        assertThat(play(run))
                .containsExactly(6.0, 4.0, 2.0, 0.0, 0.0, 6.0, 10.0, 8.0, 6.0, 10.0, 8.0, 6.0, 4.0, 2.0, 0.0);
        assertThat(figures(run)).containsExactly(400, 2, 0, 0, 14);
    }

    @Test
    void slowWorkFillsTheYardAndTurnsTrucksAway() {
        // A takes 12 days for its 8 t. The third truck fits on day 9, and the fourth on day 14.
        SimulatedSite run = start(Forms.SMALL, firstTakes(12));
        IntStream.of(0, 3, 6, 9).forEach(day -> run.order(SIX, day, 0));

        List<Double> stock = play(run);

        assertThat(IntStream.of(3, 6, 8, 9, 13, 14).mapToObj(stock::get))
                .containsExactly(10.0, 8.0, 6.667, 12.0, 8.0, 12.0);
        assertThat(figures(run)).containsExactly(600, 0, 2, 0, 20);
    }

    @Test
    void aTruckThatWorkStandsForIsSqueezedIn() {
        SimulatedSite run = start(
                Forms.SMALL
                        .with(Setting.YARD_CAPACITY, "6")
                        .with(TableKind.ACTIVITIES, "A||2")
                        .with(TableKind.QUANTITIES, "A|Steel|10"),
                RandomOutcome.NONE);
        run.order(SIX, 0, 0);
        run.order(SIX, 1, 0);

        assertThat(play(run)).containsExactly(6.0, 1.0, 7.0, 2.0);
        assertThat(figures(run)).containsExactly(300, 1, 1, 1, 3);
    }

    @Test
    void workThatEndsEarlyPullsTheRestForwardOnlyAtTheNextPlan() {
        SimulatedSite waits = start(Forms.SMALL.with(Setting.YARD_CAPACITY, "24"), firstTakes(2));
        SimulatedSite replanned = start(Forms.SMALL.with(Setting.YARD_CAPACITY, "24"), firstTakes(2));
        for (SimulatedSite run : List.of(waits, replanned)) {
            IntStream.range(0, 4).forEach(unused -> run.order(SIX, 0, 0));
            run.takeDeliveries();
            IntStream.range(0, 3).forEach(unused -> run.work());
        }
        replanned.reschedule();
        play(waits);
        play(replanned);

        assertThat(waits.actuals(1)).isEqualTo(new Actuals.Finished(5, 8));
        assertThat(replanned.actuals(1)).isEqualTo(new Actuals.Finished(4, 7));
    }

    @Test
    void aLateTruckWaitsForADeliveryDayAndForTheGate() {
        SimulatedSite closed = start(Forms.SMALL.with(TableKind.CLOSURES, "|1|3"), RandomOutcome.NONE);
        closed.order(SIX, 0, 1);
        SimulatedSite gated = start(Forms.SMALL.with(Setting.GATE_LIMIT, "1"), RandomOutcome.NONE);
        gated.order(SIX, 0, 1);
        gated.order(Map.of(0, BigFraction.of(4)), 1, 0);

        assertThat(play(closed)).startsWith(0.0, 0.0, 0.0, 0.0, 6.0, 4.0);
        assertThat(play(gated)).startsWith(0.0, 4.0, 8.0, 6.0);
    }

    @Test
    void aPourFollowsItsWorkToTheNextDayThatCanTakeIt() {
        // A takes days 1 to 4, and the site is closed on days 5 and 6.
        SimulatedSite run = start(
                Cases.POUR
                        .with(TableKind.ACTIVITIES, "A||2\nB||1|A")
                        .with(TableKind.QUANTITIES, "B|Concrete|12")
                        .with(TableKind.CLOSURES, "|5|6"),
                firstTakes(8));
        play(run);

        assertThat(run.actuals(1)).isEqualTo(new Actuals.Finished(7, 7));
        assertThat(run.tally().daysWaited()).isEqualTo(2);
    }

    @Test
    void oneSizeDoesNotStandInForAnother() {
        Form form = Forms.SMALL
                .with(TableKind.MATERIALS, "Thin|t|1|1|6|1|1|0\nThick|t|1|1|6|1|1|0")
                .with(TableKind.TRUCKS, "Bar|6|100")
                .with(TableKind.ACTIVITIES, "A||2")
                .with(TableKind.QUANTITIES, "A|Thin|2\nA|Thick|4");
        for (int row = 0; row < 2; row++) {
            form = Cases.typed(form, TableKind.MATERIALS, row, Field.LOAD_GROUP, "Bar");
        }
        SimulatedSite run = start(form, RandomOutcome.NONE);
        run.order(Map.of(0, BigFraction.of(4), 1, BigFraction.of(2)), 0, 0);
        run.order(Map.of(1, BigFraction.of(2)), 3, 0);

        assertThat(play(run)).containsExactly(4.0, 3.0, 3.0, 3.0, 2.0);
        assertThat(figures(run)).containsExactly(200, 2, 0, 0, 4);
    }

    @Test
    void ownCalendarsAndElapsedLagsHold() {
        // From Monday 1 March, A takes six days and ends on Monday the 8th. Four elapsed days later is Friday evening.
        // B works every day: on Saturday, Sunday and Monday, which all draw on Friday's stock as day 11.
        Site typed = Forms.site(
                Cases.DATED.with(TableKind.ACTIVITIES, "A||3\nB||3|A").with(TableKind.QUANTITIES, "B|Steel|6"));
        WorkCalendar week = typed.calendar().orElseThrow();
        Workdays everyDay =
                Workdays.of(new WorkCalendar(week.start(), EnumSet.allOf(DayOfWeek.class), new TreeSet<>()), week);
        Activity cured = typed.activities()
                .get(1)
                .withTiming(Timing.of(everyDay))
                .withLinks(List.of(new Link(0, LinkType.FS, 4, everyDay)));
        SimulatedSite run =
                start(typed.withActivities(List.of(typed.activities().get(0), cured)), firstTakes(8));
        run.order(SIX, 0, 0);

        assertThat(play(run)).hasSize(12).endsWith(6.0, 0.0);
        assertThat(figures(run)).containsExactly(100, 0, 0, 0, 11);
    }

    @Test
    void withNoSlipsARunIsTheVerifiersReplay() {
        int compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            Site site = SlippingSites.tiny(seed);
            Solved plan = Solved.of(
                    site,
                    SlippingSites.SHORT_SEARCH,
                    Effort.usual().withThreads(1).times(0.01));
            if (plan.replay().status() == Status.OK) {
                compare(site, plan, seed);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(12);
    }

    private static void compare(Site site, Solved plan, int seed) {
        SimulatedProject model = new SimulatedProject(plan.problem(), plan.slots());
        List<Order> orders = plan.orders();
        SimulatedSite run = new SimulatedSite(model, new Pours(model, orders), RandomOutcome.NONE, Limits.DAYS);
        Booking.of(model, orders, new Week(site.placed(), List.of())).forEach(run::book);
        Replay replay = plan.replay();
        for (int day = replay.firstDay(); day <= replay.lastDay(); day++) {
            run.takeDeliveries();
            run.close();
            for (int m = 0; m < site.materials().size(); m++) {
                assertThat(run.stock(m))
                        .as("seed %d, day %d", seed, day)
                        .isCloseTo(replay.stock(m, day).closing().doubleValue(), within(1e-6));
            }
            run.work();
            run.reschedule();
        }
        Tally tally = run.tally();
        assertThat(tally.haulage() + tally.holding())
                .as("seed %d", seed)
                .isCloseTo(replay.cost().doubleValue(), within(1e-6));
        assertThat(List.of(tally.daysWaited(), tally.turnedAway(), tally.daysOver(), run.finish()))
                .as("seed %d", seed)
                .containsExactly(0, 0, 0, plan.problem().network().finish());
    }
}
