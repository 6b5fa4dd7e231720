package dev.laydown.workbook.output;

import dev.laydown.xlsx.editing.FrameBuilder;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a sheet prints. Nothing on it is under 11 pt and nothing is shrunk below 82 %, so all prints at 9 pt or more on A4 and
 * on Letter. What would need more shrinking runs over several pages.
 */
final class Printing {
    /** The characters that fit across the narrower paper at 82 %, at 6 pt each. That allows for a workbook with a wide default font. */
    static final int PORTRAIT = 109;

    static final int LANDSCAPE = 149;

    static final String FOOTER = "&L&11&F, &A&R&11Page &P of &N";

    /** In points: what a landscape A4 page holds between its margins. */
    private static final int PAGE_HEIGHT = 515;

    private static final int TALL_ROW = 50;
    private static final int LEAST_SCALE = 83;
    private static final int MOST_IN_TITLE = 80;
    private static final int MOST_IN_LINE = 170;
    private static final int MOST_IN_HEADER = 250;
    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO");

    private Printing() {}

    /** {@code width} is that of the widest print area, in characters. */
    static FrameBuilder.Print of(int width, String header, String footer) {
        boolean letter = LETTER_COUNTRIES.contains(
                Locale.getDefault(Locale.Category.FORMAT).getCountry());
        return new FrameBuilder.Print(letter, width > PORTRAIT, width <= LANDSCAPE ? 0 : LEAST_SCALE, header, footer);
    }

    /** Leaves room for a tall last row. */
    static boolean isFull(int points) {
        return points > PAGE_HEIGHT - TALL_ROW;
    }

    /** Two lines at the top of each page. Excel takes 255 characters in all, so a longer sentence is left out. */
    static String header(String title, String sentence) {
        String first = escaped(title.codePoints()
                .limit(MOST_IN_TITLE)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
        String both = "&B&14 " + first + "&B\n&11 " + escaped(sentence);
        return "&L" + (both.length() <= MOST_IN_HEADER && sentence.length() <= MOST_IN_LINE ? both : "&B&14 " + first);
    }

    /** In a header, an ampersand starts a code. */
    private static String escaped(String text) {
        return text.replaceAll("\\p{Cntrl}", " ").replace("&", "&&");
    }

    /** Breaks the pages where no cell is merged across rows, as a break would cut its text in two. */
    static void keepMergedRowsWhole(FrameBuilder frame, int rows, IntUnaryOperator height) {
        BitSet continued = new BitSet();
        frame.merges().forEach(range -> continued.set(range.getFirstRow() + 1, range.getLastRow() + 1));
        int top = 0;
        int used = 0;
        for (int row = 0; row < rows && !continued.isEmpty(); row++) {
            used += height.applyAsInt(row);
            int next = continued.previousClearBit(row);
            if (used > PAGE_HEIGHT && next > top) {
                frame.breakAfterRow(next - 1);
                top = next;
                used = IntStream.rangeClosed(top, row).map(height).sum();
            }
        }
    }
}
