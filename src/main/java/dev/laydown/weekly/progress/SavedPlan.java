package dev.laydown.weekly.progress;

import dev.laydown.model.Activity;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Rush;
import dev.laydown.search.Choices;
import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a workbook remembers of one plan. Rows move and IDs change, so activities and materials go by what they are.
 *
 * @param calendar gives its day numbers their dates. Empty when it had none, or when that is not known
 * @param lines their materials, and those of the rushes, are indexes into {@code stocks}
 */
public record SavedPlan(
        Digests digests,
        Optional<WorkCalendar> calendar,
        List<Work> works,
        List<Stock> stocks,
        List<OrderLine> lines,
        List<Rush> rushes,
        List<Scenario> scenarios,
        Run run) {
    /** The first workbook format whose Order Table has IDs, and shows each order whole and on its agreed day. */
    public static final int FIRST_WITH_IDS = 3;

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

    /**
     * An activity's place, and its progress.
     *
     * @param typedRemaining the Remaining days typed for it; 0 for none
     * @param typedOn the status day on which those were new
     * @param idle the days that it has paused so far, as planned
     * @param left while it is under way, what it has still to use
     */
    public record Work(Identity identity, Slot slot, int typedRemaining, int typedOn, int idle, List<Left> left) {}

    /** What work under way had left of the material at that index of the stocks, and its Quantity left if one was typed. */
    public record Left(int material, BigFraction quantity, Optional<BigFraction> typed) {}

    /**
     * One material's stock.
     *
     * @param typed its Stock on hand, which was counted on the day {@code countedOn}
     * @param opening the stock that the plan started from
     * @param supplied the first count, and all that has come since. Formats 1 and 2 did not keep it
     */
    public record Stock(
            String material,
            Optional<BigFraction> typed,
            int countedOn,
            BigFraction opening,
            Optional<BigFraction> supplied) {}

    public boolean madeFrom(PlanRequest request) {
        return !migrated() && digests.inputs().equals(Fingerprint.inputs(request));
    }

    /** {@code site} is as typed, and {@code choices} are the workbook's with the command line's. */
    boolean madeUnder(Site site, Choices choices) {
        return !migrated()
                && sameCalendar(site.calendar())
                && digests.conditions().equals(Fingerprint.conditions(site, choices));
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

    /** By each of its materials, today's index; -1 for one that has gone. */
    int[] materialsIn(List<Material> today) {
        return indexesIn(today.stream().map(Material::name).toList());
    }

    private int[] indexesIn(List<String> names) {
        Map<String, Integer> byKey = new HashMap<>();
        IntStream.range(0, names.size()).forEach(m -> byKey.put(Words.id(names.get(m)), m));
        return stocks.stream()
                .mapToInt(stock -> byKey.getOrDefault(Words.id(stock.material()), -1))
                .toArray();
    }

    /** Its lines with another plan's materials and day numbers. */
    public List<OrderLine> linesBeside(SavedPlan other) {
        return linesIn(indexesIn(other.stocks.stream().map(Stock::material).toList()), other.calendar);
    }

    /** Its lines with today's materials and day numbers. Their pours still name its own activities. */
    public List<OrderLine> linesIn(List<Material> materials, Optional<WorkCalendar> today) {
        return linesIn(materialsIn(materials), today);
    }

    private List<OrderLine> linesIn(int[] index, Optional<WorkCalendar> today) {
        boolean same = calendar.isPresent() && calendar.equals(today);
        return lines.stream()
                .filter(line -> index[line.material()] >= 0)
                .map(line -> line.withMaterial(index[line.material()])
                        .withDays(day -> same && day.date().isPresent() ? day : day.renumbered(today)))
                .toList();
    }

    /**
     * With what the buyer has typed on its Order Table, given as {@link #linesIn} gives them. It then no longer follows
     * from its inputs, nor from its conditions if a line was added or struck out. What had been received stays as the plan knew
     * it, so that the next one can tell what has come since.
     */
    public SavedPlan withEdits(List<OrderLine> typed, List<Material> materials, Optional<WorkCalendar> today) {
        List<OrderLine> written = linesIn(materials, today);
        if (typed.equals(written)) {
            return this;
        }
        List<Integer> index = Arrays.stream(materialsIn(materials)).boxed().toList();
        Map<OrderLine.Key, Optional<BigFraction>> received = new HashMap<>();
        written.forEach(line -> received.put(line.key(), line.terms().received()));
        List<OrderLine> own = typed.stream()
                .filter(line -> index.contains(line.material()))
                .map(line -> line.with(line.terms().withReceived(received.getOrDefault(line.key(), Optional.empty()))))
                .map(line -> line.withMaterial(index.indexOf(line.material()))
                        .withDays(day -> day.date().isPresent() ? day : day.renumbered(today))
                        .withDays(day -> sameCalendar(today) ? day : day.renumbered(calendar)))
                .toList();
        return new SavedPlan(
                new Digests(
                        digests.format(),
                        "",
                        typed.size() == written.size() ? digests.conditions() : "",
                        digests.calendar()),
                calendar,
                works,
                stocks,
                own,
                rushes,
                scenarios,
                run);
    }

    public SavedPlan withLines(List<OrderLine> other) {
        return new SavedPlan(digests, calendar, works, stocks, other, rushes, scenarios, run);
    }

    /** Whether the buyer has typed on its Order Table. */
    public boolean edited() {
        return digests.inputs().isEmpty();
    }

    /** Whether an earlier release made it, under rules that may have changed since. */
    public boolean migrated() {
        return digests.format() < Fingerprint.FORMAT;
    }

    /** Whether its Order Table showed what was still to come of each order, with no ID. */
    public boolean beforeIds() {
        return digests.format() < FIRST_WITH_IDS;
    }

    /** Format 1 kept only a digest of its calendar. If today's has that digest, it is the one. */
    SavedPlan dated(Optional<WorkCalendar> today) {
        return calendar.isEmpty() && sameCalendar(today)
                ? new SavedPlan(digests, today, works, stocks, lines, rushes, scenarios, run.dated(today))
                : this;
    }

    int rows() {
        return works.size() + lines.size();
    }

    /** What the site had had of the material that no delivery brought: its first count, and whatever later counts found. */
    Optional<BigFraction> besidesReceipts(String material) {
        return IntStream.range(0, stocks.size())
                .filter(m -> Words.id(stocks.get(m).material()).equals(Words.id(material)))
                .boxed()
                .findFirst()
                .flatMap(m -> stocks.get(m)
                        .supplied()
                        .map(all -> all.subtract(Exact.sum(lines.stream()
                                .filter(line -> line.material() == m)
                                .map(OrderLine::arrived)
                                .toList()))));
    }
}
