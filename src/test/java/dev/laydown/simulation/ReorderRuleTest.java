package dev.laydown.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.schedule.Network;
import dev.laydown.supply.Problem;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The buyer of the later weeks. */
class ReorderRuleTest {
    private static SimulatedProject model(Site site) {
        Network network = new Network(site);
        return new SimulatedProject(
                new Problem(site, network), network.earlySchedule().slots());
    }

    private static PairedComparison.Entry firstWeek(SimulatedProject model, PolicyParameters parameters) {
        return new PolicyTuning(
                        model,
                        new Pours(model, List.of()),
                        Booking.of(
                                model, List.of(), new Week(model.problem.site().placed(), List.of())))
                .entry(parameters);
    }

    private static List<String> trucks(Site site, int cover) {
        SimulatedProject model = model(site);
        return firstWeek(model, PolicyParameters.lean(model.problem).withCover(cover)).bookings.stream()
                .sorted(Comparator.comparingInt(Booking::day))
                .map(booking -> booking.day() + ":" + Math.round(booking.load().size))
                .toList();
    }

    @Test
    void itOrdersWhenTheCoverWouldGo() {
        // 2 t a day, in trucks of 6 t. What is due after day 6 can be ordered next week.
        assertThat(trucks(Forms.site(Forms.SMALL), 1)).containsExactly("0:6", "3:6", "6:6");
        assertThat(trucks(Forms.site(Forms.SMALL), 3)).containsExactly("0:6", "1:6", "4:6");
    }

    @Test
    void itMovesAPlacedTruckBeforeItBuysAnother() {
        Site site = Forms.site(Cases.typed(Forms.SMALL, TableKind.MATERIALS, 0, Field.NOTICE, "2"))
                .withPlaced(List.of(
                        new PlacedOrder(0, 0, BigFraction.of(6), "PO-1"),
                        new PlacedOrder(0, 9, BigFraction.of(6), "PO-2")));

        assertThat(trucks(site, 1)).containsExactly("0:6", "3:6", "6:6");
    }

    /** A run that stalled would swamp the mean of all the others. */
    @Test
    void itBringsEveryProjectToItsEnd() {
        for (int seed = 0; seed < 200; seed++) {
            Site site = SlippingSites.tiny(seed);
            SimulatedProject model = model(site);
            Runs runs = new Runs(model, model, new Pours(model, List.of()), new Draws(site, seed), 500);
            for (int cover : List.of(1, 5)) {
                PairedComparison.Entry entry = firstWeek(
                        model,
                        PolicyParameters.lean(model.problem)
                                .withCover(cover)
                                .withPatience(2)
                                .withYardShare(0.8));
                for (int draw = 0; draw < Draws.BLOCK; draw++) {
                    assertThat(runs.play(entry.bookings, entry.rule, draw).finish())
                            .as("seed %d, draw %d", seed, draw)
                            .isLessThan(300);
                }
            }
        }
    }
}
