package dev.laydown.workbook.input.activities;

import dev.laydown.model.Limits;
import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Trait;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of the Activities table, and the keys by which other cells refer to them. Rows count from 0. */
public final class Roster {

    private final Findings findings;
    private final Table table;
    private final List<Line> lines;
    private final BitSet timed = new BitSet();
    private final BitSet totals = new BitSet();
    private final boolean byName;
    private final Keys ids;
    private final List<Keys> others = new ArrayList<>();

    public Roster(Table table, Findings findings) {
        this(table, Optional.empty(), findings);
    }

    /** An ID that {@code quantities} or a link names is a name, though it holds the word Total. */
    public Roster(Table table, Optional<Table> quantities, Findings findings) {
        this.findings = findings;
        this.table = table;
        lines = table.lines();
        byName = table.is(Trait.IDS_ARE_NAMES);
        Supplier<Stream<Entry>> mentions = () -> Stream.concat(
                lines.stream().map(LinksReader::entry),
                quantities.stream().flatMap(found -> found.lines().stream()).map(line -> line.get(Field.ACTIVITY)));
        IntStream.range(0, lines.size()).forEach(row -> consider(row, mentions));
        if (timed.cardinality() > 2 * Limits.ACTIVITIES) {
            checkSize(timed.cardinality());
        }
        int own = table.column(Field.ID).orElseThrow();
        ids = keys(own);
        table.header().span().stream()
                .filter(column -> column != own && couldBeKey(column))
                .map(this::keys)
                .forEach(others::add);
    }

    /** Whether the row has a length in time, or links or progress that imply one. A heading has none. */
    private void consider(int row, Supplier<Stream<Entry>> mentions) {
        Line line = lines.get(row);
        Entry id = line.get(Field.ID);
        Entry duration = line.get(Field.DURATION);
        boolean linked = !LinksReader.entry(line).blank()
                || !line.get(Field.ACTUAL_START).blank();
        boolean dated =
                line.get(Field.START).hasDigit() && line.get(Field.FINISH).hasDigit();
        if (id.value().isBlank()) {
            boolean filler = duration.isZero() && line.values().size() == 1;
            boolean lasts = duration.value().kind() == Value.Kind.ERROR
                    || duration.hasDigit()
                    || (dated && !line.has(Field.DURATION));
            timed.set(
                    row,
                    linked
                            || (lasts
                                    && !filler
                                    && !line.total()
                                    && !duration.value().sum()));
        } else if (!linked
                && Rows.saysTotal(id.text())
                && (line.total()
                        || (!byName
                                && line.get(Field.NAME).blank()
                                && mentions.get()
                                        .noneMatch(cell -> Words.id(cell.text()).contains(Words.id(id.text())))))) {
            totals.set(row);
        } else {
            timed.set(
                    row,
                    linked
                            || dated
                            || !duration.blank()
                            || id.value().kind() == Value.Kind.ERROR
                            || Durations.saysMilestone(line));
        }
    }

    /** A column that is named like an ID or a name, or a column of the user's own that holds text. */
    private boolean couldBeKey(int column) {

        return Stream.of(Field.ID, Field.NAME, Field.WBS).anyMatch(field -> table.couldHold(column, field))
                || (!table.header().reads(column)
                        && table.filled(column).stream().noneMatch(Value::isNumber));
    }

    private Keys keys(int column) {
        return new Keys(table.title(column), table.place(column), table.values(column), timed::get);
    }

    /** Numbers the rows as a scheduler does: empty rows count. */
    Keys rowNumbers(int first) {
        int top = lines.get(0).row();
        return new Keys(
                "row numbers",
                Place.NOWHERE,
                lines.stream()
                        .map(line -> Value.of(line.row() - top + first, ""))
                        .toList(),
                timed::get);
    }

    void checkSize(int activities) {
        if (activities > Limits.ACTIVITIES) {
            findings.problem(
                    table.place(),
                    "There are " + English.count(activities, "activity") + ", and the limit is "
                            + English.count(Limits.ACTIVITIES, "activity") + ".",
                    "Plan the project in phases, one to a workbook.");
            findings.refuseOnProblems();
        }
    }

    /** The ID of a row of work must be there, and be its own. Names that serve as IDs may repeat. */
    void checkId(int row) {
        Entry id = lines.get(row).get(Field.ID);
        if (id.value().isBlank()) {
            findings.problem(
                    id.place(),
                    "This row looks like an activity, but has no ID.",
                    "Give it an ID, or clear its Duration and Predecessors.");
        } else if ((id.blank() || findings.readable(id))
                && !byName
                && ids.rows(id.text()).get(0) != row) {
            String hint = id.value().isNumber() && id.text().contains(".")
                    ? " To keep 1.10 apart from 1.1, format the column as Text and type it again."
                    : "";
            findings.reject(
                    id,
                    "is also used in " + place(ids.rows(id.text()).get(0)).cell(),
                    "Give each activity its own ID." + hint);
        }
    }

    /** The ID that the plan shows. The second Pour of a list without IDs is "Pour (2)". */
    public String id(int row) {
        int earlier = byName ? Collections.binarySearch(ids.rows(ids.text(row)), row) : 0;
        return earlier > 0 ? ids.text(row) + " (" + (earlier + 1) + ")" : ids.text(row);
    }

    /** For sentences, where a row may lack an ID. */
    public String label(int row) {
        return id(row).isEmpty() ? "row " + (lines.get(row).row() + 1) : id(row);
    }

    public Place place(int row) {
        return lines.get(row).get(Field.ID).place();
    }

    /** Whether the key that found this row could as well mean another, which is then reported. A repeated ID has its own problem. */
    public boolean reportShared(Entry entry, Keys keys, int row) {
        if (!keys.shared(row) || (keys.equals(ids) && !byName)) {
            return false;
        }
        List<String> cells = keys.rows(keys.text(row)).stream()
                .map(other -> place(other).toString())
                .toList();
        findings.problem(
                entry.place(),
                entry.label() + " names " + Entry.quote(keys.text(row)) + ", which could be " + English.some(cells, 5)
                        + ".",
                "Give each activity an ID of its own in a column named ID, and use that here.");
        return true;
    }

    public void reportAmbiguous(Entry entry, List<String> readings) {
        findings.reject(
                entry,
                "is a number that could mean " + String.join(" or ", readings),
                "Format the cell as Text and type it again.");
    }

    public void reportUnknown(Entry entry, String id, String otherwise) {
        String near = findings.count() < 100
                ? Words.didYouMean(id, timed.stream().mapToObj(ids::text).toList())
                : "";
        findings.problem(
                entry.place(),
                entry.label() + " names " + Entry.quote(id) + ", which is no activity's ID.",
                near + otherwise);
    }

    public void reportHeading(int row, Place referrer) {
        Line line = lines.get(row);
        findings.problem(
                line.get(line.has(Field.DURATION) ? Field.DURATION : Field.FINISH)
                        .place(),
                Entry.quote(id(row)) + " has no Duration, but " + referrer + " refers to it.",
                "Type its Duration; 0 for a milestone.");
    }

    public Table table() {
        return table;
    }

    public int size() {
        return lines.size();
    }

    public Line line(int row) {
        return lines.get(row);
    }

    boolean timed(int row) {
        return timed.get(row);
    }

    IntStream timedRows() {
        return timed.stream();
    }

    public boolean total(int row) {
        return totals.get(row);
    }

    /** Whether names stand in for IDs. */
    boolean byName() {
        return byName;
    }

    public Keys ids() {
        return ids;
    }

    /** The other columns that a link or a quantity could be referring to. */
    public List<Keys> otherKeys() {
        return others;
    }
}
