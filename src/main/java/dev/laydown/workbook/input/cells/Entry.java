package dev.laydown.workbook.input.cells;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.xlsx.reading.Value;
import java.util.Set;

/**
 * A cell of a table.
 *
 * @param label what the user calls it: its column or setting
 * @param unit the unit in brackets after that name, if any
 * @param inUnit whether that is sure to be a unit, as the Unit of its row is
 */
public record Entry(Place place, Value value, String label, String unit, boolean inUnit) {
    private static final Set<String> NOTHING = Set.of("-", "--", "na", "n/a", "none", "없음");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "on", "✓", "✔", "o", "예", "네", "가능", "허용");
    private static final int QUOTED = 60;

    /** Brackets may hold a remark as well as a unit. */
    public Entry(Place place, Value value, String label, String unit) {
        this(place, value, label, unit, false);
    }

    /** Empty, or holding one of the marks that people and schedulers use for "nothing". */
    public boolean blank() {
        return value.isBlank()
                || (!value.isNumber() && value.text().length() <= 4 && NOTHING.contains(Words.plain(value.text())));
    }

    public boolean saysYes() {
        return YES.contains(value.isNumber() ? value.decimal().toPlainString() : Words.id(text()));
    }

    /** As a formula gives for an empty cell. */
    public boolean isZero() {
        return value.isNumber() && value.number() == 0;
    }

    public boolean hasDigit() {
        return value.isNumber() || text().chars().anyMatch(Character::isDigit);
    }

    public String text() {
        return value.kind() == Value.Kind.ERROR ? "" : value.shown();
    }

    /** For messages: Duration "abc". */
    public String quoted() {
        return label + " " + quote(text());
    }

    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        return "\"" + (line.length() > QUOTED ? line.substring(0, QUOTED) + "..." : line) + "\"";
    }

    /** A piece of this cell, such as one number of a list. */
    public Entry part(String text) {
        return new Entry(place, Value.of(text), label, unit, inUnit);
    }
}
