package dev.laydown.model;

import dev.laydown.text.English;
import java.util.List;

/**
 * Something in the workbook that could change what is bought, and that the user must explain before there is a plan. The answer is a row of the sheet Columns: {@code sheet}, {@code subject} and one of the choices.
 *
 * @param sheet empty for a kind of line on the bill, which is answered by a recipe
 * @param subject a column's title; or a row, a value or a habit of the sheet, such as "Row: Total concrete"
 * @param choices the likeliest first
 */
public record Question(Place place, String what, String sheet, String subject, List<String> choices) {
    public static final String IGNORE = "Ignore";
    public static final String COUNT = "Count";

    /** The subject of a question about all of a sheet. */
    public static final String WHOLE_SHEET = "Whole sheet";

    private static final int MOST_NAMED = 4;

    /** What the user chose. An empty choice leaves the row for the user to finish. */
    public record Answer(Question question, String choice) {}

    public boolean answeredByRecipe() {
        return sheet.isEmpty();
    }

    /** As a problem, with the row to type. */
    public Note note() {
        return new Note(
                place,
                what,
                "Answer on a sheet named Columns, under Sheet | Column | Read as: " + sheet + " | " + subject + " | "
                        + choices.get(0)
                        + (choices.size() == 1
                                ? "."
                                : ". Other answers: " + English.some(choices.subList(1, choices.size()), MOST_NAMED)
                                        + "."));
    }
}
