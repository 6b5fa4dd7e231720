package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.Ditto;
import dev.laydown.bill.Rank;
import dev.laydown.text.Units;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.layout.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One row of Bill, with each cell in the part that its column plays. */
final class BillRow {
    /** "4." and "2.1.3" number a heading, but "140" and "2.5" may be its size. */
    private static final Pattern NUMBERED = Pattern.compile(
            "(?s)(\\d+(?:\\.\\d+)*[.)]|\\d+(?:\\.\\d+){2,}|\\d+\\.\\d+(?= \\p{Lu}\\p{L}{3})|[A-Za-z][.)]) +(\\D.*)");

    private static final Pattern CODE = Pattern.compile("(?i)[(\\[]?([a-z]{1,2}|[ivx]{1,5}|\\S*\\d\\S*)[).\\]]?");

    private final Line line;
    private final BillColumns columns;
    private final Map<Integer, Entry> cells = new HashMap<>();
    private final NavigableMap<Integer, String> description = new TreeMap<>();
    private final NavigableMap<Integer, String> remarks = new TreeMap<>();
    private final List<Title> measured;
    private final double figure;
    private final Rank rank;

    /** @param before the last row that was a line, for ditto marks to repeat */
    BillRow(Line line, BillColumns columns, Optional<BillRow> before, Numbers quiet) {
        this.line = line;
        this.columns = columns;
        Header header = line.header();
        boolean repeats = Ditto.isMark(line.get(Field.BILL_DESCRIPTION).value().text());
        for (Title title : header.titles().values()) {
            Entry own = line.cell(title);
            boolean inherits =
                    repeats && own.value().isBlank() && (title.spells(Field.SIZE) || title.spells(Field.UNIT));
            cells.put(
                    title.column(),
                    LineRules.orAbove(
                            inherits ? own.part("〃") : own, before.map(other -> other.cells.get(title.column()))));
        }
        columns.fields().forEach(this::addText);
        for (int column : line.grid().columns(line.row())) {
            // A column with no title holds the headings, or the rest of a wide description.
            String text = line.grid().at(line.row(), column).text();
            if (!cells.containsKey(column)
                    && !text.isEmpty()
                    && !(column < header.left() && CODE.matcher(text).matches())) {
                description.put(column, text);
            }
        }
        List<Title> across = columns.across().stream().filter(this::isMeasured).toList();
        measured = across.isEmpty()
                ? columns.total().stream().filter(this::isMeasured).toList()
                : across;
        figure = measured.stream()
                .flatMap(title -> quiet.measure(LineRules.signed(cell(title)), false).stream())
                .mapToDouble(some -> some.number().doubleValue())
                .sum();
        rank = findRank();
    }

    /** A line has one size, and any other is part of its name. "Item" heads numbers in one bill and descriptions in the next. */
    private void addText(Title title, Field field) {
        Entry cell = cell(title);
        boolean names = field == Field.BILL_DESCRIPTION
                || (field == Field.SIZE && !line.header().column(field).equals(Optional.of(title.column())))
                || (field == Field.ITEM
                        && !cell.value().isNumber()
                        && !CODE.matcher(cell.text()).matches());
        if (!cell.blank() && (names || field == Field.REMARKS)) {
            (names ? description : remarks).put(title.column(), withUnit(cell));
        }
    }

    /** A 16 under "Dia (mm)" is 16 mm. */
    private static String withUnit(Entry cell) {
        return cell.value().isNumber() && Units.isKnown(cell.unit()) ? cell.text() + " " + cell.unit() : cell.text();
    }

    /** A quantity that is merged down over several rows counts once. */
    private boolean isMeasured(Title title) {
        return line.grid().top(line.row(), title.column()) == line.row()
                && !LineRules.unmeasured(cell(title))
                && !cell(title).isZero();
    }

    Line line() {
        return line;
    }

    BillColumns columns() {
        return columns;
    }

    Entry cell(Title title) {
        return requireNonNull(cells.get(title.column()));
    }

    Entry cell(Field field) {
        return line.header().column(field).map(cells::get).orElseGet(() -> line.get(field));
    }

    /** The columns in which it has a quantity: one, or one for each location. */
    List<Title> measured() {
        return measured;
    }

    /** All its quantities together. */
    double figure() {
        return figure;
    }

    String description() {
        return String.join(" ", description.values()).replace('\n', ' ');
    }

    String size() {
        return cell(Field.SIZE).blank() ? "" : withUnit(cell(Field.SIZE));
    }

    String remarks() {
        return String.join(" | ", remarks.values()).replace('\n', ' ');
    }

    /** All its words. */
    String text() {
        return Stream.of(description(), size(), remarks())
                .filter(some -> !some.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Whether nothing says what or where it is, as under a list that is added up. */
    boolean isBare() {
        return text().isEmpty()
                && cell(Field.ITEM).blank()
                && cell(Field.BILL_LOCATION).blank();
    }

    boolean hasUnit() {
        return !cell(Field.UNIT).blank();
    }

    /** Whether it has a unit, or a word such as R.O. for its quantity, as no heading does. A model's take-off has no units, and there an element with no volume is known by its several cells. */
    boolean isItem() {
        boolean element = !line.has(Field.UNIT)
                && description.size()
                                + remarks.size()
                                + (cell(Field.BILL_LOCATION).blank() ? 0 : 1)
                        > 1;
        return element
                || hasUnit()
                || !measured.isEmpty()
                || columns.total()
                        .filter(title -> !cell(title).blank() && !cell(title).isZero())
                        .isPresent();
    }

    /** Its words without their numbering, as a heading. */
    String heading() {
        Matcher numbered = NUMBERED.matcher(text());
        return numbered.matches()
                ? numbered.group(2)
                : text().isEmpty() ? cell(Field.BILL_LOCATION).text() : text();
    }

    Rank rank() {
        return rank;
    }

    private Rank findRank() {
        Matcher numbered = NUMBERED.matcher(text());
        String item = !cell(Field.ITEM).blank() ? cell(Field.ITEM).text() : numbered.matches() ? numbered.group(1) : "";
        int column = Stream.concat(description.keySet().stream(), remarks.keySet().stream())
                .findFirst()
                .orElse(0);
        // A column to the left outranks any indent.
        return Rank.of(
                item,
                1000 * column + line.grid().indent(line.row(), column),
                line.grid().bold(line.row(), column));
    }
}
