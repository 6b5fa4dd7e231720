package dev.laydown.report.advice;

import static dev.laydown.fixture.Cases.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.TinySites;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.util.CellAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemediesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 24);

    @TempDir
    Path folder;

    /** The remedy is offered, and typing {@code value} into the cell that it names gives an OK plan. */
    private void assertMends(Form form, String what, Object value) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, form);
        Plan plan = fixture.plan();
        assertThat(plan.status()).isNotEqualTo(Status.OK);
        List<Note> remedies = AdviceWords.remedies(plan);
        assertThat(remedies).extracting(Note::what).contains(what);
        Place place = remedies.stream()
                .filter(note -> note.what().equals(what))
                .findFirst()
                .orElseThrow()
                .place();
        CellAddress cell = new CellAddress(place.cell());
        fixture.edit(
                book -> Typist.put(Typist.at(book.getSheet(place.sheet()), cell.getRow(), cell.getColumn()), value));
        assertThat(fixture.plan().status()).isEqualTo(Status.OK);
    }

    @Test
    void oneMoreLoadAtTheGate() {
        assertMends(Cases.POUR.with(Setting.GATE_LIMIT, "2"), "Allow one more load a day at the gate, 3 in all.", 3);
    }

    @Test
    void anotherDeliveryDay() {
        Form form = typed(
                Cases.POUR.with(Setting.START_DATE, "2027-03-04"), TableKind.MATERIALS, 0, Field.DELIVERY_DAYS, "Mon");
        assertMends(form, "Arrange a Thursday delivery of Concrete.", "Mon, Thu");
    }

    @Test
    void aShorterClosure() {
        // The yard's 12 t, delivered by day 2, last until day 8.
        Form form = typed(Forms.SMALL, TableKind.MATERIALS, 0, Field.SUPPLIER, "Mill")
                .with(TableKind.CLOSURES, "Mill|3|10");
        assertMends(form, "Have Mill open again on day 8.", 7);
    }

    @Test
    void aLargerNamedYard() {
        Form form =
                typed(Forms.SMALL, TableKind.MATERIALS, 0, Field.YARD, "Shed").with(TableKind.YARDS, "Shed||1");
        assertMends(form, "Make room for 2 t in the yard \"Shed\".", 2);
    }

    @Test
    void bringingBulkyGoodsOnTheirDay() {
        Form form = typed(Forms.SMALL, TableKind.MATERIALS, 0, Field.SPACE, "9");
        assertMends(
                form,
                "Bring Steel on the day of use, to spare the yard: set Stored to No, and leave Deliveries per day blank.",
                "No");
    }

    @Test
    void aDeliveryMoreForAWholeLoadGroup() {
        Form form = Cases.LORRY.with(TableKind.TRUCKS, "Lorry|2|100").with(Setting.YARD_CAPACITY, "100");
        assertThat(AdviceWords.remedies(Forms.plan(form)))
                .extracting(Note::what)
                .containsExactly("Allow 2 deliveries a day of Lorry.");
    }

    @Test
    void noMinimumLoad() {
        Form form = typed(Forms.SMALL.with(Setting.YARD_CAPACITY, "5"), TableKind.TRUCKS, 0, Field.MINIMUM_LOAD, "6");
        assertThat(AdviceWords.remedies(Forms.plan(form)))
                .extracting(Note::what)
                .contains("Drop the Minimum load of the trucks for Steel.");
    }

    @Test
    void aYardThatShrinksLess() {
        assertMends(Forms.SMALL.with(TableKind.YARDS, "|6|1"), "Make room for 2 t in the yard from day 6.", 2);
    }

    @Test
    void allowingMoves() {
        assertMends(
                Cases.CROWDED.with(Setting.MOVES, "None"),
                "Set Moves to Careful, so that work can move within its float.",
                "Careful");
    }

    @Test
    void aLaterDeadline() {
        assertMends(
                typed(Cases.CROWDED, TableKind.ACTIVITIES, 1, Field.DEADLINE, "2"),
                "Put the Deadline of B (Fence) back to day 4.",
                4);
    }

    @Test
    void aLargerCrew() {
        Form form = typed(
                        typed(Cases.CROWDED, TableKind.ACTIVITIES, 1, Field.CREWS, "Crane"),
                        TableKind.ACTIVITIES,
                        2,
                        Field.CREWS,
                        "Crane")
                .with(TableKind.CREWS, "Crane|1");
        assertMends(form, "Make 2 of the crew \"Crane\" available, so that work can move.", 2);
    }

    @Test
    void bruteForceConfirmsEveryRemedyAndEveryProof() {
        int remedies = 0;
        int proofs = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Site site = TinySites.of(
                    seed,
                    1 + seed % 2,
                    TinySites.features(seed % 6 == 1 ? "SUPPLY PLACED GROUPS" : "SUPPLY MOVES PLACED"));
            Plan plan = Cases.quickPlan(site);
            if (plan.advice().impossible() || plan.optimal()) {
                BruteForce.Rank best = new BruteForce(site).onAnySchedule();
                assertThat(ok(best)).as("seed %d", seed).isEqualTo(plan.optimal());
                assertThat(!plan.optimal() || plan.cost().doubleValue() <= best.objective() + 1e-6)
                        .as("seed %d", seed)
                        .isTrue();
                proofs++;
            }
            for (Remedy remedy : plan.advice().remedies()) {
                Site eased = site;
                for (Easing easing : remedy.easings()) {
                    eased = easing.applyTo(eased);
                }
                assertThat(ok(new BruteForce(eased).onAnySchedule()))
                        .as("seed %d: %s", seed, remedy)
                        .isTrue();
                remedies++;
            }
            assertThat(AdviceWords.remedies(plan)).hasSameSizeAs(plan.advice().remedies());
        }
        assertThat(List.of(remedies, proofs)).allMatch(count -> count >= 5);
    }

    private static boolean ok(BruteForce.Rank rank) {
        return rank.shortage() == 0 && rank.shortfall() == 0 && rank.overflow() == 0;
    }
}
