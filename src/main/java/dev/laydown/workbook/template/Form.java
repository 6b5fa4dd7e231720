package dev.laydown.workbook.template;

import dev.laydown.model.Moves;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is typed into the template. A table's rows hold their cells in the order of {@link TableKind#fields}; daily
 * quantities follow the Total.
 */
public record Form(Map<Setting, String> settings, Map<TableKind, List<List<String>>> tables) {
    /** The template as a new user gets it. */
    public static final Form EMPTY =
            new Form(Map.of(Setting.MOVES, Moves.CAREFUL.toString(), Setting.ALLOW_FOR_SLIPS, "Yes"), Map.of());

    public Form with(Setting setting, String value) {
        Map<Setting, String> changed = new HashMap<>(settings);
        changed.put(setting, value);
        return new Form(changed, tables);
    }

    public Form with(TableKind table, List<List<String>> rows) {
        Map<TableKind, List<List<String>>> changed = new HashMap<>(tables);
        changed.put(table, List.copyOf(rows));
        return new Form(settings, changed);
    }

    /** One line for each row, with bars between the cells. */
    public Form with(TableKind table, String lines) {
        return with(table, split(lines));
    }

    /** The same, where the lines hold these columns alone. */
    public Form with(TableKind table, List<Field> columns, String lines) {
        return with(
                table,
                split(lines).stream()
                        .map(row -> table.fields().stream()
                                .map(columns::indexOf)
                                .map(at -> at >= 0 && at < row.size() ? row.get(at) : "")
                                .toList())
                        .toList());
    }

    private static List<List<String>> split(String lines) {
        return lines.lines()
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
    }

    List<List<String>> rows(TableKind table) {
        return tables.getOrDefault(table, List.of());
    }
}
