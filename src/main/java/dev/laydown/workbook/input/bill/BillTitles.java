package dev.laydown.workbook.input.bill;

import dev.laydown.bill.Locations;
import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.tables.Answers;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bill's header, of one row or two, and what its titles say that the columns are.
 *
 * @param top its first row, as {@code bottom} is its last
 */
record BillTitles(int top, int bottom, List<Column> columns) {
    private static final int ROWS_SEARCHED = 60;
    private static final int SURE = 2;
    private static final Comparator<BillTitles> LIKELIER = Comparator.comparing(BillTitles::isPlain)
            .thenComparingLong(titles -> titles.score() + titles.columns().size());

    /**
     * @param name by which the sheet Columns refers to it: with its band, and "#2" after a second of one name
     * @param title its own, without the band above
     * @param location the part of its name that would be a location, were it a quantity for one
     */
    record Column(
            int index,
            Place place,
            String name,
            String title,
            String location,
            String unit,
            BillField field,
            Optional<Answers.Answer> answer) {
        Column as(BillField other) {
            return new Column(index, place, name, title, location, unit, other, answer);
        }
    }

    /** Finds headers on one sheet. */
    record Finder(Grid grid, List<Answers.Answer> answers, Locations locations) {
        /** The likeliest header among the first of these rows. Unless one is plain, it is the row with most titles. */
        Optional<BillTitles> first(SortedSet<Integer> rows) {
            return rows.stream()
                    .limit(ROWS_SEARCHED)
                    .filter(this::couldBeTitles)
                    .map(row -> of(row, row))
                    .reduce((best, other) -> !best.isPlain() && LIKELIER.compare(other, best) > 0 ? other : best)
                    .map(found -> withSecondRow(found, rows));
        }

        /** A header further down, as in a bill that was pasted in pieces. */
        Optional<BillTitles> again(int row, SortedSet<Integer> rows) {
            return Optional.of(row)
                    .filter(this::couldBeTitles)
                    .map(unused -> of(row, row))
                    .filter(BillTitles::isPlain)
                    .map(found -> withSecondRow(found, rows));
        }

        private boolean couldBeTitles(int row) {
            int[] filled = grid.columns(row);
            return filled.length > 1
                    && Arrays.stream(filled)
                            .mapToObj(column -> grid.at(row, column))
                            .allMatch(value -> value.kind() == Value.Kind.TEXT
                                    || (value.isNumber()
                                            && !locations.isEmpty()
                                            && locations.isLocation(value.shown())));
        }

        private BillTitles withSecondRow(BillTitles one, SortedSet<Integer> rows) {
            int row = one.top();
            if (couldBeTitles(row + 1)
                    && of(row + 1, row + 1).columns().stream()
                            .allMatch(below -> grid.top(row + 1, below.index()) == row
                                    || one.columns().stream()
                                            .noneMatch(above -> above.index() == below.index()
                                                    && above.field() == BillField.DESCRIPTION))
                    && Arrays.stream(grid.columns(row + 1))
                            .mapToObj(column -> grid.at(row + 1, column).shown())
                            .anyMatch(this::isSubTitle)) {
                return of(row, row + 1);
            }
            boolean repeats =
                    one.columns().stream().map(Column::title).distinct().count()
                            < one.columns().size();
            boolean banded = rows.contains(row - 1)
                    && couldBeTitles(row - 1)
                    && (repeats
                            || of(row - 1, row - 1).columns().stream()
                                    .anyMatch(above -> above.field() == BillField.DESCRIPTION
                                            && grid.at(row, above.index()).isBlank()));
            return banded ? of(row - 1, row) : one;
        }

        private boolean isSubTitle(String text) {
            return EnumSet.of(BillField.QUANTITY, BillField.MONEY, BillField.TOTAL)
                            .contains(BillField.guess(text))
                    || locations.isLocation(text)
                    || text.matches("\\(.*\\)");
        }

        private BillTitles of(int top, int bottom) {
            List<Column> columns = new ArrayList<>();
            Map<String, Integer> names = new HashMap<>();
            Map<String, Integer> titles = new HashMap<>();
            String band = "";
            for (int index : IntStream.concat(Arrays.stream(grid.columns(top)), Arrays.stream(grid.columns(bottom)))
                    .distinct()
                    .sorted()
                    .toArray()) {
                String upper = grid.at(top, index).shown().replaceAll("\\s+", " ");
                String lower =
                        top == bottom ? "" : grid.at(bottom, index).shown().replaceAll("\\s+", " ");
                // A band is written once, over the first of its columns.
                band = lower.isEmpty() ? "" : upper.isEmpty() ? band : upper;
                boolean unitBelow = Words.key(lower).isEmpty() && !lower.isEmpty();
                String title = lower.isEmpty() ? upper : unitBelow ? upper + " " + lower : lower;
                String over = unitBelow ? "" : band;
                String name = numbered((over + " " + title).strip(), names);
                columns.add(column(
                        index,
                        grid.place(lower.isEmpty() ? top : bottom, index),
                        name,
                        over,
                        title,
                        numbered(title, titles)));
            }
            return new BillTitles(top, bottom, columns);
        }

        private static String numbered(String name, Map<String, Integer> seen) {
            int copy = seen.merge(Words.id(name), 1, Integer::sum);
            return copy == 1 ? name : name + " #" + copy;
        }

        private Column column(int index, Place place, String name, String band, String title, String shortName) {
            Optional<Answers.Answer> answer = answers.stream()
                    .filter(one -> Stream.of(name, shortName)
                            .map(Words::id)
                            .anyMatch(Words.id(one.column().text())::equals))
                    .findFirst();
            BillField own = BillField.guess(title);
            BillField above = BillField.guess(band);
            BillField field = answer.map(one -> one.ignores()
                            ? BillField.IGNORE
                            : BillField.guess(one.readAs().text()))
                    .orElse(
                            above == BillField.MONEY && own != BillField.QUANTITY
                                    ? above
                                    : own == BillField.TOTAL && above == BillField.QUANTITY ? above : own);
            String unit = Stream.of(answer.map(one -> one.readAs().text()).orElse(""), title, band)
                    .map(Words::bracketed)
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElse("");
            boolean measures = own == BillField.QUANTITY || own == BillField.MEASURE;
            return new Column(
                    index,
                    place,
                    name,
                    title,
                    (measures && !band.isEmpty() ? band : title).replaceAll("\\s*[(\\[].*", ""),
                    unit,
                    field,
                    answer);
        }
    }

    /** How many kinds of column it is known to have. */
    long score() {
        return columns.stream()
                .map(Column::field)
                .filter(field -> field != BillField.OTHER)
                .distinct()
                .count();
    }

    /** Whether its titles alone show it to be a bill's. */
    boolean isSure() {
        return score() >= SURE;
    }

    /** Whether it can only be a header. A block such as "Name | Mill Lane | Location | Riverside" has known words too. */
    private boolean isPlain() {
        return isSure()
                && (has(BillField.QUANTITY, BillField.MEASURE) || (has(BillField.UNIT) && has(BillField.DESCRIPTION)));
    }

    boolean has(BillField... fields) {
        return columns.stream().anyMatch(column -> List.of(fields).contains(column.field()));
    }

    /** Whether the row is this header's first once more, as at the top of each page. */
    boolean repeatedAt(Grid grid, int row) {
        int[] filled = grid.columns(top);
        return Arrays.equals(filled, grid.columns(row))
                && Arrays.stream(filled).allMatch(column -> grid.at(row, column).equals(grid.at(top, column)));
    }
}
