package dev.laydown.workbook.input.activities;

import dev.laydown.model.Link;
import dev.laydown.model.Workdays;
import dev.laydown.schedule.LinkOrder;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The days that each row of Activities counts, and those that the lag of a link between two rows counts. */
public final class RowCalendars {
    private final Calendars calendars;
    private final LagCalendar lags;
    private final List<Workdays> named = new ArrayList<>();
    private final List<Workdays> counted = new ArrayList<>();

    /** In the order of the setting's choices. Primavera usually goes by the predecessor, and MS Project by the successor. */
    private enum LagCalendar {
        SITE,
        PREDECESSOR,
        SUCCESSOR
    }

    public RowCalendars(Roster roster, Calendars calendars, SettingsReader settings) {
        this.calendars = calendars;
        lags = settings.read(Setting.LAG_CALENDAR).choice(LagCalendar.class).orElse(LagCalendar.SITE);
        boolean allAlike = roster.timedRows()
                        .mapToObj(row -> roster.line(row).get(Field.CALENDAR).text())
                        .distinct()
                        .count()
                == 1;
        for (int row = 0; row < roster.size(); row++) {
            Entry duration = roster.line(row).get(Field.DURATION);
            named.add(
                    roster.timed(row)
                            ? calendars.named(roster.line(row).get(Field.CALENDAR), allAlike)
                            : Workdays.SITE);
            counted.add(
                    roster.timed(row) && Spans.elapsed(duration).isPresent()
                            ? calendars.elapsed(duration)
                            : named.get(row));
        }
    }

    public Workdays of(int row) {
        return counted.get(row);
    }

    Workdays ofLag(Entry lag, int predecessor, int successor) {
        if (Spans.elapsed(lag).isPresent()) {
            return calendars.elapsed(lag);
        }
        return lags == LagCalendar.SITE
                ? Workdays.SITE
                : named.get(lags == LagCalendar.PREDECESSOR ? predecessor : successor);
    }

    /**
     * A milestone takes no time, so it must not wait for a working day: after curing that ends on a Saturday, it falls on
     * that Saturday. From here on, those that follow days of another kind count every day.
     */
    public void freeMilestones(
            List<Integer> rows, List<List<Link>> links, IntPredicate milestone, IntFunction<Entry> cell) {
        for (int i : LinkOrder.sort(links)) {
            Workdays own = of(rows.get(i));
            if (milestone.test(i)
                    && links.get(i).stream()
                            .anyMatch(link -> !of(rows.get(link.predecessor())).equals(own)
                                    || (link.lag() != 0 && !link.lagDays().equals(own)))) {
                counted.set(rows.get(i), calendars.elapsed(cell.apply(rows.get(i))));
            }
        }
    }

    /** A day in the numbers of {@code from}, in the row's own. */
    Days.Day own(int row, Days.Day day, Workdays from) {
        return calendars.recount(day, from, of(row));
    }
}
