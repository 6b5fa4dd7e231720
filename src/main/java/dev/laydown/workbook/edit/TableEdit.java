package dev.laydown.workbook.edit;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Place;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.NewColumns;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Precedents;
import dev.laydown.xlsx.reading.Value;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;

/** One table of the user's workbook, and the changes that are to be made to it. No row is ever moved or deleted. */
public final class TableEdit {
    private static final Pattern DAYS = Pattern.compile("(?<=\\d) ?d(ays?)?$");

    private final Book book;
    private final TableKind kind;
    private final Optional<Table> table;
    private final Optional<Grid> home;
    private final Function<Value, Optional<LocalDate>> dates;
    private final NavigableMap<Integer, Line> lines = new TreeMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final List<Integer> rows = new ArrayList<>();
    private final Map<Integer, Map<Field, String>> changes = new TreeMap<>();
    private final List<TypedRow> added = new ArrayList<>();

    /**
     * @param home the sheet on which a table that the workbook lacks is to stand, under all else. Without one it gets a sheet of its own
     * @param dates reads a cell as a date
     */
    public TableEdit(
            Book book,
            TableKind kind,
            Optional<Table> table,
            Optional<Grid> home,
            Function<Value, Optional<LocalDate>> dates) {
        this.book = book;
        this.kind = kind;
        this.table = table;
        this.home = home;
        this.dates = dates;
        table.ifPresent(found -> found.lines().forEach(line -> lines.put(line.row(), line)));
        lines.forEach((row, line) -> {
            if (!text(row, kind.naming()).isEmpty() && !line.total()) {
                rows.add(row);
                byKey.putIfAbsent(TypedRow.key(kind, field -> text(row, field)), row);
            }
        });
    }

    /** Whether the workbook has the table. */
    public boolean exists() {
        return table.isPresent();
    }

    public boolean has(Field field) {
        return table.flatMap(found -> found.column(field)).isPresent();
    }

    /** The table with no rows, on a sheet of its own. */
    public NewSheet emptySheet() {
        return new NewTable(book, kind, List.of()).sheet();
    }

    /** The rows that have a key, from the top. */
    public List<Integer> rows() {
        return rows;
    }

    public Optional<Integer> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    private Line line(int row) {
        return requireNonNull(lines.get(row));
    }

    /** Primavera's list of links with their types is the one that is read. */
    private static Optional<Integer> column(Header header, Field field) {
        return header.column(field == Field.PREDECESSORS ? Field.PREDECESSOR_DETAILS : field)
                .or(() -> header.column(field));
    }

    private Value value(int row, Field field) {
        Line line = line(row);
        return column(line.header(), field)
                .map(column -> line.cell(line.header().title(column)).value())
                .orElse(Value.BLANK);
    }

    /** What the cell held before these changes, in the form of a {@link TypedRow}. */
    public String text(int row, Field field) {
        Value value = value(row, field);
        Kind holds = TypedCells.holds(field, value(row, Field.SETTING).text());
        if (!value.isBlank() && TypedCells.isDate(holds)) {
            return dates.apply(value).map(LocalDate::toString).orElseGet(value::shown);
        }
        return TypedCells.isText(holds)
                ? value.shown()
                : value.isNumber()
                        ? value.decimal().toPlainString()
                        : DAYS.matcher(value.text()).replaceFirst("");
    }

    public Optional<LocalDate> date(int row, Field field) {
        return dates.apply(value(row, field));
    }

    /** Whether the user has said on which days a row's quantity is used. */
    public boolean spreadsItself(int row) {
        Line line = line(row);
        return !line.get(Field.USE_ON).blank()
                || line.header().days().values().stream()
                        .anyMatch(column -> !line.grid().at(row, column).isBlank());
    }

    public boolean hasFormula(int row, Field field) {
        return column(line(row).header(), field)
                .filter(column -> line(row).grid().hasFormula(row, column))
                .isPresent();
    }

    /** Whether no row has been typed. */
    public boolean isBlank() {
        return lines.keySet().stream().noneMatch(this::isData);
    }

    public Place place() {
        return table.map(Table::place).orElse(Place.NOWHERE);
    }

    public Place place(int row, Field field) {
        return line(row)
                .grid()
                .place(
                        row,
                        column(line(row).header(), field)
                                .orElse(line(row).header().left()));
    }

    public void set(int row, Field field, String text) {
        changes.computeIfAbsent(row, unused -> new EnumMap<>(Field.class)).put(field, text);
    }

    public void add(TypedRow row) {
        added.add(row);
    }

    public int added() {
        return added.size();
    }

    /** The rows that were there, and change. */
    public Set<Integer> changed() {
        return changes.keySet();
    }

    boolean isEmpty() {
        return changes.isEmpty() && added.isEmpty();
    }

    /** The columns that are written in. */
    Stream<Precedents.Column> touched() {
        return table.stream()
                .flatMap(found -> (added.isEmpty()
                                ? changes.entrySet().stream()
                                        .flatMap(row -> row.getValue().keySet().stream()
                                                .flatMap(field -> column(
                                                        line(row.getKey()).header(), field)
                                                        .stream()))
                                : found.header().titles().keySet().stream())
                        .map(column -> new Precedents.Column(found.grid().tab().name(), column)));
    }

    /** The workbook with these changes, and with these sheets added or replaced. Call it within {@link Poi#alone}. */
    public Revision revise(List<NewSheet> others) throws IOException {
        NewTable fresh = new NewTable(book, kind, added);
        boolean lacking = table.isEmpty() && !added.isEmpty();
        Revision revision = new Revision(
                book,
                Stream.concat(
                                others.stream(),
                                Stream.of(fresh)
                                        .filter(unused -> lacking && home.isEmpty())
                                        .map(NewTable::sheet))
                        .toList());
        home.filter(unused -> lacking).ifPresent(grid -> revision.fill(grid.tab(), fresh.under(grid)));
        table.filter(unused -> !isEmpty()).ifPresent(found -> write(revision, found));
        return revision;
    }

    private void write(Revision revision, Table found) {
        Grid grid = found.grid();
        int end = end(found);
        Header last = Optional.ofNullable(lines.lowerEntry(end))
                .map(above -> above.getValue().header())
                .orElse(found.header());
        Map<Field, Integer> more = addColumns(revision, grid, last);
        Map<CellAddress, Cell> cells = new HashMap<>();
        changes.forEach((row, texts) -> cells(
                        line(row).header(),
                        more,
                        texts,
                        value(row, Field.SETTING).text(),
                        field -> value(row, field))
                .forEach((column, cell) -> cells.put(new CellAddress(row, column), cell)));
        List<Map<Integer, Cell>> fresh = added.stream()
                .map(row -> cells(last, more, row.cells(), row.get(Field.SETTING), unused -> Value.BLANK))
                .toList();
        boolean room = hasRoom(grid, last, end, fresh);
        for (int k = 0; room && k < fresh.size(); k++) {
            int row = end + k;
            fresh.get(k).forEach((column, cell) -> cells.put(new CellAddress(row, column), cell));
        }
        revision.fill(grid.tab(), cells);
        if (!room) {
            revision.insertAbove(grid.tab(), end, fresh);
        }
    }

    /** They go to the right of all that the table's rows hold. The tables of Site Conditions may stand side by side, so those get none. */
    private Map<Field, Integer> addColumns(Revision revision, Grid grid, Header last) {
        Map<Field, Set<Integer>> wanted = new EnumMap<>(Field.class);
        BiConsumer<Header, Map<Field, String>> want = (header, texts) -> texts.forEach((field, text) -> {
            if (column(header, field).isEmpty() && !text.isEmpty() && !TableKind.CONDITIONS.contains(kind)) {
                wanted.computeIfAbsent(field, unused -> new TreeSet<>()).add(header.row());
            }
        });
        changes.forEach((row, texts) -> want.accept(line(row).header(), texts));
        added.forEach(row -> want.accept(last, row.cells()));
        int right = last.titles().lastKey();
        int column = lines.keySet().stream()
                .flatMapToInt(row -> Arrays.stream(grid.columns(row)))
                .reduce(right, Math::max);
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        for (Map.Entry<Field, Set<Integer>> field : wanted.entrySet()) {
            do {
                column++;
            } while (grid.hasFormulas(column) || grid.occupied(last.row(), column));
            columns.put(field.getKey(), column);
            for (int header : field.getValue()) {
                new NewColumns(revision, grid.tab(), header)
                        .add(column, field.getKey().label(), right);
            }
        }
        return columns;
    }

    /** The row after the table's last. On Site Conditions, what follows a gap may be the next table's title. */
    private int end(Table found) {
        if (!TableKind.CONDITIONS.contains(kind)) {
            return found.end();
        }
        int end = found.header().bottom() + 1;
        for (int row : rows) {
            end = row == end || isData(row) ? Math.max(end, row + 1) : end;
        }
        return end;
    }

    private boolean isData(int row) {
        return line(row).grid().columns(row).length > 1
                || date(row, kind.naming()).isPresent();
    }

    /** With an empty row to spare. */
    private static boolean hasRoom(Grid grid, Header header, int end, List<Map<Integer, Cell>> fresh) {
        Set<Integer> written =
                fresh.stream().flatMap(row -> row.keySet().stream()).collect(Collectors.toSet());
        return grid.totalsRow(header.row()).stream().noneMatch(totals -> totals <= end + fresh.size())
                && IntStream.rangeClosed(end, end + fresh.size())
                        .noneMatch(row -> Arrays.stream(grid.columns(row))
                                        .anyMatch(column ->
                                                header.titles().containsKey(column) && !grid.hasFormula(row, column))
                                || written.stream().anyMatch(column -> grid.occupied(row, column)));
    }

    private Map<Integer, Cell> cells(
            Header header,
            Map<Field, Integer> more,
            Map<Field, String> texts,
            String setting,
            Function<Field, Value> held) {
        Map<Integer, Cell> cells = new HashMap<>();
        texts.forEach((field, text) -> {
            Kind holds = TypedCells.holds(field, setting);
            Optional<Title> title = column(header, field).map(header::title);
            // A number under a title in hours would be read as hours.
            String typed = holds == Kind.Plain.DAYS
                            && text.matches("\\d+")
                            && (header.fields().containsKey(Field.DURATION_UNIT)
                                    || title.filter(own -> !own.unit().matches("|d|days?"))
                                            .isPresent())
                    ? text + " d"
                    : text;
            Cell cell = TypedCells.cell(
                    holds,
                    typed,
                    title.isPresent() ? Look.KEPT : Look.PLAIN.with(Look.Layout.CENTRED),
                    held.apply(field).isDate(),
                    book.from1904());
            title.map(Title::column)
                    .or(() -> Optional.ofNullable(more.get(field)))
                    .ifPresent(column -> cells.put(column, cell));
        });
        return cells;
    }
}
