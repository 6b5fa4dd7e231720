package dev.laydown.workbook.read.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.xlsx.reading.Grid;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What Yards, Closures and Crews share: a workbook may lack them, so a table that is not recognised must be named. */
public final class OptionalTables {
    private static final List<TableKind> KINDS = List.of(TableKind.YARDS, TableKind.CLOSURES, TableKind.CREWS);
    private static final int LONGEST_NAME = 50;

    private OptionalTables() {}

    /** The table's rows, without the title and hint of the table under it. */
    public static List<Line> lines(Sheets sheets, TableKind kind) {
        return sheets.table(kind).stream()
                .flatMap(table -> table.lines().stream())
                .filter(line ->
                        !(line.heading() && isRemark(line.values().get(0).text())))
                .toList();
    }

    private static boolean isRemark(String text) {
        return text.length() > LONGEST_NAME
                || TableKind.CONDITIONS.stream().anyMatch(kind -> kind.label().equalsIgnoreCase(text));
    }

    /** Without its column of names, a row holds for the whole site. A first column under another title may be that one. */
    public static void warnOfUnreadName(Line line, Field name, String takenFor, Findings findings) {
        int first = line.header().left();
        if (!line.has(name)
                && !line.header().reads(first)
                && line.grid().at(line.row(), first).kind() == Value.Kind.TEXT) {
            findings.warn(
                    line.grid().place(line.header().row(), first),
                    "This table has no " + name.label() + " column, so its rows were taken for " + takenFor + ".",
                    "If this column holds the " + name.label() + ", name it so.");
        }
    }

    /** Finds header rows on Site Conditions that lack or misspell a column by which their table is known. */
    public static void checkHeaders(Sheets sheets, Findings findings) {
        sheets.table(TableKind.SETTINGS).map(Table::grid).ifPresent(grid -> {
            for (int row : grid.rows()) {
                for (List<Integer> block :
                        Headers.blocks(Arrays.stream(grid.columns(row)).boxed().toList())) {
                    if (block.size() > 1 && isUnreadText(grid, row, block)) {
                        KINDS.forEach(kind -> check(grid, Header.of(kind, grid, row, block), findings));
                    }
                }
            }
        });
    }

    private static boolean isUnreadText(Grid grid, int row, List<Integer> block) {
        return block.stream().noneMatch(column -> grid.at(row, column).isNumber())
                && TableKind.CONDITIONS.stream()
                        .noneMatch(kind -> Header.of(kind, grid, row, block).complete());
    }

    /** It takes two of the table's columns, one of them required and under its public name or nearly so. */
    private static void check(Grid grid, Header header, Findings findings) {
        long columns = header.kind().fields().stream()
                .filter(field -> header.fields().containsKey(field)
                        || nearColumn(grid, header, field).isPresent())
                .count();
        if (columns < 2
                || header.kind().required().stream()
                        .noneMatch(field -> nearColumn(grid, header, field).isPresent())) {
            return;
        }
        for (Field field : header.missing()) {
            Optional<Integer> near = nearColumn(grid, header, field).filter(column -> !header.reads(column));
            findings.problem(
                    grid.place(header.row(), near.orElse(header.left())),
                    "The " + header.kind().label() + " table has no column named " + field.label() + ".",
                    near.isPresent()
                            ? "Did you mean \"" + field.label() + "\" here? Rename it."
                            : "Add it to this header row, or rename the column that holds it.");
        }
    }

    private static Optional<Integer> nearColumn(Grid grid, Header header, Field field) {
        return header.span().stream()
                .filter(column -> Words.near(Header.key(grid, header.row(), column), Words.key(field.label())))
                .findFirst();
    }
}
