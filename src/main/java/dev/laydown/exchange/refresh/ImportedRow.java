package dev.laydown.exchange.refresh;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A row of an input table, as it would be typed: dates as 2027-03-15, and numbers plain. Blank cells are left out. */
public record ImportedRow(TableKind table, Map<Field, String> cells) {
    public static ImportedRow of(TableKind table) {
        return new ImportedRow(table, Map.of());
    }

    static ImportedRow of(Setting setting, String value) {
        return of(TableKind.SETTINGS).with(Field.SETTING, setting.label()).with(Field.VALUE, value);
    }

    public ImportedRow with(Field field, String text) {
        Map<Field, String> changed = new EnumMap<>(Field.class);
        changed.putAll(cells);
        changed.put(field, text);
        changed.remove(field, "");
        return new ImportedRow(table, changed);
    }

    ImportedRow with(Field field, Optional<LocalDate> date) {
        return with(field, date.map(LocalDate::toString).orElse(""));
    }

    String get(Field field) {
        return cells.getOrDefault(field, "");
    }

    /** What tells it from the table's other rows. */
    String key() {
        return key(table, this::get);
    }

    static String key(TableKind table, Function<Field, String> cells) {
        String first = cells.apply(keyColumn(table));
        return switch (table) {
            case SETTINGS -> setting(first).map(Setting::label).orElse(first);
            case QUANTITIES -> Words.id(first) + " " + Words.id(cells.apply(Field.MATERIAL));
            default -> Words.id(first);
        };
    }

    static Field keyColumn(TableKind table) {
        return table.required().get(0);
    }

    static Optional<Setting> setting(String name) {
        return Arrays.stream(Setting.values())
                .filter(setting -> setting.keys().contains(Words.key(name)))
                .findFirst();
    }

    static Map<String, ImportedRow> byKey(List<ImportedRow> rows) {
        Map<String, ImportedRow> keyed = new LinkedHashMap<>();
        rows.forEach(row -> keyed.putIfAbsent(row.key(), row));
        return keyed;
    }
}
