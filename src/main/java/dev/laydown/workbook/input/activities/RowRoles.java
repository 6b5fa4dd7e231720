package dev.laydown.workbook.input.activities;

import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.ReadingLog;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.layout.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides which rows of Activities are work, and says which were left out. */
public final class RowRoles {
    private static final int MOST_NAMED = 8;
    private static final Pattern LEVEL_OF_EFFORT =
            Pattern.compile("levelofeffort|(tt)?loe|wbssummary|ttwbs|hammock(task)?");

    private final Roster roster;
    private final int[] parents;
    private final Role[] roles;
    private final int[] activities;
    private final List<Integer> work = new ArrayList<>();
    private final Map<Integer, List<Integer>> members = new HashMap<>();

    /** What a row stands for. */
    public enum Role {
        WORK,
        SUMMARY,
        INACTIVE,
        /** It lasts as long as other work does, and holds nothing up. */
        LEVEL_OF_EFFORT,
        /** A heading, a total or a remark. */
        TEXT
    }

    public RowRoles(Roster roster, SummaryEvidence evidence, ProgressReader progress, Cells cells) {
        this.roster = roster;
        Findings findings = cells.findings();
        parents = new Outline(roster, evidence, findings).parents();
        BitSet heads = new BitSet();
        roster.timedRows()
                .forEach(row -> Outline.above(parents, row)
                        .takeWhile(above -> !heads.get(above))
                        .forEach(heads::set));
        BitSet inactive = new BitSet();
        roster.timedRows()
                .filter(row -> !cells.yesNo(roster.line(row).get(Field.ACTIVE)).orElse(true)
                        || struckOut(roster.line(row))
                        || progress.of(row).stage() == ProgressReader.Stage.DROPPED)
                .forEach(inactive::set);
        roles = new Role[roster.size()];
        activities = new int[roster.size()];
        for (int row = 0; row < roles.length; row++) {
            // A summary whose members were folded away when it was copied is all that there is of their work.
            boolean summary = heads.get(row) || (evidence.marked(row) && !evidence.matters(row));
            roles[row] = !summary && !roster.timed(row)
                    ? Role.TEXT
                    : inactive.get(row) || above(row).anyMatch(inactive::get)
                            ? Role.INACTIVE
                            : summary
                                    ? Role.SUMMARY
                                    : levelOfEffort(roster.line(row)) ? Role.LEVEL_OF_EFFORT : Role.WORK;
            if (roles[row] == Role.WORK) {
                addWork(row);
            } else if (roles[row] == Role.TEXT && !evidence.matters(row)) {
                warnOfHeading(roster.line(row), findings);
            }
        }
        roster.checkSize(work.size());
        tell(Role.SUMMARY, "Summary rows, whose links and constraints pass to their members: ", findings.account());
        tell(Role.INACTIVE, "Left out as inactive: ", findings.account());
        tell(Role.LEVEL_OF_EFFORT, "Left out as level of effort, with their links: ", findings.account());
        warnOfFinishedSummaries(progress, findings);
    }

    private void addWork(int row) {
        roster.checkId(row);
        activities[row] = work.size();
        work.add(row);
        above(row)
                .forEach(summary -> members.computeIfAbsent(summary, unused -> new ArrayList<>())
                        .add(row));
    }

    /** Primavera's export marks a row for deletion with a d. */
    public static boolean struckOut(Line line) {
        Entry mark = line.get(Field.INACTIVE);
        return mark.saysYes()
                || Set.of("d", "x", "inactive", "cancelled", "canceled", "deleted")
                        .contains(Words.id(mark.text()));
    }

    private static boolean levelOfEffort(Line line) {
        return LEVEL_OF_EFFORT
                .matcher(Words.key(line.get(Field.ACTIVITY_TYPE).text()))
                .matches();
    }

    private static void warnOfHeading(Line line, Findings findings) {
        Entry id = line.get(Field.ID);
        boolean words = line.heading() && (id.text().contains(" ") || id.text().matches("\\D{4,}"));
        if (!id.value().isBlank() && !words && !line.texts().anyMatch(Rows::saysTotal)) {
            findings.warn(
                    line.get(line.has(Field.DURATION) ? Field.DURATION : Field.FINISH)
                            .place(),
                    id.quoted() + " has no Duration, and was taken as a heading.",
                    "If it is an activity, type its Duration; 0 for a milestone.");
        }
    }

    private void warnOfFinishedSummaries(ProgressReader progress, Findings findings) {
        roster.timedRows()
                .filter(row -> roles[row] == Role.SUMMARY && progress.of(row).stage() == ProgressReader.Stage.DONE)
                .filter(row -> members(row).stream()
                        .anyMatch(member -> progress.of(member).stage() != ProgressReader.Stage.DONE))
                .forEach(row -> findings.warn(
                        roster.place(row),
                        "The summary row " + Entry.quote(roster.label(row))
                                + " is complete, but not all of its members are. Their own progress was used.",
                        "Give each member its progress."));
    }

    private void tell(Role role, String opening, ReadingLog account) {
        List<String> ids = roster.timedRows()
                .filter(row -> roles[row] == role)
                .mapToObj(roster::label)
                .toList();
        if (!ids.isEmpty()) {
            account.ofSchedule(opening + English.some(ids, MOST_NAMED) + ".");
        }
    }

    public Role of(int row) {
        return roles[row];
    }

    /** The rows of work, in order: the nth is the plan's nth activity. */
    public List<Integer> work() {
        return work;
    }

    /** For a row of work, its activity's index. */
    public int activity(int row) {
        return activities[row];
    }

    /** The rows of work that a row stands for: itself, or all that lie under it. */
    public List<Integer> members(int row) {
        return roles[row] == Role.WORK ? List.of(row) : members.getOrDefault(row, List.of());
    }

    /** The summary rows that a row lies under. */
    public IntStream above(int row) {
        return Outline.above(parents, row);
    }
}
