package dev.laydown.workbook.input.tables;

import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sheet Columns, on which the user says what a column is. An answer stands in for the column's title. */
public final class Answers {
    static final Answers NONE = new Answers(List.of());
    private static final Set<String> IGNORE = Set.of("ignore", "ignored", "skip", "nothing", "none", "무시");

    private final List<Answer> all;
    private final Map<String, List<Answer>> byColumn;

    /** One row of the sheet. */
    public record Answer(Entry sheet, Entry column, Entry readAs) {
        public boolean ignores() {
            return IGNORE.contains(Words.key(readAs.text()));
        }

        /** A table may be named in place of its sheet, which tells apart those of Site Conditions. */
        boolean isFor(Grid grid, TableKind kind) {
            String key = Words.key(sheet.text());
            return key.isEmpty()
                    || key.equals(Words.key(grid.tab().name()))
                    || kind.keys().contains(key)
                    || (TableKind.CONDITIONS.contains(kind)
                            && InputSheet.CONDITIONS.keys().contains(key));
        }

        /** The key of the title that the column is to be read under; empty if this table has no such column. */
        private Optional<String> key(TableKind kind) {
            String key = Title.key(readAs.text());
            return Optional.of(key)
                    .filter(unused -> Header.day(kind, key).isPresent()
                            || kind.all().stream()
                                    .anyMatch(field -> Header.keys(field).contains(key)));
        }
    }

    /** A row with nothing under Read as answers nothing yet. */
    Answers(List<Line> lines) {
        all = lines.stream()
                .map(line -> new Answer(
                        line.get(Field.ANSWER_SHEET), line.get(Field.ANSWER_COLUMN), line.get(Field.READ_AS)))
                .filter(answer -> !answer.readAs().value().isBlank())
                .toList();
        byColumn = all.stream()
                .collect(
                        Collectors.groupingBy(answer -> Words.id(answer.column().text())));
    }

    /** The answers for a sheet that is not read as a table, for its own reader to judge. */
    public List<Answer> forSheet(String name) {
        return all.stream()
                .filter(answer -> Words.key(answer.sheet().text()).equals(Words.key(name)))
                .toList();
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    boolean mentions(String title) {
        return !all.isEmpty() && byColumn.containsKey(Words.id(title));
    }

    private List<Answer> about(Title title, Grid grid, TableKind kind) {
        return byColumn.getOrDefault(Words.id(title.name()), List.of()).stream()
                .filter(answer -> answer.isFor(grid, kind))
                .toList();
    }

    /** The title as the user would have it read in this kind of table. */
    Title apply(Title title, Grid grid, TableKind kind) {
        for (Answer answer : about(title, grid, kind)) {
            Optional<String> key = answer.key(kind);
            if (key.isPresent()) {
                String unit = Title.unit(answer.readAs().text());
                return title.as(key.get(), unit.isEmpty() ? title.unit() : unit, Title.Source.ANSWERED);
            }
            if (answer.ignores() && !spares(title, kind)) {
                return title.as("", "", Title.Source.IGNORED);
            }
        }
        return title;
    }

    /** To ignore a Cost in the Materials table must not take the Trucks table's with it. */
    private static boolean spares(Title title, TableKind kind) {
        return TableKind.CONDITIONS.contains(kind)
                && kind.required().stream().anyMatch(field -> field.label().equalsIgnoreCase(title.text()));
    }

    /** Reports each answer that cannot be followed. {@code others} are those that another reader judges. */
    void check(List<Table> pieces, List<Answer> others, Findings findings) {
        Map<Answer, List<TableKind>> met = new HashMap<>();
        for (Table piece : pieces) {
            TableKind kind = piece.header().kind();
            Map<String, Answer> byMeaning = new HashMap<>();
            for (Title title : piece.header().titles().values()) {
                List<Answer> answers = about(title, piece.grid(), kind);
                answers.forEach(answer ->
                        met.computeIfAbsent(answer, unused -> new ArrayList<>()).add(kind));
                for (Answer answer : answers.stream()
                        .filter(one -> one.ignores() || one.key(kind).isPresent())
                        .toList()) {
                    Answer rival = answer.ignores()
                            ? null
                            : byMeaning.putIfAbsent(answer.key(kind).orElseThrow(), answer);
                    if (!answer.key(kind).orElse("").equals(title.key()) && title.source() != Title.Source.GUESSED) {
                        findings.reject(
                                answer.column(),
                                "has another answer in "
                                        + answers.get(0).readAs().place().cell(),
                                "Keep one row for each column.");
                    } else if (rival != null && !answers.contains(rival)) {
                        findings.reject(
                                answer.readAs(),
                                "is also the answer in "
                                        + rival.readAs().place().cell(),
                                "Only one column can be read so: Ignore the other.");
                    }
                }
            }
        }
        all.stream()
                .filter(answer -> !answer.ignores() && !others.contains(answer))
                .forEach(answer -> check(answer, met.getOrDefault(answer, List.of()), findings));
    }

    private static void check(Answer answer, List<TableKind> tables, Findings findings) {
        List<String> labels = (tables.isEmpty() ? Arrays.stream(Field.values()) : tables.get(0).all().stream())
                .map(Field::label)
                .toList();
        Stream<TableKind> kinds = tables.isEmpty() ? Arrays.stream(TableKind.values()) : tables.stream();
        if (findings.readable(answer.readAs())
                && kinds.allMatch(kind -> answer.key(kind).isEmpty())) {
            findings.reject(
                    answer.readAs(),
                    "is no column of "
                            + (tables.isEmpty() ? "any table" : tables.get(0).label()),
                    Words.didYouMean(answer.readAs().text(), labels) + "Type Ignore, or a name such as "
                            + English.some(labels, 12) + ".");
        } else if (tables.isEmpty()) {
            findings.warn(
                    answer.column().place(),
                    "This row was not used, as no table that is read has the "
                            + answer.column().quoted()
                            + (answer.sheet().blank()
                                    ? "."
                                    : " on the " + answer.sheet().quoted() + "."),
                    "Type the sheet's name and the column's title as they stand there, or delete the row.");
        }
    }
}
