package dev.laydown.workbook.input.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.TextDates;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header rows on a sheet, wherever they stand. */
final class Headers {
    private static final int ROWS_SEARCHED = 200;

    private final Section section;
    private final Grid grid;
    private final List<TableKind> kinds;
    private final Answers answers;
    private final Map<TableKind, Set<String>> clues = new EnumMap<>(TableKind.class);

    Headers(Section section, List<TableKind> kinds, Answers answers) {
        this.section = section;
        this.answers = answers;
        grid = section.grid();
        this.kinds = kinds;
        kinds.forEach(kind -> clues.put(
                kind,
                Stream.concat(
                                kind == TableKind.BILL
                                        ? Stream.of(Field.BILL_QUANTITY, Field.UNIT, Field.BILL_DESCRIPTION)
                                        : kind.required().stream(),
                                Stream.of(Field.START, Field.WORK_DAYS).filter(kind.all()::contains))
                        .flatMap(field -> field.keys().stream())
                        .collect(Collectors.toSet())));
    }

    /** Every complete header of these kinds, from the top. */
    List<Header> all() {
        List<Header> found = new ArrayList<>();
        for (int row : section.rows()) {
            List<Integer> span = span(row);
            if ((found.isEmpty() || row > found.get(found.size() - 1).bottom())
                    && !promising(row, span).isEmpty()) {
                inRow(row, span).stream()
                        .filter(header -> !isName(header, found))
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** A crew may be named Holiday: the word stands right under the other crews, and heads no dates. */
    private boolean isName(Header header, List<Header> above) {
        return header.kind() == TableKind.HOLIDAYS
                && namesOnly(header.row() + 1, header.span())
                && above.stream()
                        .filter(header::overlaps)
                        .reduce((first, second) -> second)
                        .filter(last -> last.kind() == TableKind.CREWS
                                && grid.rows().subSet(last.row(), header.row()).size() == header.row() - last.row())
                        .filter(last ->
                                grid.at(header.row() - 1, header.left()).text().length() <= Line.LONGEST_NAME
                                        && !TableKind.HOLIDAYS
                                                .label()
                                                .equals(header.title(header.left())
                                                        .text()))
                        .isPresent();
    }

    /** The row that comes nearest to being this kind's header. On a sheet of one table, the first of the widest rows of words will do. */
    Optional<Header> nearest(TableKind kind, List<Header> taken) {
        return section.rows().stream()
                .filter(row -> taken.stream().noneMatch(header -> header.row() == row))
                .limit(ROWS_SEARCHED)
                .filter(row -> span(row).size() > 1 && (kind != TableKind.BILL || namesOnly(row, span(row))))
                .map(row -> header(kind, row, span(row)))
                .filter(header -> !header.fields().isEmpty() || kinds.size() == 1)
                .max(Comparator.<Header>comparingInt(header -> header.fields().size()
                                + (kinds.size() == 1 && namesOnly(header.row(), header.span())
                                        ? header.titles().size()
                                        : 0))
                        .thenComparingInt(header -> -header.row()));
    }

    /** The headers of tables that a workbook may lack, where a column by which one is known is missing or misspelled. */
    Stream<Header> broken() {
        return grid.rows().stream()
                .flatMap(row -> blocks(Arrays.stream(grid.columns(row)).boxed().toList()).stream()
                        .filter(block -> block.size() > 1
                                && block.stream()
                                        .noneMatch(
                                                column -> grid.at(row, column).isNumber())
                                && best(row, block).isEmpty())
                        .flatMap(block -> Stream.of(
                                        TableKind.YARDS, TableKind.CLOSURES, TableKind.CREWS, TableKind.CALENDARS)
                                .map(kind -> header(kind, row, block))))
                .filter(header -> header.kind().required().stream().anyMatch(field -> nearlyNames(header, field))
                        && header.kind().fields().stream()
                                        .filter(field ->
                                                header.fields().containsKey(field) || nearlyNames(header, field))
                                        .count()
                                > 1);
    }

    private static boolean nearlyNames(Header header, Field field) {
        return header.titles().values().stream().anyMatch(title -> Words.near(title.key(), Words.key(field.label())));
    }

    /** The row's filled columns, and those of a name merged down into it. */
    private List<Integer> span(int row) {
        return span(row, Arrays.stream(grid.columns(row - 1)).filter(column -> grid.top(row, column) < row));
    }

    private List<Integer> span(int row, IntStream more) {
        return IntStream.concat(Arrays.stream(grid.columns(row)), more)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** The kinds for which the row has a title that they are known by. Only those are worth reading it as. */
    private List<TableKind> promising(int row, List<Integer> span) {
        Set<String> titles = new HashSet<>();
        for (int column : span) {
            Value value = grid.at(grid.top(row, column), column);
            if (!value.isNumber()) {
                if (answers.mentions(value.text())) {
                    return kinds;
                }
                titles.add(Words.title(value.text()));
            }
        }
        return kinds.stream()
                .filter(kind -> !Collections.disjoint(clues.getOrDefault(kind, Set.of()), titles))
                .toList();
    }

    /** Tables may stand side by side with an empty column between; an empty column may also lie within one. */
    private List<Header> inRow(int row, List<Integer> span) {
        List<List<Integer>> groups = new ArrayList<>();
        for (List<Integer> block : kinds.size() == 1 ? List.of(span) : blocks(span)) {
            List<Integer> last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
            if (last == null || best(row, block).isPresent()) {
                groups.add(new ArrayList<>(block));
            } else {
                last.addAll(block);
            }
        }
        return groups.stream().flatMap(group -> best(row, group).stream()).toList();
    }

    /** Runs of neighbouring columns. */
    private static List<List<Integer>> blocks(List<Integer> span) {
        List<List<Integer>> blocks = new ArrayList<>();
        int from = 0;
        for (int k = 1; k <= span.size(); k++) {
            if (k == span.size() || span.get(k) > span.get(k - 1) + 1) {
                blocks.add(span.subList(from, k));
                from = k;
            }
        }
        return blocks;
    }

    private Optional<Header> best(int row, List<Integer> span) {
        return promising(row, span).stream()
                .map(kind -> header(kind, row, span))
                .filter(Header::complete)
                .filter(header -> header.kind() != TableKind.HOLIDAYS || namesOnly(row, span))
                .max(Comparator.comparingInt(Header::known));
    }

    /** The header that begins in this row. It takes in the next, if that holds captions or more titles. */
    Header header(TableKind kind, int row, List<Integer> span) {
        Titles titles = new Titles(section, kind, answers);
        Header one = Header.of(section, kind, row, row, titles.in(row, row, span));
        if (isCaptioned(one)) {
            return Header.of(
                    section,
                    kind,
                    row,
                    row + 1,
                    one.titles().values().stream()
                            .map(title -> title.text().endsWith("_hr_cnt")
                                    ? title.as(
                                            title.key(),
                                            Words.bracketed(grid.at(row + 1, title.column())
                                                    .text()),
                                            title.answer())
                                    : title)
                            .toList());
        }
        return kinds.size() == 1 && hasSecondRow(one)
                ? Header.of(
                        section,
                        kind,
                        row,
                        row + 1,
                        titles.in(row, row + 1, span(row + 1, span.stream().mapToInt(Integer::intValue))))
                : one;
    }

    /** Primavera's field names stand over captions in the user's language, which give the units. */
    private boolean isCaptioned(Header header) {
        return Header.namesFields(grid, header.row())
                && header.fields().values().stream()
                        .map(column -> grid.at(header.row() + 1, column))
                        .allMatch(value -> value.kind() == Value.Kind.TEXT
                                && value.text().chars().noneMatch(Character::isDigit));
    }

    /** Such a row has words alone, and none where a row's name belongs. It gives a unit or a known title, or divides a title above it. */
    private boolean hasSecondRow(Header header) {
        int next = header.row() + 1;
        List<Integer> filled = Arrays.stream(grid.columns(next)).boxed().toList();
        TableKind kind = header.kind();
        return filled.size() > 1
                && namesOnly(next, filled)
                && !filled.contains(header.column(kind.naming()).orElse(header.left()))
                && filled.stream().anyMatch(column -> {
                    String key = Words.title(grid.at(next, column).text());
                    return key.isEmpty()
                            || Harmless.AMOUNTS.has(key)
                            || Field.QUANTITY.keys().contains(key)
                            || Header.day(kind, key).isPresent()
                            || (column > header.left() && !header.titles().containsKey(column));
                });
    }

    /** Whether the cells hold no numbers or dates, as those of a header do not. */
    private boolean namesOnly(int row, List<Integer> span) {
        return span.stream()
                .map(column -> grid.at(row, column))
                .noneMatch(value ->
                        value.isNumber() || !TextDates.readings(value.text()).isEmpty());
    }
}
