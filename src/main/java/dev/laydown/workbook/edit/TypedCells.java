package dev.laydown.workbook.edit;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** Turns the text of a {@link TypedRow} into the cell that Excel would make of it. */
final class TypedCells {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Set<Kind> WORDS =
            Set.of(Kind.Plain.TEXT, Kind.Plain.CODE, Kind.Plain.YES_NO, Kind.Plain.WEEKDAYS);

    private TypedCells() {}

    /** What a Value holds depends on the setting of its row. */
    static Kind holds(Field field, String setting) {
        return field == Field.VALUE
                ? TypedRow.setting(setting).map(known -> known.input().kind()).orElse(Kind.Plain.TEXT)
                : field.input().kind();
    }

    static boolean isDate(Kind holds) {
        return holds == Kind.Plain.DATE || holds == Kind.Plain.DAY;
    }

    static boolean isText(Kind holds) {
        return WORDS.contains(holds) || holds instanceof Kind.Choice || holds instanceof Kind.NameIn;
    }

    static Cell cell(Kind holds, String text, Look look, boolean showsDates, boolean from1904) {
        if (isDate(holds) && ISO_DATE.matcher(text).matches()) {
            return Cell.of(
                    BigDecimal.valueOf((long) DateUtil.getExcelDate(LocalDate.parse(text), from1904)),
                    showsDates ? look : look.withFormat("yyyy-mm-dd"));
        }
        if (isText(holds) || !NUMBER.matcher(text).matches()) {
            return Cell.of(text, holds == Kind.Plain.CODE ? look.withFormat("@") : look);
        }
        return Cell.of(new BigDecimal(text), isDate(holds) ? look.withFormat("0") : look);
    }
}
