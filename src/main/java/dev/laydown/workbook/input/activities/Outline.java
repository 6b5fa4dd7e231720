package dev.laydown.workbook.input.activities;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Trait;
import dev.laydown.workbook.layout.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out which row of Activities lies under which, from the best evidence that the sheet has. */
public final class Outline {
    static final int TOP = -1;

    private static final int SPACES_A_LEVEL = 2;
    private static final Pattern TRAILING_ZEROS = Pattern.compile("(\\.0*)+$");

    private final Roster roster;
    private final Table table;
    private final SummaryEvidence evidence;
    private final Findings findings;

    /** How far a source of levels is believed where a supposed summary row looks like work. */
    private enum Trust {
        /** The row is a summary whatever it looks like. */
        ALWAYS,
        /** The row is work, and the user is told. */
        ROW_BY_ROW,
        /** The source means something else, as a Level may be a storey. */
        ALL_OR_NOTHING
    }

    Outline(Roster roster, SummaryEvidence evidence, Findings findings) {
        this.roster = roster;
        this.evidence = evidence;
        this.findings = findings;
        table = roster.table();
    }

    /** Each row's summary row, or {@link #TOP}. */
    int[] parents() {
        return byParent()
                .or(this::byLevel)
                .or(this::byWbs)
                .or(this::byIndent)
                .or(this::byDottedIds)
                .or(this::byGroups)
                .or(this::byMarks)
                .orElseGet(this::flat);
    }

    private int[] flat() {
        int[] parents = new int[roster.size()];
        Arrays.fill(parents, TOP);
        return parents;
    }

    /** A Parent column that names no row is the user's own. */
    private Optional<int[]> byParent() {
        if (table.column(Field.PARENT).isEmpty()) {
            return Optional.empty();
        }
        int[] parents = flat();
        List<Entry> unknown = new ArrayList<>();
        for (int row = 0; row < parents.length; row++) {
            Entry entry = roster.line(row).get(Field.PARENT);
            parents[row] = entry.blank()
                    ? TOP
                    : Stream.concat(Stream.of(roster.ids()), roster.otherKeys().stream())
                            .flatMap(keys ->
                                    keys.meanings(entry.value()).stream().filter(found -> !keys.shared(found)))
                            .findFirst()
                            .orElse(TOP);
            if (parents[row] == TOP && !entry.blank() && !entry.isZero()) {
                unknown.add(entry);
            }
        }
        if (!unknown.isEmpty() && isFlat(parents)) {
            table.passOver(Field.PARENT, findings);
            return Optional.empty();
        }
        unknown.forEach(entry ->
                roster.reportUnknown(entry, entry.text(), "Type the ID of its summary row, or clear the cell."));
        breakLoops(parents);
        return Optional.of(parents);
    }

    private void breakLoops(int[] parents) {
        int[] walk = new int[parents.length];
        for (int first = 0; first < parents.length; first++) {
            int row = first;
            while (row != TOP && walk[row] == 0) {
                walk[row] = first + 1;
                row = parents[row];
            }
            if (row != TOP && walk[row] == first + 1) {
                findings.reject(
                        roster.line(row).get(Field.PARENT),
                        "puts the row under itself",
                        "Clear it, or type another row's ID.");
                parents[row] = TOP;
            }
        }
    }

    private Optional<int[]> byLevel() {
        boolean vague = table.is(Trait.LEVEL_MAY_BE_A_FLOOR);
        IntFunction<Entry> cell = row -> roster.line(row).get(Field.OUTLINE_LEVEL);
        Optional<Entry> odd = roster.timedRows()
                .mapToObj(cell)
                .filter(entry -> !entry.blank() && level(entry) < 0)
                .findFirst();
        if (odd.isPresent() && !vague) {
            findings.reject(odd.get(), "is not a whole number", "Type the row's depth: 1 at the top, 2 under it.");
        }
        Optional<int[]> parents = odd.isPresent()
                ? Optional.empty()
                : believe(nest(row -> level(cell.apply(row))), vague ? Trust.ALL_OR_NOTHING : Trust.ALWAYS);
        if (vague && parents.isEmpty()) {
            table.passOver(Field.OUTLINE_LEVEL, findings);
        }
        boolean stated = !vague && roster.timedRows().allMatch(row -> level(cell.apply(row)) >= 0);
        return stated ? parents.or(() -> Optional.of(flat())) : parents;
    }

    private static int level(Entry entry) {
        if (entry.blank()) {
            return -1;
        }
        String text = entry.value().isNumber()
                ? entry.value().decimal().toPlainString()
                : Words.key(entry.text()).replaceFirst("^l(evel)?", "");
        return text.matches("\\d{1,3}") ? Integer.parseInt(text) : -1;
    }

    /** In Primavera a WBS code is the folder that an activity lies in, and no row of its own. */
    private Optional<int[]> byWbs() {
        boolean asId = table.is(Trait.IDS_ARE_WBS_CODES);
        Field field = asId ? Field.ID : Field.WBS;
        boolean folders = !asId && table.is(Trait.WBS_AS_IN_PRIMAVERA) && table.is(Trait.IDS_AS_IN_PRIMAVERA);
        List<String> codes = roster.timedRows()
                .mapToObj(row -> roster.line(row).get(field).text())
                .filter(code -> !code.isEmpty())
                .toList();
        boolean outline = Set.copyOf(codes).size() == codes.size();
        Optional<int[]> parents = folders
                ? Optional.empty()
                : believe(
                        byCodes(field),
                        outline && evidence.noMemberFollows(byCodes(field)) ? Trust.ALWAYS : Trust.ROW_BY_ROW);
        if (parents.isEmpty() && !asId) {
            table.passOver(Field.WBS, findings);
        }
        return parents;
    }

    /** A lone 7.1 after 7 is more often an activity that was put in later. */
    private Optional<int[]> byDottedIds() {
        int[] parents = byCodes(Field.ID);
        int[] members = new int[parents.length];
        Arrays.stream(parents).filter(parent -> parent != TOP).forEach(parent -> members[parent]++);
        return believe(without(parents, row -> members[row] < 2), Trust.ROW_BY_ROW);
    }

    /** 1.2.3 lies under 1.2, or failing that under 1; and 1.0 is 1. A code that two rows share is no summary's. */
    private int[] byCodes(Field field) {
        List<String> codes = table.lines().stream()
                .map(line ->
                        TRAILING_ZEROS.matcher(Words.id(line.get(field).text())).replaceFirst(""))
                .toList();
        Map<String, Integer> rows = new HashMap<>();
        IntStream.range(0, codes.size())
                .filter(row -> !codes.get(row).isEmpty())
                .forEach(row -> rows.merge(codes.get(row), row, (one, other) -> TOP));
        int project = codes.isEmpty()
                        || !codes.get(0).equals("0")
                        || (field == Field.ID && !table.is(Trait.IDS_ARE_WBS_CODES))
                ? TOP
                : 0;
        int[] parents = flat();
        for (int row = 0; row < parents.length; row++) {
            String code = codes.get(row);
            while (parents[row] == TOP && code.contains(".")) {
                code = code.substring(0, code.lastIndexOf('.'));
                parents[row] = rows.getOrDefault(code, TOP);
            }
            if (parents[row] == TOP && row > 0 && !code.isEmpty()) {
                parents[row] = project;
            }
        }
        return parents;
    }

    /** MS Project indents a copied name by three spaces a level, and Primavera an ID by two. */
    private Optional<int[]> byIndent() {
        List<Integer> columns = Stream.of(Field.ID, Field.NAME)
                .flatMap(field -> table.column(field).stream())
                .distinct()
                .toList();
        return believe(
                nest(row -> columns.stream()
                                .mapToInt(column ->
                                        table.grid().indent(roster.line(row).row(), column))
                                .sum()
                        / SPACES_A_LEVEL),
                Trust.ROW_BY_ROW);
    }

    /** Smartsheet exports its outline as Excel's groups of rows. People also group rows just to hide them. */
    private Optional<int[]> byGroups() {
        return table.column(Field.FINISH).isEmpty() && !evidence.anyMarked()
                ? Optional.empty()
                : believe(nest(row -> table.grid().outlineLevel(roster.line(row).row())), Trust.ALL_OR_NOTHING);
    }

    /** With only a Summary column, a summary holds the rows after it, up to the next summary or a row that cannot be its member. */
    private Optional<int[]> byMarks() {
        int[] parents = flat();
        Deque<Integer> open = new ArrayDeque<>();
        int[] rows = roster.timedRows().toArray();
        for (int k = 0; k < rows.length; k++) {
            int row = rows[k];
            if (evidence.marked(row) && k > 0 && !evidence.marked(rows[k - 1])) {
                for (int next = k; next < rows.length && evidence.marked(rows[next]) && !open.isEmpty(); next++) {
                    open.pop();
                }
            }
            while (!open.isEmpty() && !evidence.couldHold(open.element(), row)) {
                open.pop();
            }
            parents[row] = open.isEmpty() ? TOP : open.element();
            if (evidence.marked(row)) {
                open.push(row);
            }
        }
        evidence.warnOfGuessedMembers(parents);
        return Optional.of(parents);
    }

    /** Puts each row under the nearest one above it that has a lower level. A negative level is none. */
    private int[] nest(IntUnaryOperator levelOf) {
        int[] levels = IntStream.range(0, roster.size())
                .map(row -> roster.total(row) ? -1 : levelOf.applyAsInt(row))
                .toArray();
        int[] parents = flat();
        int last = TOP;
        for (int row = 0; row < levels.length; row++) {
            if (levels[row] >= 0) {
                while (last != TOP && levels[last] >= levels[row]) {
                    last = parents[last];
                }
                parents[row] = last;
                last = row;
            }
        }
        return parents;
    }

    /** Empty where the source shows no outline. */
    private Optional<int[]> believe(int[] parents, Trust trust) {
        Set<Integer> doubted = evidence.doubted(parents, trust != Trust.ALWAYS);
        if (trust == Trust.ALL_OR_NOTHING && !doubted.isEmpty()) {
            return Optional.empty();
        }
        doubted.forEach(evidence::warnOfDoubt);
        return Optional.of(without(parents, doubted::contains)).filter(left -> !isFlat(left));
    }

    /** Hands the members of some rows to the row above. */
    private static int[] without(int[] parents, IntPredicate noSummary) {
        return Arrays.stream(parents)
                .map(parent -> {
                    int above = parent;
                    while (above != TOP && noSummary.test(above)) {
                        above = parents[above];
                    }
                    return above;
                })
                .toArray();
    }

    private static boolean isFlat(int[] parents) {
        return Arrays.stream(parents).allMatch(parent -> parent == TOP);
    }

    /** The rows that a row lies under, from the nearest. */
    public static IntStream above(int[] parents, int row) {
        return IntStream.iterate(parents[row], parent -> parent != TOP, parent -> parents[parent]);
    }
}
