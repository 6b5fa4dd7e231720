package dev.laydown.exchange.refresh;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.InputTables;
import dev.laydown.workbook.input.InputTables.Region;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.NewColumns;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;

/** One table of the user's workbook, and the changes that are to be made to it. No row is ever moved or deleted. */
public final class TableEdit {
    private static final Look HEADER =
            Look.PLAIN.withInk(11, true, "FFFFFF").withFill("6B7280").with(Look.Layout.HEADING);
    private static final Pattern IN_HOURS = Pattern.compile("(?is).*(hour|\\(h|hr|시간).*");
    private static final Pattern DAY_OF_USE = Pattern.compile("(day|d)?\\d+(일차?)?|useon");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final TableKind kind;
    private final InputTables tables;
    private final boolean from1904;
    private final Region region;
    private final Grid grid;
    private final boolean absent;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final Map<String, Integer> byKey = new LinkedHashMap<>();
    private final List<Integer> rows = new ArrayList<>();
    private final Map<Integer, Map<Field, String>> changes = new TreeMap<>();
    private final List<ImportedRow> added = new ArrayList<>();

    /** A table that the workbook leaves out will be put under all else on the sheet of settings. */
    TableEdit(TableKind kind, InputTables tables, boolean from1904) {
        this.kind = kind;
        this.tables = tables;
        this.from1904 = from1904;
        Optional<Region> found = tables.region(kind);
        absent = found.isEmpty();
        region = found.orElseGet(
                () -> below(tables.region(TableKind.SETTINGS).orElseThrow().grid()));
        grid = region.grid();
        columns.putAll(region.columns());
        if (columns.containsKey(Field.PREDECESSOR_DETAILS)) {
            columns.put(Field.PREDECESSORS, columns.get(Field.PREDECESSOR_DETAILS));
        }
        for (int row : region.rows()) {
            if (!text(row, ImportedRow.keyColumn(kind)).isEmpty()) {
                rows.add(row);
                byKey.putIfAbsent(ImportedRow.key(kind, field -> text(row, field)), row);
            }
        }
    }

    private Region below(Grid conditions) {
        Map<Field, Integer> fresh = new EnumMap<>(Field.class);
        kind.fields().forEach(field -> fresh.put(field, fresh.size()));
        return new Region(conditions, conditions.rows().last() + 4, fresh, List.copyOf(fresh.values()), List.of());
    }

    /** The rows that have a key, from the top. */
    public List<Integer> rows() {
        return rows;
    }

    public Optional<Integer> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** What the cell held before these changes, in the form of an {@link ImportedRow}. */
    public String text(int row, Field field) {
        Value value = value(row, field);
        Kind holds = holds(row, field);
        if (!value.isBlank() && isDate(holds)) {
            return tables.date(value).map(LocalDate::toString).orElseGet(value::shown);
        }
        if (isText(holds)) {
            return value.shown();
        }
        return value.isNumber()
                ? value.decimal().toPlainString()
                : value.text().replaceFirst("(?<=\\d) ?d(ays?)?$", "");
    }

    Optional<LocalDate> date(int row, Field field) {
        return tables.date(value(row, field));
    }

    private Value value(int row, Field field) {
        Integer column = columns.get(field);
        return column == null ? Value.BLANK : grid.at(grid.top(row, column), column);
    }

    private Kind holds(int row, Field field) {
        return field == Field.VALUE
                ? holds(value(row, Field.SETTING).text())
                : field.input().kind();
    }

    private static Kind holds(String setting) {
        return ImportedRow.setting(setting).map(known -> known.input().kind()).orElse(Kind.Plain.TEXT);
    }

    private static boolean isDate(Kind holds) {
        return holds == Kind.Plain.DATE || holds == Kind.Plain.DAY;
    }

    private static boolean isText(Kind holds) {
        return holds == Kind.Plain.TEXT
                || holds == Kind.Plain.CODE
                || holds == Kind.Plain.YES_NO
                || holds == Kind.Plain.WEEKDAYS
                || holds instanceof Kind.Choice
                || holds instanceof Kind.NameIn;
    }

    /** Whether the user has said on which days a row's quantity is used. */
    boolean spreadsItself(int row) {
        return region.span().stream()
                .anyMatch(column -> DAY_OF_USE
                                .matcher(Words.key(
                                        grid.at(region.headerRow(), column).shown()))
                                .matches()
                        && !grid.at(row, column).isBlank());
    }

    boolean hasFormula(int row, Field field) {
        return columns.containsKey(field) && grid.hasFormula(row, columns.get(field));
    }

    /** The cells that are read, and whose formulas refer to other cells. */
    Stream<Place> formulas() {
        return rows.stream()
                .flatMap(row -> columns.values().stream()
                        .filter(column -> grid.formula(row, column).matches("(?s).*\\p{L}.*"))
                        .map(column -> grid.place(row, column)));
    }

    /** Whether no row has been typed. */
    public boolean isBlank() {
        return region.rows().stream().noneMatch(this::isData);
    }

    public Place place() {
        return grid.place(region.headerRow(), region.span().get(0));
    }

    public Place place(int row, Field field) {
        return grid.place(row, columns.getOrDefault(field, region.span().get(0)));
    }

    public void set(int row, Field field, String text) {
        changes.computeIfAbsent(row, unused -> new EnumMap<>(Field.class)).put(field, text);
    }

    public void add(ImportedRow row) {
        added.add(row);
    }

    public int added() {
        return added.size();
    }

    /** The rows that were there, and change. */
    Set<Integer> changed() {
        return changes.keySet();
    }

    boolean isEmpty() {
        return changes.isEmpty() && added.isEmpty();
    }

    void applyTo(Revision revision) {
        addColumns(revision);
        Map<CellAddress, Cell> cells = new HashMap<>();
        if (absent) {
            cells.put(
                    new CellAddress(region.headerRow() - 1, 0),
                    Cell.of(kind.label(), Look.PLAIN.withInk(12, true, "6B7280")));
            columns.forEach((field, column) ->
                    cells.put(new CellAddress(region.headerRow(), column), Cell.of(field.label(), HEADER)));
        }
        changes.forEach((row, texts) -> texts.forEach((field, text) -> {
            if (columns.containsKey(field)) {
                cells.put(
                        new CellAddress(row, columns.get(field)),
                        cell(field, holds(row, field), text, value(row, field).isDate()));
            }
        }));
        int end = end();
        List<Map<Integer, Cell>> fresh = added.stream().map(this::cells).toList();
        boolean room = hasRoom(end);
        for (int k = 0; room && k < fresh.size(); k++) {
            int row = end + k;
            fresh.get(k).forEach((column, cell) -> cells.put(new CellAddress(row, column), cell));
        }
        revision.fill(grid.tab(), cells);
        if (!room) {
            revision.insertAbove(grid.tab(), end, fresh);
        }
    }

    /** The tables of Site Conditions may stand side by side, so those get no new columns. */
    private void addColumns(Revision revision) {
        if (TableKind.CONDITIONS.contains(kind)) {
            return;
        }
        Set<Field> wanted = EnumSet.noneOf(Field.class);
        changes.values().forEach(texts -> wanted.addAll(texts.keySet()));
        added.forEach(row -> wanted.addAll(row.cells().keySet()));
        wanted.removeAll(columns.keySet());
        int last = region.span().get(region.span().size() - 1);
        int column = Math.max(
                last,
                rows.stream()
                        .flatMapToInt(row -> Arrays.stream(grid.columns(row)))
                        .max()
                        .orElse(0));
        NewColumns more = new NewColumns(revision, grid.tab(), region.headerRow());
        for (Field field : wanted) {
            do {
                column++;
            } while (grid.hasFormulas(column) || grid.occupied(region.headerRow(), column));
            columns.put(field, column);
            more.add(column, field.label(), last);
        }
    }

    /** The row after the table's last. On Site Conditions, what follows a gap may be the next table's title. */
    private int end() {
        int end = region.headerRow() + 1;
        for (int row : rows) {
            if (row == end || !TableKind.CONDITIONS.contains(kind) || isData(row)) {
                end = Math.max(end, row + 1);
            }
        }
        return end;
    }

    private boolean isData(int row) {
        return grid.columns(row).length > 1
                || date(row, ImportedRow.keyColumn(kind)).isPresent();
    }

    /** With an empty row to spare. */
    private boolean hasRoom(int end) {
        return grid.totalsRow(region.headerRow()).isEmpty()
                && IntStream.rangeClosed(end, end + added.size())
                        .noneMatch(row -> Arrays.stream(grid.columns(row))
                                        .anyMatch(column ->
                                                region.span().contains(column) && !grid.hasFormula(row, column))
                                || columns.values().stream().anyMatch(column -> grid.occupied(row, column)));
    }

    private Map<Integer, Cell> cells(ImportedRow row) {
        Map<Integer, Cell> cells = new HashMap<>();
        row.cells().forEach((field, text) -> {
            if (columns.containsKey(field)) {
                cells.put(
                        columns.get(field),
                        cell(
                                field,
                                field == Field.VALUE
                                        ? holds(row.get(Field.SETTING))
                                        : field.input().kind(),
                                text,
                                false));
            }
        });
        return cells;
    }

    private Cell cell(Field field, Kind holds, String text, boolean showsDates) {
        Look look = absent || region.columns().containsKey(field) ? Look.KEPT : Look.PLAIN.with(Look.Layout.CENTRED);
        if (text.isEmpty() || isText(holds) || text.endsWith("ed")) {
            return Cell.of(text, holds == Kind.Plain.CODE ? look.withFormat("@") : look);
        }
        if (ISO_DATE.matcher(text).matches()) {
            return Cell.of(
                    BigDecimal.valueOf((long) DateUtil.getExcelDate(LocalDate.parse(text), from1904)),
                    showsDates ? look : look.withFormat("yyyy-mm-dd"));
        }
        boolean hours = holds == Kind.Plain.DAYS
                && IN_HOURS.matcher(grid.at(region.headerRow(), requireNonNull(columns.get(field)))
                                .text())
                        .matches();
        return hours ? Cell.of(text + " d", look) : Cell.of(new BigDecimal(text), look);
    }
}
