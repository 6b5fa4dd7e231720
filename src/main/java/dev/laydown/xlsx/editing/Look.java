package dev.laydown.xlsx.editing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a cell is shown. Colours are RRGGBB, and an empty one is none.
 *
 * @param line the colour of a thin line under the cell
 * @param bar whether that line is thick
 */
public record Look(String format, Ink ink, String fill, String line, boolean bar, Layout layout) {
    public static final Look PLAIN =
            new Look("General", new Ink(11, false, false, "000000"), "", "", false, Layout.USUAL);

    /** For a cell in a sheet of the user's: the look that it has. Of all that can be changed, only a format counts. */
    public static final Look KEPT = PLAIN.withFormat("").with(Layout.KEPT);

    /** The type. */
    public record Ink(int size, boolean bold, boolean struck, String colour) {}

    /** Where the content sits in the cell. */
    public enum Layout {
        USUAL,
        LEFT,
        RIGHT,
        CENTRED,
        WRAPPED,
        INDENTED,
        HEADING,
        UPRIGHT,
        KEPT
    }

    /** Spelled out, as is the hash: each cell's look is looked up, and a record's own methods are slow until compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look look
                && format.equals(look.format)
                && ink.size == look.ink.size
                && ink.bold == look.ink.bold
                && ink.struck == look.ink.struck
                && ink.colour.equals(look.ink.colour)
                && fill.equals(look.fill)
                && line.equals(look.line)
                && bar == look.bar
                && layout == look.layout;
    }

    @Override
    public int hashCode() {
        return Objects.hash(format, ink.colour, fill, line, layout);
    }

    public Look withFormat(String other) {
        return new Look(other, ink, fill, line, bar, layout);
    }

    public Look withInk(int size, boolean bold, String colour) {
        return new Look(format, new Ink(size, bold, ink.struck, colour), fill, line, bar, layout);
    }

    public Look struckOut() {
        return new Look(format, new Ink(ink.size, ink.bold, true, ink.colour), fill, line, bar, layout);
    }

    public Look withFill(String colour) {
        return new Look(format, ink, colour, line, bar, layout);
    }

    public Look withLine(String colour, boolean thick) {
        return new Look(format, ink, fill, colour, thick, layout);
    }

    public Look with(Layout other) {
        return new Look(format, ink, fill, line, bar, other);
    }
}
