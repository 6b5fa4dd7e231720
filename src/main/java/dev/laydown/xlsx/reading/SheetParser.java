package dev.laydown.xlsx.reading;

import dev.laydown.xlsx.parts.CellText;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams one sheet into a grid. */
public final class SheetParser {
    private static final int MOST_CELLS = 3_000_000;
    private static final int SPACES_A_STEP = 3;
    private static final Pattern SUM = Pattern.compile("(?i)\\+?(SUM|SUBTOTAL)\\(.*");

    private final Book book;
    private final Grid grid;
    private final int rows;
    private final boolean calculate;
    private int row = -1;
    private int column;
    private int filled;

    SheetParser(Book book, Tab tab, int rows, boolean calculate) {
        this.calculate = calculate;
        this.book = book;
        this.rows = rows;
        grid = new Grid(Optional.of(book.archive()), tab);
    }

    public Grid parse() {
        if (grid.tab().cells()) {
            Xml.scan(book.archive(), grid.tab().part(), () -> row >= rows, this::visit);
        }
        return grid;
    }

    private void visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "row" -> {
                if (Xml.MAIN.equals(xml.getNamespaceURI())) {
                    row = rowIndex(Xml.attribute(xml, "r"), row);
                    column = -1;
                    grid.putRow(
                            row,
                            Integer.parseInt("0" + Xml.attribute(xml, "outlineLevel")),
                            Xml.isTrue(Xml.attribute(xml, "hidden")));
                }
            }
            case "c" -> cell(xml);
            case "filterColumn" -> grid.markFiltered();
            case "mergeCell" -> grid.merge(CellRangeAddress.valueOf(Xml.attribute(xml, "ref")));
            default -> {}
        }
    }

    /** A row or cell without an address follows the one before it. */
    public static int rowIndex(String address, int previous) {
        return address.isEmpty() ? previous + 1 : Integer.parseInt(address) - 1;
    }

    public static int columnIndex(String address, int previous) {
        int number = 0;
        for (int k = 0; k < address.length() && Character.isLetter(address.charAt(k)); k++) {
            number = number * 26 + (Character.toUpperCase(address.charAt(k)) - 'A' + 1);
        }
        return number == 0 ? previous + 1 : number - 1;
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        column = columnIndex(Xml.attribute(xml, "r"), column);
        String type = Xml.attribute(xml, "t");
        String style = Xml.attribute(xml, "s");
        String raw = null;
        String formula = null;
        while (Xml.nextInside(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> raw = xml.getElementText();
                case "is" -> raw = Xml.richText(xml);
                case "f" -> formula = xml.getElementText();
                default -> {}
            }
        }
        if (raw == null && formula == null) {
            return;
        }
        int styleIndex = style.isEmpty() ? 0 : Integer.parseInt(style);
        String format = book.format(styleIndex);
        Optional<Value> saved = Optional.ofNullable(raw)
                .filter(text -> !text.isEmpty() || type.equals("str"))
                .map(text -> value(type, text, format));
        Value value = formula == null || !calculate
                ? saved.orElse(Value.BLANK)
                : book.formulas()
                        .result(grid.tab(), row, column, saved, format)
                        .summed(SUM.matcher(formula).matches());
        if (!value.isBlank() && ++filled > MOST_CELLS) {
            throw Refusal.tooLarge("the sheet " + grid.tab().name() + " has over 3,000,000 filled cells");
        }
        if (formula != null) {
            grid.putFormula(row, column, formula);
        }
        grid.putIndent(row, column, SPACES_A_STEP * book.indent(styleIndex) + leadingSpaces(text(type, raw)));
        grid.put(row, column, value);
        grid.putFont(row, column, book.bold(styleIndex), book.struck(styleIndex));
    }

    private String text(String type, @Nullable String raw) {
        return raw == null || raw.isEmpty() ? "" : type.equals("s") ? book.string(Integer.parseInt(raw.strip())) : raw;
    }

    private static int leadingSpaces(String text) {
        int count = 0;
        while (count < text.length() && Character.isSpaceChar(text.charAt(count))) {
            count++;
        }
        return count;
    }

    private Value value(String type, String raw, String format) {
        return switch (type) {
            case "s" -> Value.of(text(type, raw));
            case "str" -> Value.of(CellText.decode(raw));
            case "inlineStr", "d" -> Value.of(raw);
            case "b" -> Value.of(Xml.isTrue(raw) ? "TRUE" : "FALSE");
            case "e" -> Value.error(raw);
            default -> Value.of(Double.parseDouble(raw), format);
        };
    }
}
