package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.layout.Field;
import java.util.Optional;

/**
 * What a column is called.
 *
 * @param text as the sheet shows it
 * @param band what stands over it in a header of two rows; or empty
 * @param name by which the sheet Columns refers to it: a second "Quantity" has its band, or else is "Quantity #2"
 * @param key of the declared title that it is, by the user's answer or by its own words; else of those words. Empty for a column that is left out
 * @param unit such as the t of "Total (t)"; or empty
 */
public record Title(
        int column,
        Place place,
        String text,
        String band,
        String name,
        String key,
        String unit,
        Optional<Answers.Answer> answer) {
    /** A name this long is not near another by chance. */
    private static final int LONG_NAME = 8;

    Title as(String otherKey, String otherUnit, Optional<Answers.Answer> by) {
        return new Title(column, place, text, band, name, otherKey, otherUnit, by);
    }

    public boolean spells(Field field) {
        return field.keys().contains(key);
    }

    boolean leftOut() {
        return key.isEmpty() && (answer.isPresent() || !Words.title(text).isEmpty());
    }

    /** Whether it is the field's public name, give or take a slip of the fingers or a short ending. */
    boolean misspells(Field field) {
        String known = field.keys().get(0);
        return Words.near(key, known)
                || (known.length() >= LONG_NAME && key.startsWith(known) && key.length() <= known.length() + 5);
    }
}
