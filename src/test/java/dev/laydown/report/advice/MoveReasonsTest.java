package dev.laydown.report.advice;

import static dev.laydown.fixture.Cases.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.MoveWords;
import dev.laydown.verify.Replay;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class MoveReasonsTest {
    @Test
    void workWaitsForRoomInTheYardAndPushesItsSuccessor() {
        Plan plan =
                Forms.plan(Cases.CROWDED.with(TableKind.ACTIVITIES, "A|Frame|2\nB|Fence|2\nC|Fit-out|4|A\nD|Gate|1|B"));

        assertThat(MoveWords.reason(plan, 1))
                .isEqualTo(
                        "Keeps Steel from running short on day 0 with no extra truck. The next load, 4 t on day 1, could not come then: the yard has no room for it.");
        assertThat(MoveWords.reason(plan, 3)).isEqualTo("Pushed by B (Fence).");
        assertThat(MoveWords.worth(plan))
                .startsWith("With no moves, the plan runs short. Moving 2 activities mends that");
    }

    @Test
    void workWaitsForAPlacedOrder() {
        Plan plan = Forms.plan(Forms.SMALL
                .with(TableKind.ACTIVITIES, "A||1\nB||6")
                .with(TableKind.QUANTITIES, "A|Steel|4")
                .with(TableKind.PLACED, "Steel|3|4|PO-17"));

        assertThat(MoveWords.reason(plan, 0)).endsWith("before PO-17 (4 t of Steel) comes on day 3.");
        assertThat(MoveWords.worth(plan)).startsWith("Moving 1 activity saves 100 (100.0 %)");
    }

    @Test
    void twoPoursShareATruck() {
        Plan plan = Forms.plan(Cases.POUR
                .with(TableKind.ACTIVITIES, "A||1\nB||1||3")
                .with(TableKind.QUANTITIES, "A|Concrete|3\nB|Concrete|3"));

        assertThat(plan.advice().reasons())
                .containsExactly(Map.entry(0, new MoveReason.SharesTrucks(0, BigFraction.of(100))));
    }

    @Test
    void aPourWaitsForTheSiteToOpen() {
        Plan plan =
                Forms.plan(Cases.POUR.with(TableKind.ACTIVITIES, "A||1\nB||4").with(TableKind.CLOSURES, "|1|2"));

        assertThat(MoveWords.reason(plan, 0))
                .isEqualTo("Its Concrete could not come on day 1: it is not delivered on that day.");
    }

    @Test
    void workWaitsForItsCrane() {
        Form form = Cases.CROWDED
                .with(TableKind.ACTIVITIES, "A||2\nB||2\nC||4|A\nD||2||3")
                .with(TableKind.CREWS, "Crane|1");
        form = typed(
                typed(form, TableKind.ACTIVITIES, 1, Field.CREWS, "Crane"),
                TableKind.ACTIVITIES,
                3,
                Field.CREWS,
                "Crane");
        // B may not take the last two days, so D must.
        Plan plan = Forms.plan(typed(form, TableKind.ACTIVITIES, 1, Field.DEADLINE, "4"));

        assertThat(MoveWords.reason(plan, 3)).isEqualTo("Waits for the crew \"Crane\", which on day 3 is busy with B.");
    }

    @Test
    void theVerifiersReplayShowsEachLackThatAReasonNames() {
        int checked = 0;
        for (int seed = 0; seed < 60; seed++) {
            Site site = TinySites.of(seed, 2, TinySites.features("SUPPLY FRACTIONS"));
            Plan plan = Cases.quickPlan(site);
            assertThat(plan.advice().reasons()).hasSize(plan.activitiesMoved());
            for (Map.Entry<Integer, MoveReason> moved : plan.advice().reasons().entrySet()) {
                int i = moved.getKey();
                assertThat(MoveWords.reason(plan, i)).endsWith(".");
                if (moved.getValue() instanceof MoveReason.AwaitsStock lack
                        && site.activities().get(i).links().isEmpty()) {
                    List<Slot> back = new ArrayList<>(plan.slots());
                    back.set(i, plan.network().earlySchedule().slots().get(i));
                    assertThat(new Replay(site, back, plan.orders())
                                    .stock(lack.material(), lack.day())
                                    .status())
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(lack.status());
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(10);
    }
}
