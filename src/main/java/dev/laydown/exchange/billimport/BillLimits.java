package dev.laydown.exchange.billimport;

import dev.laydown.text.English;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;

/** Counts a bill as it is read, so that one which is too large is refused before it fills the memory. */
final class BillLimits {
    static final int MOST_MEGABYTES = 15;
    static final int MOST_COLUMNS = 500;
    /** Excel holds no more in a cell. */
    static final int LONGEST_TEXT = 32_767;

    private static final int MOST_ROWS = 50_000;
    private static final int MOST_CELLS = 250_000;

    private int cells;
    private long characters;

    static Refusal tooLarge(String what) {
        return new Refusal(
                "The bill is too large, as " + what + ":",
                "leave out the columns and trades that you do not order from, or add up like lines.");
    }

    /** Puts the value in the bill, if there is room. */
    void put(Grid bill, int row, int column, Value value) {
        characters += value.text().length();
        if (row >= MOST_ROWS || column >= MOST_COLUMNS || ++cells > MOST_CELLS) {
            throw tooLarge("it has over "
                    + (row >= MOST_ROWS
                            ? English.count(MOST_ROWS, "row")
                            : column >= MOST_COLUMNS
                                    ? English.count(MOST_COLUMNS, "column")
                                    : English.count(MOST_CELLS, "cell")));
        }
        if (characters > MOST_MEGABYTES << 20) {
            throw tooLarge("it holds over " + MOST_MEGABYTES + " MB of text");
        }
        bill.put(row, column, value);
    }
}
