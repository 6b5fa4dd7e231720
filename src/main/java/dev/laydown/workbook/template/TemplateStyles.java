package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Kind;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;

/** The template's cell styles, and how typed text becomes a cell. */
final class TemplateStyles {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    final CellStyle title;
    final CellStyle section;
    final CellStyle optionalSection;
    final CellStyle remark;
    final CellStyle hint;
    final CellStyle prose;
    final CellStyle header;
    final CellStyle requiredHeader;
    final CellStyle optionalHeader;
    final CellStyle requiredLabel;
    /** Formatted as Text, so that Excel leaves 1.10 and 3,4 as they are typed. */
    final CellStyle code;

    final CellStyle box;

    private final XSSFWorkbook book;
    private final CellStyle date;
    private final CellStyle boxedDate;

    TemplateStyles(XSSFWorkbook book) {
        this.book = book;
        book.getFontAt(0).setScheme(FontScheme.NONE);
        addNormalStyle();
        title = style(16, true, "1F3864");
        section = style(12, true, "1F3864");
        optionalSection = style(12, true, "6B7280");
        remark = style(11, false, "595959");
        hint = style(11, false, "595959");
        hint.setWrapText(true);
        hint.setVerticalAlignment(VerticalAlignment.TOP);
        hint.setAlignment(HorizontalAlignment.LEFT);
        hint.setIndention((short) 1);
        prose = book.createCellStyle();
        prose.setWrapText(true);
        prose.setVerticalAlignment(VerticalAlignment.TOP);
        header = heading("1F3864");
        requiredHeader = heading("A61C1C");
        optionalHeader = heading("6B7280");
        requiredLabel = style(11, true, "A61C1C");
        requiredLabel.setVerticalAlignment(VerticalAlignment.TOP);
        code = formatted(book.createCellStyle(), "@");
        code.setAlignment(HorizontalAlignment.LEFT);
        code.setIndention((short) 1);
        date = formatted(book.createCellStyle(), "yyyy-mm-dd");
        box = box();
        boxedDate = formatted(box(), "yyyy-mm-dd");
    }

    /** POI leaves it out, and LibreOffice then shows plain cells in a font of its own. POI's slim JAR has no class for it. */
    private void addNormalStyle() {
        try (XmlCursor at = book.getStylesSource().getCTStylesheet().newCursor()) {
            String namespace = XSSFRelation.NS_SPREADSHEETML;
            at.toEndToken();
            at.beginElement(new QName(namespace, "cellStyles"));
            at.beginElement(new QName(namespace, "cellStyle"));
            at.insertAttributeWithValue("name", "Normal");
            at.insertAttributeWithValue("xfId", "0");
            at.insertAttributeWithValue("builtinId", "0");
        }
    }

    /** The font's parts are added in the order that the file format demands, which POI's own setters do not keep. */
    private XSSFCellStyle style(int size, boolean bold, String colour) {
        CTFont parts = CTFont.Factory.newInstance();
        if (bold) {
            parts.addNewB();
        }
        parts.addNewSz().setVal(size);
        parts.addNewColor().setRgb(colour(colour).getARGB());
        parts.addNewName().setVal(XSSFFont.DEFAULT_FONT_NAME);
        XSSFFont font = book.createFont();
        font.getCTFont().set(parts);
        XSSFCellStyle style = book.createCellStyle();
        style.setFont(font);
        return style;
    }

    private CellStyle heading(String fill) {
        XSSFCellStyle style = filled(style(11, true, "FFFFFF"), fill);
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.CENTER);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        return style;
    }

    private CellStyle box() {
        XSSFCellStyle style = filled(book.createCellStyle(), "FFF9E5");
        style.setBorderBottom(BorderStyle.THIN);
        style.setBottomBorderColor(colour("D9D9D9"));
        style.setAlignment(HorizontalAlignment.CENTER);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(true);
        return style;
    }

    private CellStyle formatted(CellStyle style, String format) {
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }

    private static XSSFCellStyle filled(XSSFCellStyle style, String fill) {
        style.setFillForegroundColor(colour(fill));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    static XSSFColor colour(String rgb) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
    }

    void text(Sheet sheet, int row, int column, String text, CellStyle style) {
        type(sheet, row, column, text, Kind.Plain.TEXT, style);
    }

    /** Reads numbers and dates as Excel would, unless the kind is one of text. Without a style, the cell stays plain. */
    void type(Sheet sheet, int row, int column, String typed, Kind kind, @Nullable CellStyle style) {
        if (typed.isEmpty() && style == null) {
            return;
        }
        var cell = CellUtil.getRow(row, sheet).createCell(column);
        cell.setCellStyle(style);
        boolean text = kind == Kind.Plain.TEXT || kind == Kind.Plain.CODE || kind instanceof Kind.NameIn;
        if (!text && DATE.matcher(typed).matches()) {
            cell.setCellValue(LocalDate.parse(typed));
            cell.setCellStyle(box.equals(style) ? boxedDate : date);
        } else if (!text && NUMBER.matcher(typed).matches()) {
            // POI would write 4 as 4.0, which other programs read as a fraction.
            ((XSSFCell) cell).getCTCell().setV(typed);
        } else if (!typed.isEmpty()) {
            cell.setCellValue(typed);
        }
    }
}
