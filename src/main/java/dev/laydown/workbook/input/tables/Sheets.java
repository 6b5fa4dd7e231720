package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the input sheets and their tables, and says what is missing. */
public final class Sheets {
    /** The hidden sheet on which an import remembers what the schedule gave. */
    public static final String LAST_IMPORT = "Laydown Import";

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
            TableKind.WHAT_IF,
            TableKind.COLUMNS,
            TableKind.RECIPES);

    private final Book book;
    private final Findings findings;
    private final Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
    private final Map<TableKind, Table> counted = new EnumMap<>(TableKind.class);
    private final List<Table> bills = new ArrayList<>();
    private final Optional<Grid> placed;
    private final Optional<Grid> bill;
    private final List<Line> thisWeek;
    private final Variation variation;
    private final ResultEcho echo;
    private final SheetNames tabs;

    /** {@code byContent} chooses those columns of Activities whose titles leave open what they hold. */
    public Sheets(Book book, Findings findings, UnaryOperator<Table> byContent) {
        this(book, findings, byContent, Variation.NONE);
    }

    /** The book must have the variation's cells already. */
    public Sheets(Book book, Findings findings, UnaryOperator<Table> byContent, Variation variation) {
        this.book = book;
        this.variation = variation;
        this.findings = findings;
        echo = new ResultEcho(book);
        tabs = new SheetNames(book, findings, tab -> holds(tab, TableKind.PLACED));
        // A site may well have a sheet of its own about the columns that hold up its floors.
        book.tabs().stream()
                .filter(tab -> SheetNames.bears(tab, TableKind.COLUMNS.keys()) && holds(tab, TableKind.COLUMNS))
                .findFirst()
                .ifPresent(tab -> read(book.read(tab), TableKind.COLUMNS));
        findings.useAnswers(new Answers(typed(TableKind.COLUMNS).stream()
                .map(line -> new Answers.Answer(
                        line.get(Field.ANSWER_SHEET), line.get(Field.ANSWER_COLUMN), line.get(Field.READ_AS)))
                .toList()));
        readOwnSheet(TableKind.RECIPES);
        readOwnSheet(TableKind.WHAT_IF);
        bill = whole(TableKind.RECIPES).flatMap(unused -> tabs.sheet(InputSheet.BILL, false));
        tabs.sheet(InputSheet.ACTIVITIES, true).ifPresent(grid -> require(grid, List.of(TableKind.ACTIVITIES)));
        tabs.sheet(InputSheet.QUANTITIES, !tables.containsKey(TableKind.RECIPES))
                .ifPresent(grid -> require(grid, List.of(TableKind.QUANTITIES)));
        tabs.sheet(InputSheet.CONDITIONS, true).ifPresent(grid -> {
            require(grid, TableKind.CONDITIONS);
            finder(grid, TableKind.CONDITIONS).broken().forEach(header -> reportMissing(grid, header));
        });
        placed = tabs.sheet(InputSheet.PLACED, false);
        placed.filter(grid -> !grid.rows().isEmpty()).ifPresent(grid -> require(grid, List.of(TableKind.PLACED)));
        ResultSheet.ORDERS.in(book).map(book::read).ifPresent(this::readOrderTable);
        thisWeek = ResultSheet.THIS_WEEK
                .in(book)
                .map(book::read)
                .map(Sheets::actionRows)
                .orElse(List.of());
        readOtherSheets();
        tables.computeIfPresent(TableKind.ACTIVITIES, (kind, table) -> byContent.apply(table));
        tables.forEach((kind, table) -> counted.put(kind, isInput(kind) ? count(table) : table));
    }

    private static boolean isInput(TableKind kind) {
        return kind != TableKind.ORDERS && kind != TableKind.COLUMNS;
    }

    private Table count(Table table) {
        Table lines = Rows.counted(table, findings);
        findings.decimalMarks(table.grid().tab().name()).addAll(lines.decimalMarks());
        return lines;
    }

    /** For a table of the bill, which its own reader finds. Returns its lines that count. */
    public Table countBill(Table table) {
        bills.add(table);
        return count(table);
    }

    /** A sheet of links is known by its header, whatever its name. Any other that looks like a table is asked about. */
    private void readOtherSheets() {
        List<Tab> named = tabs.named(TableKind.LINKS);
        for (Tab tab : tabs.unread().stream()
                .filter(one -> !tabs.answered(one, Question.IGNORE))
                .toList()) {
            Grid top = book.peek(tab, TOP_ROWS);
            boolean links = tabs.answered(tab, TableKind.LINKS.label())
                    || finder(top, List.of(TableKind.LINKS)).all().stream()
                            .anyMatch(header -> named.contains(tab) || listsLinks(top, header));
            if (links && !tables.containsKey(TableKind.LINKS) && (named.isEmpty() || named.contains(tab))) {
                require(book.read(tab), List.of(TableKind.LINKS));
            } else if (links
                    || (named.contains(tab)
                            && !top.rows().isEmpty()
                            && !Words.key(tab.name()).equals("links"))) {
                tabs.ask(tab, "This sheet may hold links, and is not read.", TableKind.LINKS.label());
            } else {
                finder(top, STRAYS).all().stream()
                        .filter(header -> top.rows().higher(header.row()) != null && isStray(tab, header))
                        .findFirst()
                        .ifPresent(header -> tabs.ask(
                                tab,
                                "This looks like a table of " + header.kind().label() + ", and is not read.",
                                header.kind().label()));
            }
        }
    }

    private boolean isStray(Tab tab, Header header) {
        return header.kind() != TableKind.PLACED
                ? typed(header.kind()).isEmpty()
                : SheetNames.bears(tab, InputSheet.PLACED.keys())
                        || (typed(TableKind.PLACED).isEmpty() && header.fields().containsKey(Field.PO_NUMBER));
    }

    /** An old copy of Activities has predecessors too, but also durations. */
    private boolean listsLinks(Grid grid, Header header) {
        return Trait.LINKS_NAME_PREDECESSORS.holds(header)
                && !finder(grid, List.of(TableKind.ACTIVITIES))
                        .header(TableKind.ACTIVITIES, header.row(), header.span())
                        .complete();
    }

    public Variation variation() {
        return variation;
    }

    public ResultEcho echo() {
        return echo;
    }

    /** Whether a schedule has been imported into the workbook. */
    public boolean imported() {
        return book.tabs().stream().anyMatch(tab -> tab.name().startsWith(LAST_IMPORT));
    }

    /** Without the rows that the user's answers leave out. */
    public Optional<Table> table(TableKind kind) {
        return Optional.ofNullable(counted.get(kind));
    }

    /** With every row, for whoever writes into it. */
    public Optional<Table> whole(TableKind kind) {
        return Optional.ofNullable(tables.get(kind));
    }

    private List<Line> typed(TableKind kind) {
        return whole(kind).map(Table::lines).orElse(List.of());
    }

    private Headers finder(Grid grid, List<TableKind> kinds) {
        return new Headers(Section.of(grid), kinds, findings.answers());
    }

    /** Every row under the header of This Week. An earlier release's has no Done, and so none. */
    public List<Line> thisWeek() {
        return thisWeek;
    }

    private static List<Line> actionRows(Grid grid) {
        return new Headers(Section.of(grid), List.of(TableKind.ACTIONS), Answers.NONE)
                .all().stream()
                        .limit(1)
                        .flatMap(header -> grid.rows().tailSet(header.row(), false).stream()
                                .map(row -> new Line(grid, header, row)))
                        .toList();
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

    /** Call when all is read. Asks about the columns that are still unknown, and says what was read as what. */
    public Reading finish() {
        List<Table> inputs = counted.values().stream()
                .filter(table -> isInput(table.header().kind()))
                .toList();
        inputs.forEach(table -> UnknownColumns.ask(table, table.header().sheet(), findings));
        List<Table> all = Stream.concat(inputs.stream(), bills.stream()).toList();
        AnswerCheck.of(
                all.stream()
                        .flatMap(table -> Stream.concat(Stream.of(table), table.pieces().stream()))
                        .map(Table::header)
                        .toList(),
                findings);
        List<String> others =
                tabs.unread().stream().map(tab -> Entry.quote(tab.name())).toList();
        return findings.account()
                .reading(
                        all.stream()
                                .flatMap(table -> UnknownColumns.describe(table, findings.account()).stream())
                                .distinct()
                                .toList(),
                        others.isEmpty() ? List.of() : List.of("Sheets not read: " + English.some(others, 12) + "."));
    }

    private boolean holds(Tab tab, TableKind kind) {
        return !finder(book.peek(tab, 200), List.of(kind)).all().isEmpty();
    }

    private void read(Grid grid, TableKind kind) {
        Table.of(Section.of(grid), kind, finder(grid, List.of(kind)).all(), findings)
                .ifPresent(table -> tables.put(kind, table));
        tabs.take(grid.tab());
    }

    /** Reads the tables that belong on this sheet, and reports those that cannot be left out. */
    private void require(Grid grid, List<TableKind> kinds) {
        tabs.take(grid.tab());
        List<Header> headers = finder(grid, kinds).all();
        for (TableKind kind : kinds) {
            Table.of(Section.of(grid), kind, headers, findings).ifPresent(table -> tables.put(kind, table));
            if (kinds.size() > 1) {
                readOwnSheet(kind);
            }
            if (!tables.containsKey(kind) && !(kinds.size() > 1 && kind.optional())) {
                finder(grid, kinds)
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
            boolean vacant = typed(kind).isEmpty();
            if ((holds && vacant) || tabs.answered(tab, kind.label())) {
                tables.remove(kind);
                require(book.read(tab), List.of(kind));
            } else if (holds != vacant && book.peek(tab, TOP_ROWS).rows().size() > 1 && (holds || matters(kind))) {
                tabs.ask(
                        tab,
                        holds
                                ? "This sheet and Site Conditions each have a table of " + kind.label()
                                        + ". Put all the rows in one, or choose."
                                : "This sheet lacks the header of a table of " + kind.label() + ", and is not read.",
                        kind.label());
            }
        });
    }

    /** Whether a sheet that only has the table's name may change what is bought. Many workbooks have a list of suppliers. */
    private boolean matters(TableKind kind) {
        return kind == TableKind.RECIPES ? !tabs.named(InputSheet.BILL).isEmpty() : kind != TableKind.SUPPLIERS;
    }

    private void readOrderTable(Grid grid) {
        Table.of(
                        Section.of(grid),
                        TableKind.ORDERS,
                        new Headers(Section.of(grid), List.of(TableKind.ORDERS), Answers.NONE).all(),
                        new Findings())
                .ifPresentOrElse(
                        table -> tables.put(TableKind.ORDERS, table),
                        () -> findings.problem(
                                new Place(grid.tab().name(), ""),
                                "The header row has been changed, so PO numbers cannot be read.",
                                "Undo the change; or copy any new PO numbers to Placed Orders and delete this sheet."));
    }

    private void reportMissing(Grid grid, Header header) {
        Table.of(Section.of(grid), header.kind(), List.of(header), new Findings())
                .ifPresent(table -> UnknownColumns.offerAll(table, findings));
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
