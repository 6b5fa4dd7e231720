package dev.laydown.workbook.template;

import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFDataValidationConstraint;

/** Drop-downs and pop-up hints. A drop-down warns of another entry and lets it stand; Laydown is the judge. */
final class Prompts {
    private Prompts() {}

    static void hint(Sheet sheet, CellRangeAddressList cells, String title, String hint) {
        if (!hint.isEmpty()) {
            add(
                    sheet,
                    cells,
                    new XSSFDataValidationConstraint(DataValidationConstraint.ValidationType.ANY, ""),
                    title,
                    hint);
        }
    }

    static void choice(Sheet sheet, CellRangeAddressList cells, String title, String hint, String... options) {
        add(sheet, cells, sheet.getDataValidationHelper().createExplicitListConstraint(options), title, hint);
    }

    static void choiceFrom(Sheet sheet, CellRangeAddressList cells, String title, String hint, String range) {
        add(sheet, cells, sheet.getDataValidationHelper().createFormulaListConstraint(range), title, hint);
    }

    private static void add(
            Sheet sheet, CellRangeAddressList cells, DataValidationConstraint constraint, String title, String hint) {
        DataValidation validation = sheet.getDataValidationHelper().createValidation(constraint, cells);
        validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
        validation.setShowErrorBox(true);
        if (!hint.isEmpty()) {
            validation.createPromptBox(title, hint);
            validation.setShowPromptBox(true);
        }
        sheet.addValidationData(validation);
    }
}
