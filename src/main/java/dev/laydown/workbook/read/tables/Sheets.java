package dev.laydown.workbook.read.tables;

import dev.laydown.site.Place;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.Named;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.activities.ActivityColumns;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.cells.Reading;
import dev.laydown.workbook.xlsx.parts.Tab;
import dev.laydown.workbook.xlsx.reading.Book;
import dev.laydown.workbook.xlsx.reading.Grid;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the input sheets and their tables, and says what is missing. */
public final class Sheets {
    private static final int TOP_ROWS = 30;
    private static final Pattern OUR_OTHER_SHEETS = Pattern.compile("Start Here|Laydown .*");

    private final Book book;
    private final Findings findings;
    private final Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
    private final Optional<Grid> placed;
    private final ResultEcho echo;

    public Sheets(Book book, Findings findings) {
        this.book = book;
        this.findings = findings;
        echo = new ResultEcho(book);
        sheet(InputSheet.ACTIVITIES).ifPresent(grid -> read(grid, List.of(TableKind.ACTIVITIES)));
        sheet(InputSheet.QUANTITIES).ifPresent(grid -> read(grid, List.of(TableKind.QUANTITIES)));
        sheet(InputSheet.CONDITIONS).ifPresent(grid -> read(grid, TableKind.CONDITIONS));
        placed = sheet(InputSheet.PLACED);
        placed.filter(grid -> !grid.rows().isEmpty()).ifPresent(grid -> read(grid, List.of(TableKind.PLACED)));
        ResultSheet.ORDERS.in(book).map(book::read).ifPresent(this::readOrderTable);
        readOtherSheets();
        tables.replaceAll((kind, table) -> kind == TableKind.ORDERS ? table : AmbiguousColumns.settle(table, findings));
        tables.computeIfPresent(TableKind.ACTIVITIES, (kind, table) -> ActivityColumns.settle(table));
        tables.values().forEach(table -> Unread.warnOfColumns(table, findings));
    }

    /** A sheet of links is known by its header, whatever its name. */
    private void readOtherSheets() {
        List<Tab> named = named(TableKind.LINKS);
        for (Tab tab : unread()) {
            Grid top = book.peek(tab, TOP_ROWS);
            boolean links = Headers.find(top, List.of(TableKind.LINKS)).stream()
                    .anyMatch(header -> named.contains(tab) || listsLinks(top, header));
            if (links && !tables.containsKey(TableKind.LINKS) && (named.isEmpty() || named.contains(tab))) {
                read(book.read(tab), List.of(TableKind.LINKS));
            } else if (links
                    || (named.contains(tab)
                            && !top.rows().isEmpty()
                            && !Words.key(tab.name()).equals("links"))) {
                Unread.warnOfLinks(tab, findings);
            } else {
                Unread.warnOfTables(
                        top,
                        kind -> table(kind)
                                .filter(table -> !table.lines().isEmpty())
                                .isEmpty(),
                        findings);
            }
        }
    }

    /** An old copy of Activities has predecessors too, but also durations. */
    private static boolean listsLinks(Grid grid, Header header) {
        return Header.key(grid, header.row(), header.fields().getOrDefault(Field.LINK_FROM, 0))
                        .matches("pred.*|선행.*")
                && !Header.of(TableKind.ACTIVITIES, grid, header.row(), header.span())
                        .complete();
    }

    private List<Tab> unread() {
        Set<Tab> read = tables.values().stream()
                .map(table -> table.grid().tab())
                .collect(Collectors.toCollection(HashSet::new));
        placed.map(Grid::tab).ifPresent(read::add);
        return book.tabs().stream()
                .filter(tab -> tab.cells()
                        && !read.contains(tab)
                        && !OUR_OTHER_SHEETS.matcher(tab.name()).matches())
                .filter(tab -> Arrays.stream(ResultSheet.values())
                        .noneMatch(ours -> tab.name().startsWith(ours.label())))
                .toList();
    }

    public ResultEcho echo() {
        return echo;
    }

    public Optional<Table> table(TableKind kind) {
        return Optional.ofNullable(tables.get(kind));
    }

    /** The Placed Orders sheet, even if it is empty. */
    public Optional<Grid> placed() {
        return placed;
    }

    /** Call when all is read. */
    public Reading reading() {
        List<String> others = unread().stream().map(Tab::name).toList();
        return findings.account()
                .reading(
                        tables.values().stream()
                                .filter(table -> table.header().kind() != TableKind.ORDERS)
                                .toList(),
                        others);
    }

    private Optional<Grid> sheet(InputSheet wanted) {
        List<Tab> named = named(wanted);
        if (named.size() > 1) {
            String names = English.some(
                    named.stream().map(tab -> Entry.quote(tab.name())).toList(), 5);
            findings.problem(
                    Place.NOWHERE,
                    "The sheets " + names + " could each be " + wanted.label() + ".",
                    "Name the right one \"" + wanted.label() + "\".");
        } else if (named.isEmpty()) {
            Optional<Tab> near = book.tabs().stream()
                    .filter(tab -> Words.near(Words.key(tab.name()), Words.key(wanted.label())))
                    .findFirst();
            if (near.isPresent()) {
                findings.problem(
                        new Place(near.get().name(), ""),
                        "The sheet's name is not known.",
                        "Did you mean \"" + wanted.label() + "\"? Rename it.");
            } else if (wanted != InputSheet.PLACED) {
                findings.problem(
                        Place.NOWHERE,
                        "There is no sheet named " + wanted.label() + ".",
                        "Add or rename one, or start from the Laydown template.");
            }
        }
        return named.size() == 1 ? Optional.of(book.read(named.get(0))) : Optional.empty();
    }

    /** The sheets that bear the likeliest name. A number or a bracket after it, as on a copy, is less likely. */
    private List<Tab> named(Named wanted) {
        for (String key : wanted.keys()) {
            List<Tab> loose = book.tabs().stream()
                    .filter(tab -> tab.cells()
                            && Words.key(tab.name())
                                    .replaceAll("^\\d+|\\d+$", "")
                                    .equals(key))
                    .filter(tab -> wanted != InputSheet.PLACED
                            || wanted.keys().indexOf(key) < 2
                            || holds(tab, TableKind.PLACED))
                    .toList();
            List<Tab> exact = loose.stream()
                    .filter(tab -> Words.id(tab.name()).equals(key))
                    .toList();
            if (!loose.isEmpty()) {
                return exact.isEmpty() ? loose : exact;
            }
        }
        return List.of();
    }

    private boolean holds(Tab tab, TableKind kind) {
        return !Headers.find(book.peek(tab, 200), List.of(kind)).isEmpty();
    }

    private void read(Grid grid, List<TableKind> kinds) {
        List<Header> headers = Headers.find(grid, kinds);
        for (TableKind kind : kinds) {
            Table.of(grid, kind, headers, findings)
                    .or(() -> kinds.size() > 1 ? onOwnSheet(kind) : Optional.empty())
                    .ifPresentOrElse(table -> tables.put(kind, table), () -> reportMissing(grid, kind, headers));
        }
    }

    /** A table of Site Conditions may also have a sheet to itself. */
    private Optional<Table> onOwnSheet(TableKind kind) {
        return named(kind).stream()
                .findFirst()
                .map(book::read)
                .flatMap(grid -> Table.of(grid, kind, Headers.find(grid, List.of(kind)), findings));
    }

    private void readOrderTable(Grid grid) {
        List<Header> headers = Headers.find(grid, List.of(TableKind.ORDERS));
        Table.of(grid, TableKind.ORDERS, headers, new Findings())
                .ifPresentOrElse(
                        table -> tables.put(TableKind.ORDERS, table),
                        () -> findings.problem(
                                new Place(grid.tab().name(), ""),
                                "The header row has been changed, so PO numbers cannot be read.",
                                "Undo the change; or copy any new PO numbers to Placed Orders and delete this sheet."));
    }

    private void reportMissing(Grid grid, TableKind kind, List<Header> others) {
        if (kind.optional() && TableKind.CONDITIONS.contains(kind)) {
            return;
        }
        Optional<Header> nearest = Headers.nearest(grid, kind, others);
        if (nearest.isEmpty()) {
            String names = kind.fields().stream().limit(5).map(Field::label).collect(Collectors.joining(", "));
            findings.problem(
                    grid.place(0, 0),
                    "The " + kind.label() + " table was not found on this sheet.",
                    "Put a header row above it: " + names + ".");
            return;
        }
        Header header = nearest.get();
        for (Field field : header.missing()) {
            Optional<Integer> near = header.span().stream()
                    .filter(column ->
                            !header.reads(column) && Table.misspells(Header.key(grid, header.row(), column), field))
                    .findFirst();
            findings.problem(
                    grid.place(header.row(), near.orElse(header.left())),
                    "The " + kind.label() + " table has no column named " + field.label() + ".",
                    near.isPresent()
                            ? "Did you mean \"" + field.label() + "\" here? Rename it."
                            : "Add it to this header row, or rename the column that holds it.");
        }
    }
}
