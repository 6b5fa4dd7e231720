package dev.laydown.workbook.edit;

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
public record TypedRow(TableKind table, Map<Field, String> cells) {
    public static TypedRow of(TableKind table) {
        return new TypedRow(table, Map.of());
    }

    public static TypedRow of(Setting setting, String value) {
        return of(TableKind.SETTINGS).with(Field.SETTING, setting.label()).with(Field.VALUE, value);
    }

    public TypedRow with(Field field, String text) {
        Map<Field, String> changed = new EnumMap<>(Field.class);
        changed.putAll(cells);
        changed.put(field, text);
        changed.remove(field, "");
        return new TypedRow(table, changed);
    }

    public TypedRow with(Field field, Optional<LocalDate> date) {
        return with(field, date.map(LocalDate::toString).orElse(""));
    }

    public String get(Field field) {
        return cells.getOrDefault(field, "");
    }

    /** What tells it from the table's other rows. */
    public String key() {
        return key(table, this::get);
    }

    public static String key(TableKind table, Function<Field, String> cells) {
        String first = cells.apply(table.naming());
        return switch (table) {
            case SETTINGS -> setting(first).map(Setting::label).orElse(first);
            case QUANTITIES -> Words.id(first) + " " + Words.id(cells.apply(Field.MATERIAL));
            case COLUMNS -> Words.id(first) + " " + Words.id(cells.apply(Field.ANSWER_SHEET));
            default -> Words.id(first);
        };
    }

    public static Optional<Setting> setting(String name) {
        return Arrays.stream(Setting.values())
                .filter(setting -> setting.keys().contains(Words.key(name)))
                .findFirst();
    }

    public static Map<String, TypedRow> byKey(List<TypedRow> rows) {
        Map<String, TypedRow> keyed = new LinkedHashMap<>();
        rows.forEach(row -> keyed.putIfAbsent(row.key(), row));
        return keyed;
    }
}
