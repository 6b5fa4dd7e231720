package dev.laydown.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.model.Activity;
import dev.laydown.model.Closure;
import dev.laydown.model.Crew;
import dev.laydown.model.CrewNeed;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.MoveRules;
import dev.laydown.model.Moves;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Sourcing;
import dev.laydown.model.Status;
import dev.laydown.model.Yard;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
    private static final Site SITE = Forms.site(Forms.SMALL.with(Setting.START_DATE, "2027-03-01"));
    private static final List<Slot> EARLY = List.of(slot(0, 4), slot(4, 8), slot(8, 12));

    /** A runs for 6 days. B and C, of 2 days each, share one crane beside it, and C cannot start before day 3. */
    private static final Site WITH_FLOAT =
            withCrane(Forms.site(Forms.SMALL.with(TableKind.ACTIVITIES, "A||6\nB||2\nC||2||3")));

    private static final List<Slot> B_LATE = List.of(slot(0, 6), slot(4, 6), slot(2, 4));

    private static Site withCrane(Site site) {
        return site.withMoving(site.moving().withCrews(List.of(new Crew("Crane", Optional.empty()))))
                .withActivities(site.activities().stream()
                        .map(a -> new Activity(
                                a.id(),
                                "",
                                a.duration(),
                                a.links(),
                                a.notBefore(),
                                false,
                                false,
                                a.actuals(),
                                a.usages(),
                                a.deadline(),
                                a.id().equals("A") ? List.of() : List.of(new CrewNeed(0, BigFraction.ONE))))
                        .toList());
    }

    private static Slot slot(int begin, int end) {
        return new Slot(begin, end, 0, 0);
    }

    private static Order order(int day, String quantity, int loads, int cost) {
        return new Order(0, day - 2, day, Exact.of(quantity), loads, BigFraction.of(cost), 0);
    }

    private static List<Order> fullTrucks(int... days) {
        return Arrays.stream(days).mapToObj(day -> order(day, "6", 1, 100)).toList();
    }

    private static void rejects(Site site, List<Slot> slots, List<Order> orders, String fault) {
        assertThatThrownBy(() -> Verifier.verified(site, slots, orders)).hasMessageContaining(fault);
    }

    @Test
    void passesASoundPlan() {
        assertThat(Verifier.verified(SITE, EARLY, fullTrucks(0, 3, 6, 9)).status())
                .isEqualTo(Status.OK);
        assertThat(Verifier.verified(WITH_FLOAT, B_LATE, List.of()).status()).isEqualTo(Status.SHORTAGE);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 3, 7, 0, breaks a link",
        "2, 9, 13, 0, ends after the project",
        "0, 0, 3, 0, another duration",
        "0, -1, 3, 0, starts too soon",
        "0, 0, 5, 1, may not pause"
    })
    void rejectsABrokenSchedule(int activity, int begin, int end, int pause, String fault) {
        List<Slot> slots = new ArrayList<>(EARLY);
        slots.set(activity, new Slot(begin, end, 2 * pause, pause));

        rejects(SITE, slots, List.of(), fault);
    }

    @Test
    void rejectsAMoveThatIsNotAllowed() {
        List<Activity> due = new ArrayList<>(WITH_FLOAT.activities());
        due.set(1, due.get(1).withDeadline(OptionalInt.of(5)));
        MoveRules moving = WITH_FLOAT.moving();

        rejects(WITH_FLOAT, List.of(slot(0, 6), slot(1, 3), slot(2, 4)), List.of(), "day 3 overloads Crane");
        rejects(WITH_FLOAT.withActivities(due), B_LATE, List.of(), "B is moved past its deadline");
        rejects(WITH_FLOAT.withMoving(moving.withFloatReserve(1)), B_LATE, List.of(), "less than the float reserve");
        rejects(WITH_FLOAT.withMoving(moving.withMoves(Moves.NONE)), B_LATE, List.of(), "B has moved, and may not");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, 100, too small",
        "1, 7, 1, 100, too large",
        "1, 2.5, 1, 100, whole steps",
        "1, 3, 1, 90, wrong price",
        "1, 4, 2, 200, wrong number of loads",
        "0, 2, 1, 100, one delivery too many",
        "-1, 2, 1, 100, in the past"
    })
    void rejectsABrokenOrder(int day, String quantity, int loads, int cost, String fault) {
        rejects(SITE, EARLY, List.of(order(0, "6", 1, 100), order(day, quantity, loads, cost)), fault);
    }

    @Test
    void rejectsADeliveryOnADayThatTakesNone() {
        Material steel = SITE.materials().get(0);
        Site mondays = SITE.withMaterials(
                List.of(steel.withSourcing(new Sourcing("", Optional.empty(), Set.of(DayOfWeek.MONDAY)))));
        Site closed = SITE.withLogistics(SITE.logistics().withClosures(List.of(new Closure("", 3, 4))));
        Site oneLoad = SITE.withMaterials(List.of(steel.withTiming(1, 2, 2)))
                .withLogistics(SITE.logistics().withGateLimit(OptionalInt.of(1)))
                .withPlaced(List.of(new PlacedOrder(0, 3, BigFraction.of(2), "PO-1")));

        rejects(mondays, EARLY, fullTrucks(1, 5), "check: Steel on day 5 is not on a delivery day");
        rejects(closed, EARLY, fullTrucks(2, 4), "check: Steel on day 4 falls in a closure");
        rejects(oneLoad, EARLY, fullTrucks(0, 3), "check: Steel on day 3 passes the gate limit");
    }

    /** Each line is "material quantity orderDay cost truck", and comes on day 0. The lorry takes 3 to 6 t. */
    @ParameterizedTest
    @CsvSource({
        "0 4 -3 60 0; 1 1 -3 40 0, ''",
        "0 5 -3 60 0; 1 1 -3 40 0, too light or too heavy",
        "1 1 -3 100 0, too light or too heavy",
        "0 4 -3 100 0; 1 1 -3 100 0, wrong price",
        "0 4 -1 60 0; 1 1 -3 40 0, Blocks on day 0 ignores the lead time",
        "0 2 -1 50 0; 0 2 -1 50 0, has a line twice",
        "0 4 -1 100 0; 1 2 -3 100 1, Lorry on day 0 is one delivery too many"
    })
    void holdsASharedTruckToItsRules(String lines, String fault) {
        Site site = Forms.site(Cases.typed(Cases.LORRY, TableKind.TRUCKS, 0, Field.MINIMUM_LOAD, "3"));
        List<Order> orders = Arrays.stream(lines.split("; ", -1))
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .map(n -> new Order(n[0], n[2], 0, BigFraction.of(n[1]), 1, BigFraction.of(n[3]), n[4]))
                .toList();
        assertThat(Verifier.check(site, List.of(slot(0, 4)), orders).isPresent())
                .isEqualTo(fault.isEmpty());
        if (!fault.isEmpty()) {
            rejects(site, List.of(slot(0, 4)), orders, fault);
        }
    }

    @Test
    void rejectsAnOverfullYard() {
        Yard shrinking = new Yard("", BigFraction.of(12), List.of(new Yard.Change(6, BigFraction.of(5))));

        rejects(SITE, EARLY, fullTrucks(0, 1, 2), "day 2 overfills the yard");
        rejects(
                SITE.withLogistics(SITE.logistics().withYard(0, shrinking)),
                EARLY,
                fullTrucks(0, 3, 6),
                "check: day 6 overfills");
    }

    @Test
    void rejectsAnOrderAfterTheProjectThatNothingLacks() {
        rejects(SITE, EARLY, fullTrucks(0, 3, 6, 9, 13), "comes after the project");
    }
}
