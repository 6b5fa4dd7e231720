package dev.laydown.workbook.input.activities;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Works out what a column of links refers to: the IDs, another column such as the WBS codes, or row numbers. */
final class LinkKeys {
    /** Columns that may serve as IDs, though MS Project's Predecessors beside them would hold row numbers. */
    private static final Set<String> BESIDE_ROW_NUMBERS = Set.of("wbs", "wbscode", "outlinenumber", "uniqueid", "uid");

    private final Roster roster;
    private final Findings findings;
    private final List<Cell> cells;

    /** A filled cell of links, and its own row; -1 on a sheet of links. */
    record Cell(Entry entry, int row) {}

    private LinkKeys(Roster roster, List<Cell> cells, Findings findings) {
        this.roster = roster;
        this.cells = cells;
        this.findings = findings;
    }

    /** The keys that leave the fewest links unexplained, and the IDs on a tie. */
    static Keys choose(Roster roster, List<Cell> cells, String title, Findings findings) {
        if (cells.isEmpty()) {
            return roster.ids();
        }
        LinkKeys choice = new LinkKeys(roster, cells, findings);
        Keys keys = Stream.concat(Stream.of(roster.ids()), roster.otherKeys().stream())
                .filter(some -> Words.key(title).equals(Words.key(some.title()) + "predecessors"))
                .findFirst()
                .orElseGet(choice::best);
        if (!keys.equals(roster.ids())) {
            choice.tell(keys);
        }
        return keys;
    }

    private Keys best() {
        Keys ids = roster.ids();
        boolean trueIds = !roster.byName() && !doubtful(ids);
        if (trueIds && misses(ids) == 0) {
            return ids;
        }
        // Beside IDs that are numbers, a number that is not among them is a mistake and no other kind of key.
        boolean ownNumbers = trueIds && ids.numbered();
        List<Keys> numberings = ownNumbers ? List.of() : numberings();
        List<Keys> candidates = Stream.of(List.of(ids), roster.otherKeys(), numberings)
                .flatMap(List::stream)
                .filter(keys -> keys.equals(ids)
                        || !ownNumbers
                        || !keys.numbered()
                        || Words.key(keys.title()).equals("wbs"))
                .toList();
        List<Long> misses = candidates.stream().map(this::misses).toList();
        long fewest = Collections.min(misses);
        Keys best = 2 * fewest > cells.size() ? ids : candidates.get(misses.indexOf(fewest));
        if (fewest == 0 && doubtful(best) && !numberings.isEmpty() && misses(numberings.get(0)) == 0) {
            askIfTheyDiffer(best, numberings.get(0));
        }
        return best;
    }

    private static boolean doubtful(Keys keys) {
        return BESIDE_ROW_NUMBERS.contains(Words.key(keys.title()));
    }

    /** From 1; from 0, as under MS Project's row for the whole project; or as the sheet numbers its rows. */
    private List<Keys> numberings() {
        Line top = roster.line(0);
        boolean fromZero = Stream.of(Field.OUTLINE_LEVEL, Field.WBS, Field.ID)
                .anyMatch(field -> top.get(field).text().equals("0"));
        return Stream.of(fromZero ? 0 : 1, top.row() + 1, 0)
                .distinct()
                .map(roster::rowNumbers)
                .toList();
    }

    private long misses(Keys keys) {
        return cells.stream()
                .filter(cell -> !cell.entry().isZero())
                .filter(cell -> LinkText.rows(cell.entry(), keys).stream()
                        .anyMatch(row -> row.isEmpty() || row.get() == cell.row()))
                .count();
    }

    private void askIfTheyDiffer(Keys column, Keys rows) {
        cells.stream()
                .map(Cell::entry)
                .filter(entry ->
                        !entry.isZero() && !LinkText.rows(entry, column).equals(LinkText.rows(entry, rows)))
                .findFirst()
                .ifPresent(entry -> findings.reject(
                        entry,
                        "could mean a row number, or the " + column.title() + " under " + column.place(),
                        "If it is the " + column.title() + ", name the column of links \"" + column.title()
                                + " predecessors\". If not, add a column named ID with the scheduler's row numbers."));
    }

    private void tell(Keys keys) {
        if (!keys.place().equals(Place.NOWHERE)) {
            findings.account().readAs(keys.place(), "a second ID");
            return;
        }
        String told = "Links were read as row numbers, with " + Entry.quote(roster.label(0)) + " in " + roster.place(0)
                + " as row " + keys.text(0) + ".";
        if (roster.byName() || doubtful(roster.ids())) {
            findings.account().ofColumns(told);
        } else {
            findings.warn(
                    cells.get(0).entry().place(), told, "Do not sort or insert rows; or write the links with IDs.");
        }
    }
}
