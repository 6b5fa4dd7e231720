package dev.laydown.exchange.export;

import dev.laydown.exchange.schedulefile.Origin;
import dev.laydown.xlsx.parts.CellText;
import dev.laydown.xlsx.parts.Poi;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Constraints in the forms that P6 and MS Project import. */
final class SchedulerFormats {
    static final String P6_FILE = "Moves for P6.xlsx";
    static final String PROJECT_FILE = "Moves for MS Project.csv";

    private static final String PURPOSE = "the scheduler imports it.";
    private static final String ON_OR_AFTER = "Start On or After";
    private static final List<String> FIELDS =
            List.of("task_code", "cstr_type", "cstr_date", "cstr_type2", "cstr_date2");
    private static final List<String> CAPTIONS = List.of(
            "Activity ID",
            "Primary Constraint",
            "Primary Constraint Date",
            "Secondary Constraint",
            "Secondary Constraint Date");
    private static final int PRIMARY_FIELDS = 3;

    /** P6 reads dates as text, in the format that USERDATA names. */
    private static final DateTimeFormatter P6_DATE = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm", Locale.ROOT);

    private static final String P6_SETTINGS =
            "DurationQtyType=QT_Day\nShowAsPercentage=0\nSmallScaleQtyType=QT_Hour\nDateFormat=dd/mm/yyyy";

    /** MS Project reads dates in Windows' own order of day and month. With the year first there is only one. */
    private static final DateTimeFormatter PROJECT_DATE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private SchedulerFormats() {}

    static Outgoing forP6(List<Sending.Constrain> constraints) {
        int width = constraints.stream().anyMatch(one -> one.beside().isPresent()) ? FIELDS.size() : PRIMARY_FIELDS;
        return Poi.alone(() -> {
            try (XSSFWorkbook book = new XSSFWorkbook()) {
                write(
                        book.createSheet("TASK"),
                        Stream.concat(
                                        Stream.of(FIELDS.subList(0, width), CAPTIONS.subList(0, width)),
                                        constraints.stream().map(SchedulerFormats::p6Row))
                                .toList());
                write(
                        book.createSheet("USERDATA"),
                        List.of(List.of("user_data"), List.of("UserSettings Do Not Edit"), List.of(P6_SETTINGS)));
                return Outgoing.ofWorkbook(P6_FILE, PURPOSE, book);
            }
        });
    }

    /** A primary constraint is repeated, as a blank cell might clear it. */
    private static List<String> p6Row(Sending.Constrain one) {
        List<String> row = new ArrayList<>(List.of(one.id()));
        one.beside().ifPresent(first -> {
            row.add(first.type() == Origin.Type.START_NO_LATER_THAN ? "Start On or Before" : "Finish On or Before");
            row.add(P6_DATE.format(first.date().orElseThrow()));
        });
        row.addAll(List.of(ON_OR_AFTER, P6_DATE.format(one.start())));
        return row;
    }

    private static void write(XSSFSheet sheet, List<List<String>> rows) {
        sheet.setDefaultColumnWidth(26);
        for (List<String> cells : rows) {
            XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (int column = 0; column < cells.size(); column++) {
                row.createCell(column).setCellValue(CellText.encode(cells.get(column)));
            }
        }
    }

    /** The IDs are whole numbers, so no cell needs quotes. Names are left out, as a map that took them would rename tasks. */
    static Outgoing forProject(List<Sending.Constrain> constraints) {
        return Outgoing.ofText(
                PROJECT_FILE,
                PURPOSE,
                Stream.concat(
                                Stream.of("Unique ID,Constraint Type,Constraint Date"),
                                constraints.stream()
                                        .map(one -> one.id() + ",Start No Earlier Than,"
                                                + PROJECT_DATE.format(one.start())))
                        .toList());
    }
}
