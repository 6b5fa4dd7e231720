package dev.laydown.workbook.read;

import dev.laydown.site.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.xlsx.Value;
import java.util.Set;

/**
 * A cell of a table.
 *
 * @param label what the user calls it: its column or setting
 * @param unit the unit in brackets after that name, if any
 */
record Entry(Place place, Value value, String label, String unit) {
    private static final Set<String> NOTHING = Set.of("-", "--", "na", "n/a", "none", "없음");
    private static final int QUOTED = 60;

    /** Empty, or holding one of the marks that people and schedulers use for "nothing". */
    boolean blank() {
        return value.isBlank()
                || (!value.isNumber() && value.text().length() <= 4 && NOTHING.contains(Words.plain(value.text())));
    }

    /** As a formula gives for an empty cell. */
    boolean isZero() {
        return value.isNumber() && value.number() == 0;
    }

    boolean hasDigit() {
        return value.isNumber() || text().chars().anyMatch(Character::isDigit);
    }

    String text() {
        return value.kind() == Value.Kind.ERROR ? "" : value.shown();
    }

    /** For messages: Duration "abc". */
    String quoted() {
        return label + " " + quote(text());
    }

    static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        return "\"" + (line.length() > QUOTED ? line.substring(0, QUOTED) + "..." : line) + "\"";
    }

    /** A piece of this cell, such as one number of a list. */
    Entry part(String text) {
        return new Entry(place, Value.of(text), label, unit);
    }
}
