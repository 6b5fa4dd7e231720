package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rows in which tables are looked for: a whole sheet, or one of the sheets that an import has put one under another on Bill.
 *
 * @param name of the sheet that it came from; empty for a whole sheet
 * @param hidden whether that sheet was hidden
 */
public record Section(Grid grid, String name, boolean hidden, NavigableSet<Integer> rows) {
    private static final Pattern MARK = Pattern.compile("From the (hidden )?sheet: (.*)");

    public static Section of(Grid grid) {
        return new Section(grid, "", false, grid.rows());
    }

    /** What stands, alone in its row, over each sheet of a bill that had several. */
    public static String mark(String name, boolean hidden) {
        return "From the " + (hidden ? "hidden " : "") + "sheet: " + name;
    }

    /** The sheet, divided at those marks. Rows above the first are a section with no name. */
    public static List<Section> stacked(Grid grid) {
        List<Section> sections = new ArrayList<>();
        int end = Integer.MAX_VALUE;
        for (int row : grid.rows().descendingSet()) {
            Matcher mark = MARK.matcher(grid.at(row, 0).text());
            if (mark.matches() && grid.columns(row).length == 1) {
                sections.add(
                        0,
                        new Section(
                                grid,
                                mark.group(2),
                                mark.group(1) != null,
                                grid.rows().subSet(row, false, end, false)));
                end = row;
            }
        }
        if (sections.isEmpty() || end > grid.rows().first()) {
            sections.add(0, new Section(grid, "", false, grid.rows().headSet(end, false)));
        }
        return sections;
    }

    /** What an answer calls it under Sheet. */
    public String label() {
        return grid.tab().name() + (name.isEmpty() ? "" : ": " + name);
    }

    /** All that an answer may call a table of it, the most exact first. A table's name tells apart those of Site Conditions. */
    List<String> scopes(TableKind kind) {
        return List.of(
                TableKind.CONDITIONS.contains(kind) ? kind.label() : label(),
                grid.tab().name(),
                TableKind.CONDITIONS.contains(kind) ? InputSheet.CONDITIONS.label() : kind.label());
    }

    /** Its mark, or else the top of its sheet. */
    public Place place() {
        return grid.place(
                name.isEmpty() || rows.isEmpty()
                        ? 0
                        : Objects.requireNonNullElse(grid.rows().lower(rows.first()), 0),
                0);
    }
}
