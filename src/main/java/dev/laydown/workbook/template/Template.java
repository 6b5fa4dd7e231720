package dev.laydown.workbook.template;

import static java.util.Objects.requireNonNull;

import dev.laydown.site.Limits;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.Input.Role;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.save.SafeFile;
import dev.laydown.workbook.save.SaveFailure;
import dev.laydown.workbook.xlsx.parts.Poi;
import dev.laydown.workbook.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Builds the input workbook from the inputs' declarations, empty or filled in. */
public final class Template {
    private static final int HEADER_ROW = 2;
    private static final int DAY_COLUMNS = 10;
    /** The header of a table with more is two lines high. */
    private static final int FEW_COLUMNS = 6;
    /** A setting's hint runs from the third column to this one, the last of the first printed page. */
    private static final int LAST_HINT_COLUMN = 10;
    /** Prints the 11 pt of the cells at 9 pt. A sheet that is too wide for that runs over a second page. */
    private static final short PRINT_PERCENT = 82;

    private static final double MARGIN_INCHES = 0.45;
    private static final CellRangeAddress FIRST_COLUMN = new CellRangeAddress(-1, -1, 0, 0);

    private final XSSFWorkbook book = new XSSFWorkbook();
    private final TemplateStyles styles = new TemplateStyles(book);
    private final Prompts prompts = new Prompts(this::names);
    private final Map<TableKind, Integer> headerRows = new EnumMap<>(TableKind.class);
    private final Form form;

    private Template(Form form) {
        this.form = form;
    }

    public static byte[] bytes(Form form) {
        return Poi.alone(() -> new Template(form).build());
    }

    /** Never writes over a file: throws a {@link SaveFailure} if there is one. */
    public static void create(Path file, Form form) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw SaveFailure.exists(file);
        }
        new SafeFile(file, Optional.empty()).save(out -> out.write(bytes(form)), Book::new, LocalDateTime.MIN);
    }

    private byte[] build() throws IOException {
        instructions();
        conditions();
        listSheet(InputSheet.ACTIVITIES, TableKind.ACTIVITIES);
        listSheet(InputSheet.QUANTITIES, TableKind.QUANTITIES);
        listSheet(InputSheet.PLACED, TableKind.PLACED);
        book.getProperties().getCoreProperties().setCreator("Laydown");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    private Sheet sheet(String name, String title, String remark) {
        Sheet sheet = book.createSheet(name);
        styles.text(sheet, 0, 0, title, styles.title);
        styles.text(sheet, 1, 0, remark, styles.remark);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setScale(PRINT_PERCENT);
        Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP, PageMargin.BOTTOM)
                .forEach(side -> sheet.setMargin(side, MARGIN_INCHES));
        return sheet;
    }

    private void instructions() {
        Sheet sheet = sheet("Start Here", "Laydown", "What to order and when, for a site with a small yard.");
        sheet.setDisplayGridlines(false);
        sheet.setColumnWidth(0, 110 * 256);
        int row = HEADER_ROW;
        for (Instructions.Section section : Instructions.SECTIONS) {
            styles.text(sheet, row, 0, section.heading(), styles.section);
            sheet.getRow(row++).setHeightInPoints(30);
            for (String paragraph : section.paragraphs()) {
                styles.text(sheet, row, 0, paragraph, styles.prose);
                makeRoom(sheet, row++, paragraph);
            }
        }
    }

    /** For text that wraps in a width of about 110 characters. */
    private static void makeRoom(Sheet sheet, int row, String text) {
        int lines = 1 + text.length() / 115;
        sheet.getRow(row).setHeightInPoints(2 + 15f * lines);
    }

    private void conditions() {
        Sheet sheet = sheet(
                InputSheet.CONDITIONS.label(),
                "Site conditions",
                "Materials and Trucks are further down. " + TableKind.SETTINGS.hint());
        sheet.setDisplayGridlines(false);
        setWidths(sheet, TableKind.MATERIALS);
        sheet.setColumnWidth(1, 30 * 256);
        sheet.setColumnBreak(LAST_HINT_COLUMN);
        int end = settings(sheet);
        for (TableKind table : TableKind.CONDITIONS.subList(1, TableKind.CONDITIONS.size())) {
            // An empty row, the title and the hint stand over each header.
            headerRows.put(table, end + 3);
            end += 4 + room(table);
        }
        headerRows.forEach((table, top) -> {
            styles.text(sheet, top - 2, 0, table.label(), table.optional() ? styles.optionalSection : styles.section);
            styles.text(sheet, top - 1, 0, table.hint(), styles.remark);
            table(sheet, top, table, styles.box);
        });
        Stream.of(TableKind.MATERIALS, TableKind.YARDS)
                .forEach(table -> sheet.setRowBreak(requireNonNull(headerRows.get(table)) - 3));
        sheet.createFreezePane(1, 0);
        sheet.setRepeatingColumns(FIRST_COLUMN);
    }

    /** Returns the row after the last. The search's own settings come last, folded away. */
    private int settings(Sheet sheet) {
        styles.text(sheet, HEADER_ROW, 0, Field.SETTING.label(), styles.header);
        styles.text(sheet, HEADER_ROW, 1, Field.VALUE.label(), styles.header);
        int row = HEADER_ROW + 1;
        int search = row;
        boolean optional = false;
        for (Setting setting : Setting.values()) {
            Input input = setting.input();
            if (!optional && input.is(Role.OPTIONAL, TableKind.SETTINGS)) {
                optional = true;
                styles.text(sheet, row++, 0, "Only if you need them", styles.optionalSection);
            } else if (setting == Setting.METHOD) {
                styles.text(
                        sheet,
                        row++,
                        0,
                        "The search: seldom needed. Click + in the margin to show it",
                        styles.optionalSection);
                search = row;
            }
            styles.text(
                    sheet,
                    row,
                    0,
                    setting.label(),
                    input.is(Role.REQUIRED, TableKind.SETTINGS) ? styles.requiredLabel : styles.prose);
            styles.type(sheet, row, 1, form.settings().getOrDefault(setting, ""), input.kind(), styles.box);
            styles.text(sheet, row, 2, input.help(), styles.hint);
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, 2, LAST_HINT_COLUMN));
            makeRoom(sheet, row, input.help());
            prompts.add(sheet, new CellRangeAddressList(row, row, 1, 1), TableKind.SETTINGS, input, "", "");
            row++;
        }
        sheet.setRowSumsBelow(false);
        sheet.groupRow(search, row - 1);
        IntStream.range(search, row).forEach(folded -> sheet.getRow(folded).setZeroHeight(true));
        ((XSSFRow) sheet.getRow(search - 1)).getCTRow().setCollapsed(true);
        return row;
    }

    /** The rows that get prompts. On Site Conditions they are also drawn as boxes. */
    private int room(TableKind table) {
        int usual = switch (table) {
            case TRUCKS -> 10;
            case YARDS, CLOSURES, CALENDARS -> 4;
            case MATERIALS, CREWS, HOLIDAYS -> 6;
            case ACTIVITIES, QUANTITIES, SETTINGS, PLACED, LINKS, ORDERS, RECIPES, COLUMNS -> Limits.ACTIVITIES;
        };
        return Math.max(usual, form.rows(table).size() + 3);
    }

    private void listSheet(InputSheet name, TableKind table) {
        Sheet sheet = sheet(name.label(), name.label(), table.hint());
        List<Field> fields = table.fields();
        setWidths(sheet, table);
        for (int column = 0; column < fields.size(); column++) {
            if (isCode(fields.get(column))) {
                sheet.setDefaultColumnStyle(column, styles.code);
            }
        }
        table(sheet, HEADER_ROW, table, null);
        if (table == TableKind.QUANTITIES) {
            int days = Math.max(
                    DAY_COLUMNS,
                    form.rows(table).stream().mapToInt(List::size).max().orElse(0) - fields.size());
            IntStream.range(0, days)
                    .forEach(day ->
                            styles.text(sheet, HEADER_ROW, fields.size() + day, "Day " + (day + 1), styles.header));
        }
        sheet.createFreezePane(1, HEADER_ROW + 1);
        sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
        sheet.setRepeatingColumns(FIRST_COLUMN);
    }

    private static void setWidths(Sheet sheet, TableKind table) {
        List<Field> fields = table.fields();
        for (int column = 0; column < fields.size(); column++) {
            int characters = switch (fields.get(column)) {
                case NAME -> 34;
                case MATERIAL, PREDECESSORS, CREWS, SUPPLIER -> 26;
                case DELIVERY_DAYS, PO_NUMBER, YARD -> 16;
                default -> table == TableKind.MATERIALS ? 11 : 12;
            };
            sheet.setColumnWidth(column, characters * 256);
        }
    }

    private static boolean isCode(Field field) {
        return field.input().kind() == Kind.Plain.CODE || field == Field.ACTIVITY;
    }

    /** The header, the prompts and the form's rows. With a style, all of the table's room is drawn in it. */
    private void table(Sheet sheet, int top, TableKind table, @Nullable CellStyle style) {
        List<Field> fields = table.fields();
        for (int column = 0; column < fields.size(); column++) {
            Field field = fields.get(column);
            styles.text(sheet, top, column, field.label(), headerStyle(table, field.input()));
            prompts.add(
                    sheet,
                    new CellRangeAddressList(top + 1, top + room(table), column, column),
                    table,
                    field.input(),
                    field.label(),
                    field.input().help());
        }
        if (fields.size() > FEW_COLUMNS) {
            sheet.getRow(top).setHeightInPoints(32);
        }
        List<List<String>> rows = form.rows(table);
        for (int k = 0; k < (style == null ? rows.size() : room(table)); k++) {
            List<String> typed = k < rows.size() ? rows.get(k) : List.of();
            for (int column = 0; column < Math.max(fields.size(), typed.size()); column++) {
                Field field = column < fields.size() ? fields.get(column) : Field.TOTAL;
                String cell = column < typed.size() ? typed.get(column) : "";
                styles.type(
                        sheet, top + 1 + k, column, cell, field.input().kind(), isCode(field) ? styles.code : style);
            }
        }
    }

    private CellStyle headerStyle(TableKind table, Input input) {
        if (input.is(Role.OPTIONAL, table) || (table.optional() && table != TableKind.PLACED)) {
            return styles.optionalHeader;
        }
        return input.is(Role.REQUIRED, table) && !table.optional() ? styles.requiredHeader : styles.header;
    }

    /** The range of the table's first column. */
    private String names(TableKind table) {
        InputSheet sheet = table == TableKind.ACTIVITIES ? InputSheet.ACTIVITIES : InputSheet.CONDITIONS;
        int header = headerRows.getOrDefault(table, HEADER_ROW);
        return new CellRangeAddress(header + 1, header + room(table), 0, 0).formatAsString(sheet.label(), true);
    }
}
