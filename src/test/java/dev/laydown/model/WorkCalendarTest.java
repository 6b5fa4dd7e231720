package dev.laydown.model;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class WorkCalendarTest {
    @Test
    void agreesWithCountingDaysOneByOne() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            LocalDate start = LocalDate.of(2027, 1, 1).plusDays(random.nextInt(30));
            Set<DayOfWeek> week = random.ints(1 + random.nextInt(9), 1, 8)
                    .mapToObj(DayOfWeek::of)
                    .collect(toSet());
            TreeSet<LocalDate> holidays =
                    random.ints(20, -30, 90).mapToObj(start::plusDays).collect(toCollection(TreeSet::new));
            WorkCalendar calendar = new WorkCalendar(start, week, holidays);
            Predicate<LocalDate> works = date -> week.contains(date.getDayOfWeek()) && !holidays.contains(date);
            int day = (int) -start.minusDays(60).datesUntil(start).filter(works).count();
            for (LocalDate date :
                    start.minusDays(60).datesUntil(start.plusDays(150)).toList()) {
                assertThat(calendar.dayOnOrAfter(date)).isEqualTo(day + 1);
                if (works.test(date)) {
                    assertThat(calendar.date(++day)).isEqualTo(date);
                }
                assertThat(calendar.dayOnOrBefore(date)).isEqualTo(day);
            }
        }
    }
}
