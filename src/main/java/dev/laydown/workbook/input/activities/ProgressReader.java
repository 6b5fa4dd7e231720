package dev.laydown.workbook.input.activities;

import dev.laydown.model.Exact;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.TextDates;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Trait;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Named;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads progress that is given as a status word or a percentage. */
public final class ProgressReader {
    private static final Pattern PERCENTAGE = Pattern.compile("[\\d.,]+ ?%?");

    private static final String NONE_LEFT = "0([.,]0+)? ?\\p{L}*";

    private final Roster roster;
    private final Cells cells;
    private final List<Field> columns = new ArrayList<>();
    private final Set<Field> inHundreds = EnumSet.noneOf(Field.class);
    /** Whether Active is only the opposite of Inactive in the Status column, and so no word for work under way. */
    private final boolean activeOrNot;

    /** Whether a scheduler's Remaining Duration is the only sign of progress, so that 0 means done. */
    private final boolean byRemaining;

    private final List<Progress> rows = new ArrayList<>();

    /** How far a row has come. */
    enum Stage implements Named {
        UNSTATED("Unstated"),
        NOT_STARTED(
                "Not started|Not yet started|Not begun|Unstarted|Yet to start|Planned|Scheduled|Future task|Future|Upcoming|To do|Pending|Ready|No|N|False|TK_NotStart|미착수|미시작|시작 전|시작 안 함|착수 전|예정|계획|대기|향후 작업"),
        UNDER_WAY(
                "In progress|Started|Under way|Ongoing|In process|Working|WIP|Work in progress|Doing|Partly complete|Partially complete|TK_Active|진행|진행 중|시공 중|작업 중|착수"),
        DONE("Completed|Complete|Done|Finished|Closed|Yes|Y|True|TK_Complete|완료|완료됨|종료|시공 완료|작업 완료"),
        DROPPED("Cancelled|Canceled|Inactive|Deleted|Dropped|Removed|Omitted|Void|Not required|Descoped|취소|삭제|제외|비활성"),
        /** A word that compares progress with the plan, and does not say what it is. */
        VAGUE(
                "Active|Open|Late|Delayed|Behind|Behind schedule|Overdue|On schedule|On track|On time|Ahead|Ahead of schedule|At risk|On hold|Incomplete|지연|정상|일정대로 진행 중|미완료|보류");

        private static final Map<String, Stage> BY_KEY = Named.byKey(values());

        private final String names;

        Stage(String names) {
            this.names = names;
        }

        @Override
        public String names() {
            return names;
        }
    }

    /** A stage, and the share of the work that is done where one is given. */
    public record Progress(Stage stage, Optional<BigFraction> done) {
        public static final Progress NONE = new Progress(Stage.UNSTATED, Optional.empty());
    }

    public ProgressReader(Roster roster, Cells cells) {
        this.roster = roster;
        this.cells = cells;
        for (Field field : List.of(Field.WORK_STATUS, Field.PERCENT_COMPLETE)) {
            List<Value> values =
                    roster.table().column(field).map(roster.table()::filled).orElse(List.of());
            // A Completion column may hold dates, which could be planned or actual.
            if (values.stream()
                    .anyMatch(value ->
                            value.isDate() || !TextDates.readings(value.text()).isEmpty())) {
                roster.table().passOver(field, cells.findings());
            } else if (!values.isEmpty()) {
                columns.add(field);
            }
            if (values.stream().anyMatch(value -> value.shown().matches("(?!1([.,]0*)?$)[1-9][\\d.,]*"))) {
                inHundreds.add(field);
            }
        }
        activeOrNot = roster.timedRows()
                .mapToObj(
                        row -> Words.key(roster.line(row).get(Field.WORK_STATUS).text()))
                .allMatch(key -> key.isEmpty() || key.equals("active") || Stage.BY_KEY.get(key) == Stage.DROPPED);
        Table table = roster.table();
        byRemaining = columns.isEmpty()
                && table.column(Field.ACTUAL_START).isEmpty()
                && table.is(Trait.REMAINING_FROM_A_SCHEDULER)
                && table.lines().stream()
                        .anyMatch(line -> line.get(Field.REMAINING).text().matches(".*[1-9].*"));
        IntStream.range(0, roster.size()).forEach(row -> rows.add(roster.timed(row) ? read(row) : Progress.NONE));
    }

    public Progress of(int row) {
        return rows.get(row);
    }

    private Progress read(int row) {
        Line line = roster.line(row);
        if (byRemaining) {
            return line.get(Field.REMAINING).text().matches(NONE_LEFT)
                            && !line.get(Field.DURATION).text().matches(NONE_LEFT)
                    ? new Progress(Stage.DONE, Optional.empty())
                    : Progress.NONE;
        }
        Progress status = cell(line, Field.WORK_STATUS);
        Progress share = cell(line, Field.PERCENT_COMPLETE);
        if (status.stage() == Stage.VAGUE || share.stage() == Stage.VAGUE) {
            Progress other = status.stage() == Stage.VAGUE ? share : status;
            Entry vague = line.get(status.stage() == Stage.VAGUE ? Field.WORK_STATUS : Field.PERCENT_COMPLETE);
            boolean saidElsewhere = columns.size() > 1
                    || line.has(Field.ACTUAL_START)
                    || (Words.key(vague.text()).equals("active") && activeOrNot);
            if (!saidElsewhere) {
                cells.findings()
                        .reject(
                                vague,
                                "does not say whether the work has begun",
                                "Type Not started, In progress or Completed; or add a column named % complete.");
            }
            return other.stage() == Stage.VAGUE ? Progress.NONE : other;
        }
        if (status.stage() == Stage.UNSTATED || status.stage() == share.stage()) {
            return share;
        }
        // Work that has just begun is still at 0 %.
        boolean agree = share.stage() == Stage.UNSTATED
                || status.stage() == Stage.DROPPED
                || (status.stage() == Stage.UNDER_WAY && share.stage() == Stage.NOT_STARTED);
        if (!agree && line.get(Field.ACTUAL_FINISH).blank()) {
            Entry other = line.get(Field.PERCENT_COMPLETE);
            cells.findings()
                    .reject(
                            line.get(Field.WORK_STATUS),
                            "disagrees with " + other.quoted() + " in " + other.place(),
                            "Mend one of the two.");
            return Progress.NONE;
        }
        return status;
    }

    private Progress cell(Line line, Field field) {
        Entry entry = line.get(field);
        if (!columns.contains(field) || !cells.findings().readable(entry)) {
            return Progress.NONE;
        }
        if ((field == Field.PERCENT_COMPLETE
                        && (entry.value().isNumber()
                                || PERCENTAGE.matcher(entry.text()).matches()))
                || entry.text().endsWith("%")) {
            // A column with no number over 1 holds fractions, as MS Project exports them.
            return cells.numbers()
                    .share(
                            new Entry(entry.place(), entry.value(), entry.label(), ""),
                            inHundreds.contains(field) ? 0 : 1)
                    .map(done -> new Progress(
                            done.isZero()
                                    ? Stage.NOT_STARTED
                                    : Exact.less(done, BigFraction.ONE) ? Stage.UNDER_WAY : Stage.DONE,
                            Optional.of(done)))
                    .orElse(Progress.NONE);
        }
        return Optional.ofNullable(Stage.BY_KEY.get(Words.key(entry.text())))
                .or(
                        () -> cells.findings()
                                .reject(
                                        entry,
                                        "is not known",
                                        "Type Not started, In progress, Completed or Cancelled; or give the column a name of your own."))
                .map(stage -> new Progress(stage, Optional.empty()))
                .orElse(Progress.NONE);
    }
}
