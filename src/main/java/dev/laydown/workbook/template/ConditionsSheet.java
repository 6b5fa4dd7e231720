package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.Input.Role;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Lays out Site Conditions: the basic settings, Materials and Trucks, and then all that is folded away. */
record ConditionsSheet(Template template, Form form, TemplateStyles styles, Prompts prompts) {
    /** A setting's hint runs from the third column to this one, the last that is not folded away. */
    private static final int LAST_HINT_COLUMN = 8;

    /** Notes the row of each table's header in {@code headerRows}, where the drop-downs look for it. */
    void draw(Map<TableKind, Integer> headerRows) {
        XSSFSheet sheet = template.sheet(InputSheet.CONDITIONS.label(), "Site conditions", TableKind.SETTINGS.hint());
        sheet.setDisplayGridlines(false);
        Template.setWidths(sheet, TableKind.MATERIALS);
        sheet.setColumnWidth(1, 30 * 256);
        sheet.setColumnBreak(LAST_HINT_COLUMN);
        settingsHeader(sheet, Template.HEADER_ROW);
        int end = settings(sheet, Template.HEADER_ROW + 1, Arrangement.BASICS);
        for (TableKind table : TableKind.CONDITIONS.subList(1, TableKind.CONDITIONS.size())) {
            end = table == TableKind.YARDS ? foldedSettings(sheet, end) : end;
            // An empty row, the title and the hint stand over each header.
            headerRows.put(table, end + 3);
            end += 4 + template.room(table);
        }
        headerRows.forEach((table, top) -> {
            styles.text(sheet, top - 2, 0, table.label(), table.optional() ? styles.optionalSection : styles.section);
            styles.text(sheet, top - 1, 0, table.hint() + Arrangement.moreColumns(table), styles.remark);
            template.table(sheet, top, table, styles.box);
            if (table.optional()) {
                foldRows(
                        sheet, top, top + template.room(table), form.rows(table).isEmpty());
            }
        });
        sheet.createFreezePane(1, 0);
        sheet.setRepeatingColumns(Template.FIRST_COLUMN);
    }

    private void settingsHeader(Sheet sheet, int row) {
        styles.text(sheet, row, 0, Field.SETTING.label(), styles.header);
        styles.text(sheet, row, 1, Field.VALUE.label(), styles.header);
    }

    /** Like the next, it begins on the row that it is given, and returns the row after its last. */
    private int foldedSettings(XSSFSheet sheet, int top) {
        sheet.setRowBreak(top);
        styles.text(sheet, top + 1, 0, "Only if you need them", styles.section);
        styles.text(
                sheet,
                top + 2,
                0,
                "All that follows can stay as it is. Click + in the left margin to open a group.",
                styles.remark);
        settingsHeader(sheet, top + 3);
        int row = top + 4;
        for (Arrangement.Fold fold : Arrangement.FOLDS) {
            styles.text(sheet, row, 0, fold.heading(), styles.optionalSection);
            int end = settings(sheet, row + 1, fold.settings());
            foldRows(
                    sheet,
                    row + 1,
                    end - 1,
                    fold.settings().stream()
                            .allMatch(one -> Objects.equals(
                                    form.settings().get(one),
                                    Form.EMPTY.settings().get(one))));
            row = end;
        }
        return row;
    }

    private int settings(Sheet sheet, int top, List<Setting> settings) {
        int row = top;
        for (Setting setting : settings) {
            Input input = setting.input();
            styles.text(
                    sheet,
                    row,
                    0,
                    setting.label(),
                    input.is(Role.REQUIRED, TableKind.SETTINGS) ? styles.requiredLabel : styles.prose);
            styles.type(sheet, row, 1, form.settings().getOrDefault(setting, ""), input.kind(), styles.box);
            styles.text(sheet, row, 2, input.help(), styles.hint);
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, 2, LAST_HINT_COLUMN));
            Template.makeRoom(sheet, row, input.help(), 96);
            prompts.add(sheet, new CellRangeAddressList(row, row, 1, 1), TableKind.SETTINGS, input, "", "");
            row++;
        }
        return row;
    }

    /** It is not marked as collapsed, as LibreOffice would then close the group above it. */
    private static void foldRows(XSSFSheet sheet, int first, int last, boolean closed) {
        sheet.groupRow(first, last);
        if (closed) {
            IntStream.rangeClosed(first, last).forEach(row -> sheet.getRow(row).setZeroHeight(true));
        }
    }
}
