package dev.laydown.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.DatedSchedules;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Usage;
import dev.laydown.model.WorkCalendar;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.verify.Verifier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Holds CPM, both methods and the verifier to schedules that were found by stepping through dates. */
class CalendarsTest {
    private static List<LocalDate> dates(Site site, Slot slot) {
        WorkCalendar calendar = slot.workdays().calendar().or(site::calendar).orElseThrow();
        Slot own = slot.inOwnDays();
        return IntStream.rangeClosed(own.begin() + 1, own.end())
                .filter(own::worksOn)
                .mapToObj(calendar::date)
                .toList();
    }

    private static List<List<LocalDate>> dates(Site site, List<Slot> slots) {
        return slots.stream().map(slot -> dates(site, slot)).toList();
    }

    @Test
    void earlyDatesAndFloatAreThoseOfAllValidSchedules() {
        for (int seed = 0; seed < 120; seed++) {
            Site site = DatedSchedules.site(seed, TinySites.Feature.RISK);
            Network network = new Network(site);
            DatedSchedules schedules = new DatedSchedules(site);
            List<List<List<LocalDate>>> all = schedules.all();
            assertThat(dates(site, network.earlySchedule().slots()))
                    .as("seed %d", seed)
                    .isEqualTo(schedules.early());
            for (int i = 0; i < network.size(); i++) {
                int at = i;
                assertThat(network.totalFloat(i))
                        .as("seed %d", seed)
                        .isEqualTo(all.stream()
                                .mapToInt(one -> schedules.delay(at, one.get(at)))
                                .max()
                                .orElseThrow());
            }
        }
    }

    @Test
    void theVerifierPassesJustTheValidSchedules() {
        int valid = 0;
        for (int seed = 0; seed < 60; seed++) {
            Site site = DatedSchedules.site(seed, TinySites.Feature.MOVES);
            Set<List<List<LocalDate>>> all = Set.copyOf(new DatedSchedules(site).all());
            List<Slot> early = new Network(site).earlySchedule().slots();
            Random random = new Random(seed);
            for (int trial = 0; trial < 20; trial++) {
                List<Slot> slots = early.stream()
                        .map(slot -> slot.shifted(Math.max(0, random.nextInt(7) - 4)))
                        .toList();
                boolean right = all.contains(dates(site, slots));
                valid += right ? 1 : 0;
                assertThat(catchThrowable(() -> Verifier.verified(site, slots, List.of())) == null)
                        .as("seed %d: %s", seed, dates(site, slots))
                        .isEqualTo(right);
            }
        }
        assertThat(valid).isBetween(150, 1_050);
    }

    @Test
    void theBestMethodMatchesBruteForceAndThePublishedOneIsValid() {
        int compared = 0;
        for (int seed = 0; seed < 25 * Integer.getInteger("laydown.seeds", 1); seed++) {
            Site site = DatedSchedules.site(seed, TinySites.Feature.MOVES);
            DatedSchedules schedules = new DatedSchedules(site);
            List<List<List<LocalDate>>> all = schedules.all();
            Solved best = Solved.of(site);
            Solved published = Solved.of(
                    site, new Choices(Method.PUBLISHED, 10, 5, null, null, null, null, 1L, null, null), Effort.usual());
            assertThat(all).as("seed %d", seed).contains(dates(site, best.slots()), dates(site, published.slots()));
            OptionalDouble least = all.stream()
                    .flatMapToDouble(one -> objective(site, schedules, one).stream())
                    .min();
            assertThat(best.score().ok()).as("seed %d", seed).isEqualTo(least.isPresent());
            if (least.isPresent()) {
                compared++;
                assertThat(best.score().objective()).as("seed %d", seed).isCloseTo(least.getAsDouble(), within(1e-6));
                assertThat(best.bound().cost()).isLessThanOrEqualTo(best.score().cost() + 1e-6);
            }
        }
        assertThat(compared).isGreaterThan(8);
    }

    /** The best orders for one schedule are those for a single activity that uses the same on each site day. Empty unless OK. */
    private static OptionalDouble objective(Site site, DatedSchedules schedules, List<List<LocalDate>> schedule) {
        int finish = schedules.early().stream()
                .flatMap(List::stream)
                .mapToInt(schedules::siteDay)
                .max()
                .orElseThrow();
        List<BigFraction> use = new ArrayList<>(Collections.nCopies(finish, BigFraction.ZERO));
        double moves = 0;
        for (int i = 0; i < schedule.size(); i++) {
            List<BigFraction> daily = site.activities().get(i).usages().get(0).daily();
            for (int k = 0; k < daily.size(); k++) {
                int day = schedules.siteDay(schedule.get(i).get(k)) - 1;
                use.set(day, use.get(day).add(daily.get(k)));
            }
            int delay = schedules.delay(i, schedule.get(i));
            moves += delay == 0
                    ? 0
                    : site.moveCost()
                            .add(site.moving().delayCost().multiply(delay))
                            .doubleValue();
        }
        Activity all = new Activity(
                "All",
                "",
                finish,
                List.of(),
                1,
                false,
                true,
                Actuals.NONE,
                List.of(new Usage(0, use)),
                OptionalInt.empty(),
                List.of());
        BruteForce.Rank rank = new BruteForce(site.withActivities(List.of(all))).onEarlySchedule();
        return rank.ok() ? OptionalDouble.of(rank.objective() + moves) : OptionalDouble.empty();
    }

    @Test
    void aPlanWithPricedLatenessIsValidAndASavedSlotFindsItsDaysAgain() {
        for (int seed = 0; seed < 10; seed++) {
            Site site = DatedSchedules.site(seed, TinySites.Feature.RISK);
            List<Slot> slots = Solved.of(site).slots();
            assertThat(new DatedSchedules(site).all()).contains(dates(site, slots));
            for (int i = 0; i < slots.size(); i++) {
                Slot slot = slots.get(i);
                Activity activity = site.activities().get(i);
                Activity done = slot.workedUntil(slot.end(), activity);
                assertThat(List.of(
                                done.timing().firstDay(slot.startDay()),
                                done.timing().lastDay(slot.end())))
                        .containsExactly(
                                slot.inOwnDays().startDay(), slot.inOwnDays().end());
                Slot restored = new Slot(slot.begin(), slot.end(), 0, 0).restored(activity);
                assertThat(restored.startDate(site, activity).orElseThrow()).isAfterOrEqualTo(LocalDate.of(2027, 3, 4));
                assertThat(List.of(restored.begin(), restored.end(), restored.daysAfter(0)))
                        .containsExactly(slot.begin(), slot.end(), slot.daysAfter(0));
            }
        }
    }
}
