package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The rows under one kind of header. A header may be repeated further down, as in a list pasted in pieces. */
public record Table(Grid grid, Header header, List<Line> lines) {
    private static final Set<Kind> FIGURES = Set.of(
            Kind.Plain.NUMBER, Kind.Plain.MONEY, Kind.Plain.QUANTITY, Kind.Plain.POSITIVE_QUANTITY, Kind.Plain.DAYS);

    /** Reads the sheet's table of this kind, given all the headers on that sheet. */
    static Optional<Table> of(Section section, TableKind kind, List<Header> headers, Findings findings) {
        Grid grid = section.grid();
        List<Line> lines = new ArrayList<>();
        Header first = null;
        for (Header header : headers) {
            if (header.kind() != kind) {
                continue;
            }
            Optional<Header> next = headers.stream()
                    .filter(other -> other.row() > header.row() && other.overlaps(header))
                    .findFirst();
            int end = next.map(Header::row).orElse(Integer.MAX_VALUE);
            boolean bare = lines.isEmpty();
            section.rows().tailSet(header.bottom(), false).stream()
                    .takeWhile(row -> row < end)
                    .map(row -> new Line(grid, header, row))
                    .filter(line -> (kind == TableKind.BILL || !line.values().isEmpty())
                            && !Rows.numbersColumns(line)
                            && !line.introduces(next))
                    .takeWhile(line -> !beginsOtherList(line, findings))
                    .forEach(lines::add);
            first = bare ? header : first;
        }
        return first == null ? Optional.empty() : Optional.of(new Table(grid, first, lines).withFilledColumns());
    }

    /** Of two columns that could each be a field, an empty one is not it. */
    private Table withFilledColumns() {
        Table table = this;
        for (Title title : header.spare().toList()) {
            Optional<Field> field = header.kind().spelled(title.key());
            if (field.flatMap(table::column)
                            .filter(read -> header.title(read).answer().isEmpty() && !uses(read))
                            .isPresent()
                    && uses(title.column())) {
                table = table.with(field.get(), title.column());
            }
        }
        return table;
    }

    /** The table on a sheet of its own. If no row is all of its header, the nearest is taken for it. */
    public static Optional<Table> nearest(Section section, TableKind kind, Answers answers) {
        Headers headers = new Headers(section, List.of(kind), answers);
        List<Header> all = headers.all();
        return of(
                section,
                kind,
                all.isEmpty() ? headers.nearest(kind, all).stream().toList() : all,
                new Findings());
    }

    /** GanttProject lists its resources under its tasks, with a header that also begins ID, Name. */
    private static boolean beginsOtherList(Line line, Findings findings) {
        Header header = line.header();
        boolean begins = header.kind() == TableKind.ACTIVITIES
                && line.grid().columns(line.row() - 1).length == 0
                && header.span().stream()
                        .limit(2)
                        .allMatch(column -> line.grid()
                                .at(line.row(), column)
                                .text()
                                .equals(header.title(column).text()));
        if (begins) {
            findings.warn(
                    line.grid().place(line.row(), header.left()),
                    "The list that begins here has no Duration, and was not read.",
                    "If it lists activities, give it the same header as the list above.");
        }
        return begins;
    }

    /** One table for each header that has rows. */
    public List<Table> pieces() {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> line.header().row(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(piece -> new Table(grid, piece.get(0).header(), piece))
                .toList();
    }

    public Place place() {
        return grid.place(header.row(), header.left());
    }

    public Place place(int column) {
        return grid.place(header.row(), column);
    }

    public Optional<Integer> column(Field field) {
        return header.column(field);
    }

    public String title(int column) {
        return header.title(column).text();
    }

    public String key(int column) {
        return header.title(column).key();
    }

    /** The key of the title under which the field is read; empty for none. */
    public String key(Field field) {
        return column(field).map(this::key).orElse("");
    }

    /** Whether the column's title is a spelling of the field, whichever column is read for it. */
    public boolean couldHold(int column, Field field) {
        return header.title(column).spells(field);
    }

    public boolean is(Trait trait) {
        return trait.holds(header);
    }

    /** For a column that has a known name, but turned out to be of no use. */
    public void passOver(Field field, Findings findings) {
        column(field).map(this::place).ifPresent(findings.account()::passOver);
    }

    /** The row after its last line. Totals do not count, nor do formulas that are filled down beyond the lines. */
    public int end() {
        return 1
                + lines.stream()
                        .filter(line -> !line.total()
                                && (!line.get(header.kind().naming()).blank()
                                        || line.header().fields().values().stream()
                                                .anyMatch(column -> !grid.at(line.row(), column)
                                                                .isBlank()
                                                        && !grid.hasFormula(line.row(), column))))
                        .mapToInt(Line::row)
                        .max()
                        .orElse(header.bottom());
    }

    /** The decimal marks that its quantities and sums of money show where they are typed as text. Item numbers have points in every language. */
    public Set<Character> decimalMarks() {
        return pieces().stream()
                .flatMap(piece -> piece.header.titles().values().stream()
                        .filter(piece::holdsFigures)
                        .flatMap(title -> piece.lines.stream()
                                .map(line -> line.cell(title).value().text())))
                .filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
                .flatMap(text -> Numbers.decimalMarkIn(text).stream())
                .collect(Collectors.toSet());
    }

    /** Whether the column is declared to hold numbers. */
    public boolean holdsFigures(Title title) {
        return header.days().containsValue(title.column())
                || Harmless.AMOUNTS.has(title.key())
                || title.spells(Field.LOCATION_QUANTITY)
                || header.field(title.column())
                        .filter(field -> field == Field.VALUE
                                || FIGURES.contains(field.input().kind()))
                        .isPresent();
    }

    public boolean fromPrimavera() {
        return Header.namesFields(grid, header.row()) || Header.namesFields(grid, header.row() - 1);
    }

    /** One for each line. */
    public List<Value> values(int column) {
        return lines.stream()
                .map(line -> sameColumn(line.header(), column)
                        .map(found -> grid.at(grid.top(line.row(), found), found))
                        .orElse(Value.BLANK))
                .toList();
    }

    /** Whether any line has something in the column. */
    public boolean uses(int column) {
        return lines.stream()
                .anyMatch(line -> sameColumn(line.header(), column)
                        .filter(found -> !grid.at(line.row(), found).isBlank())
                        .isPresent());
    }

    public boolean uses(Field field) {
        return lines.stream().anyMatch(line -> !line.get(field).blank());
    }

    public List<Value> filled(int column) {
        return values(column).stream().filter(value -> !value.isBlank()).toList();
    }

    /** Under a header that is repeated further down, the columns may stand in another order. */
    private Optional<Integer> sameColumn(Header other, int column) {
        if (other.row() == header.row()) {
            return Optional.of(column);
        }
        return other.span().stream()
                .filter(found -> other.title(found)
                        .name()
                        .equalsIgnoreCase(header.title(column).name()))
                .findFirst()
                .or(() -> header.fields().entrySet().stream()
                        .filter(read -> read.getValue() == column)
                        .findFirst()
                        .map(read -> other.fields().get(read.getKey())));
    }

    /** With the field read from another column. */
    public Table with(Field field, int column) {
        return change(other -> sameColumn(other, column)
                .map(found -> other.with(field, Optional.of(found)))
                .orElse(other));
    }

    public Table without(Field field) {
        return change(other -> other.with(field, Optional.empty()));
    }

    private Table change(UnaryOperator<Header> change) {
        Map<Integer, Header> byRow = new HashMap<>();
        UnaryOperator<Header> once = other -> byRow.computeIfAbsent(other.row(), unused -> change.apply(other));
        return new Table(
                grid,
                once.apply(header),
                lines.stream()
                        .map(line -> new Line(grid, once.apply(line.header()), line.row()))
                        .toList());
    }
}
