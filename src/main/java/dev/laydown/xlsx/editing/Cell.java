package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.CellText;
import dev.laydown.xlsx.parts.Xml;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A cell to write: text, a number or nothing. Text is never taken for a formula.
 *
 * @param formula one of the user's own, which {@link UsersFormulas} has carried over; else empty
 */
public record Cell(String text, @Nullable BigDecimal number, Look look, String formula) {
    public static final Cell NONE = of("", Look.PLAIN);

    public static Cell of(String text, Look look) {
        return new Cell(text, null, look, "");
    }

    public static Cell of(BigDecimal number, Look look) {
        return new Cell("", number, look, "");
    }

    public Cell with(UnaryOperator<Look> change) {
        return new Cell(text, number, change.apply(look), formula);
    }

    boolean isNone() {
        return number == null && text.isEmpty() && formula.isEmpty() && look.equals(Look.PLAIN);
    }

    /** The cell as an element of a sheet. Text is inline, so that the shared strings never grow. */
    void appendTo(StringBuilder xml, int row, int column, int style) {
        xml.append("<c r=\"")
                .append(CellReference.convertNumToColString(column))
                .append(row + 1);
        xml.append("\" s=\"").append(style);
        if (!formula.isEmpty()) {
            xml.append(number == null ? "\" t=\"str\"><f>" : "\"><f>")
                    .append(Xml.escape(formula))
                    .append("</f><v>");
            xml.append(number == null ? Xml.escape(CellText.encode(text)) : number.toPlainString())
                    .append("</v></c>");
        } else if (number != null) {
            xml.append("\"><v>").append(number.toPlainString()).append("</v></c>");
        } else if (text.isEmpty()) {
            xml.append("\"/>");
        } else {
            xml.append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
            xml.append(Xml.escape(CellText.encode(text))).append("</t></is></c>");
        }
    }
}
