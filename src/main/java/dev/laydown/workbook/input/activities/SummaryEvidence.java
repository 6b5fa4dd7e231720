package dev.laydown.workbook.input.activities;

import dev.laydown.model.Limits;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.layout.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Tells whether a row that seems to head others can be their summary, or is work of its own. */
public final class SummaryEvidence {
    private final Roster roster;
    private final ScheduledDates dates;
    private final Durations durations;
    private final Findings findings;
    private final Set<Integer> withQuantities;
    private final Map<Integer, Set<Integer>> predecessors = new HashMap<>();
    private final Set<Integer> linked = new HashSet<>();
    private final Map<Integer, Boolean> marks = new HashMap<>();

    public SummaryEvidence(
            Roster roster,
            ScheduledDates dates,
            Durations durations,
            List<RowLink> links,
            Set<Integer> withQuantities,
            Cells cells) {
        this.roster = roster;
        this.dates = dates;
        this.durations = durations;
        this.withQuantities = withQuantities;
        findings = cells.findings();
        for (RowLink link : links) {
            predecessors.computeIfAbsent(link.to(), unused -> new HashSet<>()).add(link.from());
            linked.add(link.from());
            linked.add(link.to());
        }
        Cells quiet = new Cells(new Findings(), cells.numbers(), cells.spans(), cells.days());
        roster.timedRows()
                .forEach(row -> quiet.yesNo(roster.line(row).get(Field.SUMMARY)).ifPresent(yes -> marks.put(row, yes)));
        // A Summary column may also hold descriptions.
        if (quiet.findings().count() > 0) {
            marks.clear();
            roster.table().passOver(Field.SUMMARY, findings);
        }
        roster.timedRows()
                .filter(row -> Words.key(
                                roster.line(row).get(Field.ACTIVITY_TYPE).text())
                        .matches("summary(task)?|group|phase|wbs|요약(작업)?"))
                .forEach(row -> marks.putIfAbsent(row, true));
    }

    /** Whether the sheet says outright that the row is a summary. */
    boolean marked(int row) {
        return marks.getOrDefault(row, false);
    }

    boolean anyMarked() {
        return marks.containsValue(true);
    }

    /** Whether anything depends on the row. */
    boolean matters(int row) {
        return linked.contains(row) || withQuantities.contains(row);
    }

    boolean couldHold(int summary, int member) {
        return !follows(member, summary)
                && !follows(summary, member)
                && dates.of(summary).covers(dates.of(member));
    }

    private boolean follows(int row, int predecessor) {
        return predecessors.getOrDefault(row, Set.of()).contains(predecessor);
    }

    boolean noMemberFollows(int[] parents) {
        return predecessors.keySet().stream()
                .allMatch(row ->
                        Outline.above(parents, row).noneMatch(above -> follows(row, above) && roster.timed(above)));
    }

    /** The supposed summary rows that the Summary column denies; and, if {@code byLooks}, those that look like work. */
    Set<Integer> doubted(int[] parents, boolean byLooks) {
        Set<Integer> doubted = new TreeSet<>();
        roster.timedRows()
                .forEach(member -> Outline.above(parents, member)
                        .filter(row -> roster.timed(row) && !marked(row))
                        .filter(row ->
                                marks.containsKey(row) || (byLooks && (anyMarked() || !looksLikeSummary(row, member))))
                        .forEach(doubted::add));
        return doubted;
    }

    private boolean looksLikeSummary(int row, int member) {
        return !withQuantities.contains(row)
                && couldHold(row, member)
                && (dates.of(row).complete()
                        || durations.guess(row).orElse(Limits.DAYS)
                                >= durations.guess(member).orElse(0));
    }

    void warnOfDoubt(int row) {
        if (!marks.containsKey(row) && !anyMarked()) {
            findings.warn(
                    roster.place(row),
                    Entry.quote(roster.label(row))
                            + " seems to head the rows under it, but was planned as work: its length, links or quantities are its own.",
                    "Add a column named Summary, and type Yes or No for this row.");
        }
    }

    void warnOfGuessedMembers(int[] parents) {
        Map<Integer, Integer> lastMembers = new TreeMap<>();
        IntStream.range(0, parents.length)
                .forEach(member -> Outline.above(parents, member).forEach(row -> lastMembers.put(row, member)));
        lastMembers.forEach((row, last) -> {
            if (linked.contains(row) && !dates.of(row).complete()) {
                findings.warn(
                        roster.place(row),
                        "The summary row " + Entry.quote(roster.label(row)) + " was taken to hold the rows down to "
                                + roster.place(last).cell() + ".",
                        "Add a column named Outline level to say otherwise.");
            }
        });
    }
}
