package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Reading;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the input sheets and their tables, and says what is missing. */
public final class Sheets {
    private static final int TOP_ROWS = 30;
    private static final String ANSWER =
            "say what your own titles mean on a sheet named Columns, under the headers Sheet | Column | Read as.";

    /** The tables that are looked for on sheets that are not read, where the workbook has none. */
    private static final List<TableKind> STRAYS = List.of(
            TableKind.PLACED,
            TableKind.YARDS,
            TableKind.CLOSURES,
            TableKind.CREWS,
            TableKind.HOLIDAYS,
            TableKind.COLUMNS,
            TableKind.RECIPES);

    private final Book book;
    private final Findings findings;
    private final Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
    private final Optional<Grid> placed;
    private final Optional<Grid> bill;
    private final ResultEcho echo;
    private final SheetNames tabs;
    /** The sheets that a warning has been given for. */
    private final Set<Tab> warned = new HashSet<>();

    private Answers answers = Answers.NONE;

    /** {@code byContent} chooses those columns of Activities whose titles leave open what they hold. */
    public Sheets(Book book, Findings findings, UnaryOperator<Table> byContent) {
        this.book = book;
        this.findings = findings;
        echo = new ResultEcho(book);
        tabs = new SheetNames(book, findings, tab -> holds(tab, TableKind.PLACED));
        // A site may well have a sheet of its own about the columns that hold up its floors.
        book.tabs().stream()
                .filter(tab -> SheetNames.bears(tab, TableKind.COLUMNS.keys()) && holds(tab, TableKind.COLUMNS))
                .findFirst()
                .ifPresent(tab -> read(book.read(tab), TableKind.COLUMNS));
        answers = new Answers(lines(TableKind.COLUMNS));
        readOwnSheet(TableKind.RECIPES);
        bill = table(TableKind.RECIPES).flatMap(unused -> tabs.sheet(InputSheet.BILL, false));
        tabs.sheet(InputSheet.ACTIVITIES, true).ifPresent(grid -> require(grid, List.of(TableKind.ACTIVITIES)));
        tabs.sheet(InputSheet.QUANTITIES, !tables.containsKey(TableKind.RECIPES))
                .ifPresent(grid -> require(grid, List.of(TableKind.QUANTITIES)));
        tabs.sheet(InputSheet.CONDITIONS, true).ifPresent(grid -> {
            require(grid, TableKind.CONDITIONS);
            new Headers(grid, TableKind.CONDITIONS, answers).broken().forEach(header -> reportMissing(grid, header));
        });
        placed = tabs.sheet(InputSheet.PLACED, false);
        placed.filter(grid -> !grid.rows().isEmpty()).ifPresent(grid -> require(grid, List.of(TableKind.PLACED)));
        ResultSheet.ORDERS.in(book).map(book::read).ifPresent(this::readOrderTable);
        readOtherSheets();
        tables.replaceAll(
                (kind, table) -> kind == TableKind.ORDERS ? table : AmbiguousColumns.chooseColumns(table, findings));
        tables.computeIfPresent(TableKind.ACTIVITIES, (kind, table) -> byContent.apply(table));
        answers.check(
                inputs().flatMap(table -> table.lines().isEmpty() ? Stream.of(table) : table.pieces().stream())
                        .toList(),
                bill.map(grid -> answers.forSheet(grid.tab().name())).orElse(List.of()),
                findings);
    }

    /** A sheet of links is known by its header, whatever its name. */
    private void readOtherSheets() {
        List<Tab> named = tabs.named(TableKind.LINKS);
        for (Tab tab : tabs.unread()) {
            Grid top = book.peek(tab, TOP_ROWS);
            boolean links = headers(top, List.of(TableKind.LINKS)).stream()
                    .anyMatch(header -> named.contains(tab) || listsLinks(top, header));
            if (links && !tables.containsKey(TableKind.LINKS) && (named.isEmpty() || named.contains(tab))) {
                require(book.read(tab), List.of(TableKind.LINKS));
            } else if (links
                    || (named.contains(tab)
                            && !top.rows().isEmpty()
                            && !Words.key(tab.name()).equals("links"))) {
                findings.warn(
                        new Place(tab.name(), ""),
                        "This sheet may hold links, and was not read.",
                        "To use it, name it Links, and its columns Predecessor, Successor, Link type and Lag.");
            } else if (!warned.contains(tab)) {
                headers(top, STRAYS).stream()
                        .filter(header ->
                                lines(header.kind()).isEmpty() && top.rows().higher(header.row()) != null)
                        .filter(header -> header.kind() != TableKind.PLACED
                                || header.fields().containsKey(Field.PO_NUMBER))
                        .findFirst()
                        .ifPresent(header -> findings.warn(
                                top.place(header.row(), header.left()),
                                "This looks like a table of " + header.kind().label() + ", and was not read.",
                                "To use it, put it on a sheet named "
                                        + header.kind().label() + "."));
            }
        }
    }

    /** An old copy of Activities has predecessors too, but also durations. */
    private boolean listsLinks(Grid grid, Header header) {
        return Trait.LINKS_NAME_PREDECESSORS.holds(header)
                && !Header.of(TableKind.ACTIVITIES, grid, header.row(), header.span(), answers)
                        .complete();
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

    /** The rows of a table that the workbook may lack. */
    public List<Line> lines(TableKind kind) {
        return table(kind).map(Table::lines).orElse(List.of());
    }

    /** The sheet Bill, where there are Recipes for it. */
    public Optional<Grid> bill() {
        return bill;
    }

    public Answers answers() {
        return answers;
    }

    /** The complete headers of these kinds on a sheet, from the top. */
    public List<Header> headers(Grid grid, List<TableKind> kinds) {
        return new Headers(grid, kinds, answers).all();
    }

    private Stream<Table> inputs() {
        return tables.values().stream()
                .filter(table -> table.header().kind() != TableKind.ORDERS
                        && table.header().kind() != TableKind.COLUMNS);
    }

    /** Call when all is read. Asks about the columns that are still unknown, and says what was read as what. */
    public Reading finish() {
        inputs().forEach(table -> UnknownColumns.ask(table, findings));
        List<String> others =
                tabs.unread().stream().map(tab -> Entry.quote(tab.name())).toList();
        return findings.account()
                .reading(
                        inputs().flatMap(table -> UnknownColumns.describe(table, findings.account()).stream())
                                .toList(),
                        others.isEmpty() ? List.of() : List.of("Sheets not read: " + English.some(others, 12) + "."));
    }

    private boolean holds(Tab tab, TableKind kind) {
        return !headers(book.peek(tab, 200), List.of(kind)).isEmpty();
    }

    private void read(Grid grid, TableKind kind) {
        Table.of(grid, kind, headers(grid, List.of(kind)), findings).ifPresent(table -> tables.put(kind, table));
        tabs.take(grid.tab());
    }

    /** Reads the tables that belong on this sheet, and reports those that cannot be left out. */
    private void require(Grid grid, List<TableKind> kinds) {
        tabs.take(grid.tab());
        List<Header> headers = headers(grid, kinds);
        for (TableKind kind : kinds) {
            Table.of(grid, kind, headers, findings).ifPresent(table -> tables.put(kind, table));
            if (kinds.size() > 1) {
                readOwnSheet(kind);
            }
            if (!tables.containsKey(kind) && !(kinds.size() > 1 && kind.optional())) {
                new Headers(grid, kinds, answers)
                        .nearest(kind, headers)
                        .ifPresentOrElse(
                                header -> reportMissing(grid, header),
                                () -> findings.problem(
                                        grid.place(0, 0),
                                        "The " + kind.label() + " table was not found on this sheet.",
                                        "Put a header row above it: "
                                                + kind.fields().stream()
                                                        .limit(5)
                                                        .map(Field::label)
                                                        .collect(Collectors.joining(", "))
                                                + ". Or " + ANSWER));
            }
        }
    }

    /** A table may have a sheet to itself, in place of an empty one on Site Conditions. */
    private void readOwnSheet(TableKind kind) {
        tabs.named(kind).stream().findFirst().ifPresent(tab -> {
            boolean holds = holds(tab, kind);
            boolean vacant = lines(kind).isEmpty();
            if (holds && vacant) {
                read(book.read(tab), kind);
            } else if (holds != vacant
                    && book.peek(tab, TOP_ROWS).rows().size() > 1
                    && (holds
                            || kind != TableKind.RECIPES
                            || !tabs.named(InputSheet.BILL).isEmpty())) {
                warned.add(tab);
                findings.warn(
                        new Place(tab.name(), ""),
                        "This sheet was not read, as "
                                + (holds
                                        ? "Site Conditions has its own table of "
                                        : "it lacks the header of a table of ")
                                + kind.label() + ".",
                        holds
                                ? "Move its rows to that table, or rename the sheet."
                                : "Name its columns "
                                        + kind.required().stream()
                                                .map(Field::label)
                                                .collect(Collectors.joining(", ")) + ", or rename the sheet.");
            }
        });
    }

    private void readOrderTable(Grid grid) {
        Table.of(
                        grid,
                        TableKind.ORDERS,
                        new Headers(grid, List.of(TableKind.ORDERS), Answers.NONE).all(),
                        new Findings())
                .ifPresentOrElse(
                        table -> tables.put(TableKind.ORDERS, table),
                        () -> findings.problem(
                                new Place(grid.tab().name(), ""),
                                "The header row has been changed, so PO numbers cannot be read.",
                                "Undo the change; or copy any new PO numbers to Placed Orders and delete this sheet."));
    }

    private void reportMissing(Grid grid, Header header) {
        UnknownColumns.askAll(grid, header, findings);
        for (Field field : header.missing()) {
            Optional<Integer> near = header.spare()
                    .filter(title -> title.misspells(field))
                    .map(Title::column)
                    .findFirst();
            findings.problem(
                    grid.place(header.row(), near.orElse(header.left())),
                    "The " + header.kind().label() + " table has no column named " + field.label() + ".",
                    near.isPresent()
                            ? "Did you mean \"" + field.label() + "\" here? Rename it."
                            : "Add it to this header row, or rename the column that holds it. Or " + ANSWER);
        }
    }
}
