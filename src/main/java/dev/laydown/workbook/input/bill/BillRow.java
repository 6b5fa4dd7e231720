package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.Ditto;
import dev.laydown.bill.Rank;
import dev.laydown.model.Place;
import dev.laydown.text.Units;
import dev.laydown.workbook.input.bill.BillTitles.Column;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of Bill, with each cell in the part that its column plays. */
final class BillRow {
    /** "4." and "2.1.3" number a heading, but "140" and "2.5" may be its size. */
    private static final Pattern NUMBERED = Pattern.compile(
            "(?s)(\\d+(?:\\.\\d+)*[.)]|\\d+(?:\\.\\d+){2,}|\\d+\\.\\d+(?= \\p{Lu}\\p{L}{3})|[A-Za-z][.)]) +(\\D.*)");

    private final BillPart part;
    private final int row;
    private final Map<Integer, Entry> cells = new TreeMap<>();
    private final List<String> description = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Column> measured;
    private final Rank rank;
    private int firstText = -1;

    /** @param before the last row that was a line, for ditto marks to repeat */
    BillRow(BillPart part, int row, Optional<BillRow> before) {
        this.part = part;
        this.row = row;
        Grid grid = part.grid();
        Optional<BillRow> above = before.filter(other -> other.part.equals(part));
        boolean repeats = part.first(BillField.DESCRIPTION)
                .filter(column -> Ditto.isMark(part.cell(row, column).value().text()))
                .isPresent();
        for (Column column : part.columns()) {
            Entry own = part.cell(row, column);
            boolean inherits = own.value().isBlank()
                    && repeats
                    && (column.field() == BillField.SIZE || column.field() == BillField.UNIT);
            cells.put(
                    column.index(),
                    LineRules.orAbove(inherits ? own.part("〃") : own, above.map(other -> other.cell(column))));
        }
        Map<Integer, Column> titled =
                part.columns().stream().collect(Collectors.toMap(Column::index, Function.identity()));
        for (int index : IntStream.concat(
                        Arrays.stream(grid.columns(row)),
                        titled.keySet().stream().mapToInt(Integer::intValue))
                .distinct()
                .sorted()
                .toArray()) {
            Column column = titled.get(index);
            if (column != null) {
                addText(column);
            } else if (grid.at(row, index).kind() == Value.Kind.TEXT
                    && !(index < part.columns().get(0).index()
                            && BillPart.isCode(grid.at(row, index).text()))) {
                // A column with no title holds the headings, or the rest of a wide description.
                add(description, index, grid.at(row, index).text());
            }
        }
        List<Column> across = part.across().stream().filter(this::isMeasured).toList();
        measured = across.isEmpty()
                ? part.total().stream().filter(this::isMeasured).toList()
                : across;
        rank = findRank();
    }

    private void addText(Column column) {
        Entry cell = cell(column);
        boolean words = cell.value().kind() == Value.Kind.TEXT && !cell.blank();
        if (column.field() == BillField.DESCRIPTION && !cell.blank()) {
            add(description, column.index(), withUnit(cell));
        } else if (words && column.field() == BillField.OTHER && !part.isNumeric(column)) {
            add(remarks, column.index(), cell.text());
        } else if (words && column.field() == BillField.ITEM && !BillPart.isCode(cell.text())) {
            add(description, column.index(), cell.text());
        }
    }

    private void add(List<String> texts, int index, String text) {
        texts.add(text.replaceAll("\\s+", " "));
        firstText = firstText < 0 ? index : firstText;
    }

    /** A 16 under "Dia (mm)" is 16 mm. */
    private static String withUnit(Entry cell) {
        return cell.value().isNumber() && Units.isKnown(cell.unit()) ? cell.text() + " " + cell.unit() : cell.text();
    }

    /** A quantity that is merged down over several rows counts once. */
    private boolean isMeasured(Column column) {
        Entry cell = cell(column);
        return part.grid().top(row, column.index()) == row && !LineRules.unmeasured(cell) && !cell.isZero();
    }

    Entry cell(Column column) {
        return requireNonNull(cells.get(column.index()));
    }

    Entry cell(BillField field) {
        return part.first(field).map(this::cell).orElseGet(() -> new Entry(place(), Value.BLANK, field.label(), ""));
    }

    /** The columns in which it has a quantity: one, or one for each location. */
    List<Column> measured() {
        return measured;
    }

    /** All its quantities together. */
    double figure() {
        return measured.stream().mapToDouble(column -> part.number(row, column)).sum();
    }

    String description() {
        return String.join(" ", description);
    }

    String size() {
        return cell(BillField.SIZE).blank() ? "" : withUnit(cell(BillField.SIZE));
    }

    String remarks() {
        return String.join(" | ", remarks);
    }

    /** All its words. */
    String text() {
        return Stream.of(description(), size(), remarks())
                .filter(some -> !some.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Whether any of its cells says so. A total's label stands in any column. */
    boolean says(Predicate<String> words) {
        return Arrays.stream(part.grid().columns(row))
                .mapToObj(column -> part.grid().at(row, column).text())
                .anyMatch(words);
    }

    /** Whether nothing says what or where it is, as under a list that is added up. */
    boolean isBare() {
        return text().isEmpty()
                && cell(BillField.ITEM).blank()
                && cell(BillField.LOCATION).blank();
    }

    boolean hasUnit() {
        return !cell(BillField.UNIT).blank();
    }

    /**
     * Whether it has a unit, or a word such as R.O. for its quantity, as no heading does. A model's take-off has no
     * units, and there an element with no volume is known by its several cells.
     */
    boolean isItem() {
        boolean element = part.first(BillField.UNIT).isEmpty()
                && description.size()
                                + remarks.size()
                                + (cell(BillField.LOCATION).blank() ? 0 : 1)
                        > 1;
        return element
                || hasUnit()
                || part.total()
                        .filter(column -> !cell(column).blank() && !cell(column).isZero())
                        .isPresent();
    }

    /** Its words without their numbering, as a heading. */
    String heading() {
        Matcher numbered = NUMBERED.matcher(text());
        return numbered.matches() ? numbered.group(2) : text();
    }

    Rank rank() {
        return rank;
    }

    private Rank findRank() {
        Matcher numbered = NUMBERED.matcher(text());
        String item = !cell(BillField.ITEM).blank()
                ? cell(BillField.ITEM).text()
                : numbered.matches() ? numbered.group(1) : "";
        int column = Math.max(0, firstText);
        // A column to the left outranks any indent.
        return Rank.of(
                item,
                1000 * column + part.grid().indent(row, column),
                part.grid().bold(row, column));
    }

    Place place() {
        return part.grid().place(row, firstText < 0 ? part.grid().columns(row)[0] : firstText);
    }
}
