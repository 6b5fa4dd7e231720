package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is typed into the template. A table is one line for each row, with bars between the cells, in the order of
 * {@link TableKind#fields}; daily quantities follow the Total.
 */
public record Form(Map<Setting, String> settings, Map<TableKind, String> tables) {
    public static final Form EMPTY = new Form(Map.of(), Map.of());

    public Form with(Setting setting, String value) {
        Map<Setting, String> changed = new HashMap<>(settings);
        changed.put(setting, value);
        return new Form(changed, tables);
    }

    public Form with(TableKind table, String lines) {
        Map<TableKind, String> changed = new HashMap<>(tables);
        changed.put(table, lines);
        return new Form(settings, changed);
    }

    List<List<String>> rows(TableKind table) {
        return tables.getOrDefault(table, "")
                .lines()
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
    }
}
