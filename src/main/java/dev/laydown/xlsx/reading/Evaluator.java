package dev.laydown.xlsx.reading;

import dev.laydown.xlsx.parts.Archive;
import dev.laydown.xlsx.parts.Tab;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** Works out formulas with POI. Use it within {@link Poi#alone}. */
final class Evaluator {
    /** POI needs the whole workbook in memory, at some ten times this size. */
    private static final long MOST_UNPACKED = 30L << 20;

    private static final Pattern FUNCTION = Pattern.compile("([A-Z][A-Z0-9.]*)\\(");

    /** Beyond these POI may give a wrong number with no error, as it does for {@code LOOKUP(2,1/(...),...)}. */
    private static final Set<String> PLAIN = Set.of(
            "ABS",
            "AND",
            "AVERAGE",
            "CEILING",
            "CHOOSE",
            "COLUMN",
            "CONCATENATE",
            "COUNT",
            "COUNTA",
            "COUNTIF",
            "COUNTIFS",
            "DATE",
            "DAY",
            "FLOOR",
            "HLOOKUP",
            "IF",
            "IFERROR",
            "INDEX",
            "INT",
            "ISBLANK",
            "ISNUMBER",
            "LEFT",
            "LEN",
            "LOWER",
            "MATCH",
            "MAX",
            "MID",
            "MIN",
            "MOD",
            "MONTH",
            "NOT",
            "OR",
            "PI",
            "POWER",
            "PRODUCT",
            "RIGHT",
            "ROUND",
            "ROUNDDOWN",
            "ROUNDUP",
            "ROW",
            "SQRT",
            "SUBTOTAL",
            "SUM",
            "SUMIF",
            "SUMIFS",
            "TODAY",
            "TRIM",
            "UPPER",
            "VALUE",
            "VLOOKUP",
            "WEEKDAY",
            "WORKDAY",
            "YEAR");

    private @Nullable XSSFWorkbook workbook;
    private @Nullable FormulaEvaluator evaluator;

    /** With {@code keepSaved}, a formula that has a saved result counts as that value in the others. */
    Evaluator(Archive archive, boolean keepSaved) {
        if (archive.unpackedSize() > MOST_UNPACKED) {
            return;
        }
        try {
            workbook = new XSSFWorkbook(archive.packed());
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    row.forEach(cell -> prepare((XSSFCell) cell, keepSaved));
                }
            }
            evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        } catch (IOException | RuntimeException ignored) {
            // Then no formula can be worked out, and the reader names each cell that it needs.
        }
    }

    private static void prepare(XSSFCell cell, boolean keepSaved) {
        CTCell bean = cell.getCTCell();
        if (!bean.isSetF()) {
            return;
        }
        if (keepSaved && bean.isSetV() && (!bean.getV().isEmpty() || bean.getT() == STCellType.STR)) {
            if (!cell.isPartOfArrayFormulaGroup()) {
                bean.unsetF();
            }
        } else if (FUNCTION.matcher(bean.getF().getStringValue())
                .results()
                .anyMatch(name -> !PLAIN.contains(name.group(1)))) {
            // It now fails, and so does every formula that needs it. An error value could be caught by IFERROR.
            bean.getF().setStringValue("UNKNOWN()");
        }
    }

    Optional<Value> evaluate(Tab tab, int row, int column, String format) {
        if (workbook == null || evaluator == null) {
            return Optional.empty();
        }
        try {
            CellValue result =
                    evaluator.evaluate(workbook.getSheet(tab.name()).getRow(row).getCell(column));
            return Optional.of(
                    switch (result.getCellType()) {
                        case NUMERIC -> Value.of(result.getNumberValue(), format);
                        case STRING -> Value.of(result.getStringValue());
                        case BOOLEAN -> Value.of(result.formatAsString());
                        default ->
                            Value.error(
                                    FormulaError.forInt(result.getErrorValue()).getString());
                    });
        } catch (RuntimeException | StackOverflowError e) {
            // POI throws many kinds for functions and links that it does not know. The caller names the cell.
            return Optional.empty();
        }
    }
}
