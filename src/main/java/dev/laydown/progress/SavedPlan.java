package dev.laydown.progress;

import dev.laydown.result.Slot;
import dev.laydown.search.Choices;
import dev.laydown.site.Activity;
import dev.laydown.site.CalendarDay;
import dev.laydown.site.Site;
import dev.laydown.site.WorkCalendar;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a workbook remembers of one plan. Rows move and IDs change, so activities and materials go by what they are.
 *
 * @param calendar gives its day numbers their dates. Empty when it had none, or when that is not known
 * @param lines their materials are indexes into {@code stocks}
 */
public record SavedPlan(
        Digests digests,
        Optional<WorkCalendar> calendar,
        List<Work> works,
        List<Stock> stocks,
        List<OrderLine> lines,
        Run run) {

    /**
     * See {@link Fingerprint}.
     *
     * @param format that of the workbook which they were made for
     */
    public record Digests(int format, String inputs, String conditions, String calendar) {}

    /** What tells an activity from others: its ID, its name and a digest of its duration and quantities. Format 1 has no such digest. */
    public record Identity(String id, String name, String content) {
        public static Identity of(Site site, Activity activity) {
            return new Identity(activity.id(), activity.name(), Fingerprint.content(site, activity));
        }
    }

    /** An activity's place, the Remaining days typed for it (0 for none), and the status day they were new on. */
    public record Work(Identity identity, Slot slot, int typedRemaining, int typedOn) {}

    /** The Stock on hand typed, the day of that count, and the stock that the plan started from. */
    public record Stock(String material, Optional<BigFraction> typed, int countedOn, BigFraction opening) {}

    public boolean madeFrom(PlanRequest request) {
        return digests.inputs().equals(Fingerprint.inputs(request, digests.format()));
    }

    /** {@code choices} are the workbook's with the command line's. */
    public boolean madeUnder(Site site, Choices choices) {
        return sameCalendar(site.calendar())
                && digests.conditions().equals(Fingerprint.conditions(site, choices, digests.format()));
    }

    public boolean sameCalendar(Optional<WorkCalendar> today) {
        return digests.calendar().equals(Fingerprint.calendar(today));
    }

    /** One of its day numbers, with the date that it had. */
    public CalendarDay day(int number) {
        return CalendarDay.of(number, calendar);
    }

    /** Its status day in today's calendar. A plan without one comes before all others. */
    int statusDay(Optional<WorkCalendar> today) {
        return run.statusDate().map(day -> day.in(today)).orElse(Integer.MIN_VALUE);
    }

    /** With what the buyer has typed on its Order Table. It then no longer follows from its inputs, nor from its conditions if a load has changed. */
    public SavedPlan withEdits(List<OrderLine> typed) {
        if (typed.equals(lines)) {
            return this;
        }
        boolean sameLoads = typed.size() == lines.size()
                && IntStream.range(0, typed.size()).allMatch(k -> typed.get(k).sameLoad(lines.get(k)));
        return new SavedPlan(
                new Digests(digests.format(), "", sameLoads ? digests.conditions() : "", digests.calendar()),
                calendar,
                works,
                stocks,
                typed,
                run);
    }

    /** Whether the buyer has typed on its Order Table. */
    public boolean edited() {
        return digests.inputs().isEmpty();
    }

    /** Whether another search than today's may have made it. */
    public boolean inherited() {
        return digests.format() < Fingerprint.FORMAT || run.decision() != Run.Decision.AFRESH;
    }

    /** Format 1 kept only a digest of its calendar. If today's has that digest, it is the one. */
    SavedPlan dated(Optional<WorkCalendar> today) {
        return calendar.isEmpty() && sameCalendar(today)
                ? new SavedPlan(digests, today, works, stocks, lines, run.dated(today))
                : this;
    }

    int rows() {
        return works.size() + lines.size();
    }
}
