package dev.laydown.workbook.xlsx;

import java.io.IOException;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Gives a formula's result: the one saved with it, or POI's where that is missing or may be stale. */
final class Formulas {
    /** POI needs the whole workbook in memory, at some ten times this size. */
    private static final long MOST_UNPACKED = 30L << 20;

    private static final Value UNKNOWN = new Value(
            Value.Kind.ERROR, "holds a formula with no saved result that Laydown cannot work out", 0, "", false);

    private final Archive archive;
    private final boolean manual;
    private final boolean placeholders;
    private @Nullable XSSFWorkbook workbook;
    private @Nullable FormulaEvaluator evaluator;
    private boolean opened;

    /**
     * Loads nothing yet.
     *
     * @param manual calculation is set to manual, so any saved result may be stale
     * @param placeholders the file asks to be calculated on opening, so a saved 0 may stand for "unknown"
     */
    Formulas(Archive archive, boolean manual, boolean placeholders) {
        this.archive = archive;
        this.manual = manual;
        this.placeholders = placeholders;
    }

    Value result(Tab tab, int row, int column, Optional<Value> saved, String format) {
        if (saved.isEmpty()) {
            return evaluate(tab, row, column, format).orElse(UNKNOWN);
        }
        Value value = saved.get();
        boolean doubtful = manual || (placeholders && value.isNumber() && value.number() == 0);
        return doubtful ? evaluate(tab, row, column, format).orElse(value) : value;
    }

    private Optional<Value> evaluate(Tab tab, int row, int column, String format) {
        return Poi.alone(() -> byPoi(tab, row, column, format));
    }

    private Optional<Value> byPoi(Tab tab, int row, int column, String format) {
        try {
            open();
            if (workbook == null || evaluator == null) {
                return Optional.empty();
            }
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
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // POI throws many kinds for functions and links that it does not know. The caller names the cell.
            return Optional.empty();
        }
    }

    private void open() throws IOException {
        if (!opened && archive.unpackedSize() <= MOST_UNPACKED) {
            opened = true;
            workbook = new XSSFWorkbook(archive.packed());
            evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        }
    }
}
