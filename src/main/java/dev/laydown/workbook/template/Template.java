package dev.laydown.workbook.template;

import dev.laydown.model.Limits;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.Input.Role;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.save.SafeFile;
import dev.laydown.xlsx.save.SaveFailure;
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
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Builds the input workbook from the inputs' declarations, empty or filled in. */
public final class Template {
    static final int HEADER_ROW = 2;
    private static final int DAY_COLUMNS = 10;
    /** The header of a table with more is two lines high. */
    private static final int FEW_COLUMNS = 6;

    public static final String INPUT_TAB = "F2B134";
    /** Prints the 11 pt of the cells at 9 pt. A sheet that is too wide for that runs over a second page. */
    private static final short PRINT_PERCENT = 82;

    private static final double MARGIN_INCHES = 0.45;
    static final CellRangeAddress FIRST_COLUMN = new CellRangeAddress(-1, -1, 0, 0);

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

    /** Marks a sheet as one that the user fills in. */
    private static void colourTab(XSSFSheet sheet) {
        sheet.setTabColor(TemplateStyles.colour(INPUT_TAB));
    }

    private byte[] build() throws IOException {
        instructions();
        new ConditionsSheet(this, form, styles, prompts).draw(headerRows);
        listSheet(InputSheet.ACTIVITIES.label(), TableKind.ACTIVITIES);
        listSheet(InputSheet.QUANTITIES.label(), TableKind.QUANTITIES);
        listSheet(InputSheet.PLACED.label(), TableKind.PLACED);
        if (!form.rows(TableKind.WHAT_IF).isEmpty()) {
            listSheet(TableKind.WHAT_IF.label(), TableKind.WHAT_IF);
        }
        book.getProperties().getCoreProperties().setCreator("Laydown");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    XSSFSheet sheet(String name, String title, String remark) {
        XSSFSheet sheet = book.createSheet(name);
        styles.text(sheet, 0, 0, title, styles.title);
        styles.text(sheet, 1, 0, remark, styles.remark);
        colourTab(sheet);
        sheet.setRowSumsBelow(false);
        sheet.setRowSumsRight(false);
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
                makeRoom(sheet, row++, paragraph, 115);
            }
        }
    }

    /** For text that wraps in a width of so many characters. */
    static void makeRoom(Sheet sheet, int row, String text, int width) {
        sheet.getRow(row).setHeightInPoints(2 + 15f * (1 + text.length() / width));
    }

    /** A column that the form fills stays in sight. POI's own grouping loses the columns' widths and styles. */
    private static void foldColumn(XSSFSheet sheet, int column, boolean closed) {
        sheet.setColumnHidden(column, closed);
        sheet.getColumnHelper().getColumn(column, false).setOutlineLevel((short) 1);
        sheet.getCTWorksheet().getSheetFormatPr().setOutlineLevelCol((short) 1);
    }

    /** The rows that get prompts. On Site Conditions they are also drawn as boxes. */
    int room(TableKind table) {
        int usual = switch (table) {
            case TRUCKS -> 10;
            case YARDS, CLOSURES, CALENDARS, QUOTES, SUPPLIERS -> 4;
            case MATERIALS, CREWS, HOLIDAYS -> 6;
            case ACTIVITIES, QUANTITIES, SETTINGS, PLACED, LINKS, ORDERS, ACTIONS, WHAT_IF, BILL, RECIPES, COLUMNS ->
                Limits.ACTIVITIES;
        };
        return Math.max(usual, form.rows(table).size() + 3);
    }

    private void listSheet(String name, TableKind table) {
        XSSFSheet sheet = sheet(name, name, table.hint() + Arrangement.moreColumns(table));
        List<Field> fields = Arrangement.columns(table);
        setWidths(sheet, table);
        for (int column = 0; column < fields.size(); column++) {
            if (isCode(fields.get(column))) {
                sheet.setDefaultColumnStyle(column, styles.code);
            }
        }
        table(sheet, HEADER_ROW, table, null);
        if (table == TableKind.QUANTITIES) {
            dayColumns(sheet);
        }
        sheet.createFreezePane(1, HEADER_ROW + 1);
        sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
        sheet.setRepeatingColumns(FIRST_COLUMN);
    }

    private void dayColumns(XSSFSheet sheet) {
        TableKind table = TableKind.QUANTITIES;
        int first = table.fields().size();
        int typed = form.rows(table).stream().mapToInt(List::size).max().orElse(0);
        int end = Math.max(first + DAY_COLUMNS, typed);
        for (int column = first; column < end + Arrangement.AFTER_THE_DAYS.size(); column++) {
            sheet.setColumnWidth(column, (column < end ? 8 : 13) * 256);
            if (column < end) {
                styles.text(sheet, HEADER_ROW, column, "Day " + (column - first + 1), styles.optionalHeader);
            } else {
                heading(sheet, HEADER_ROW, column, table, Arrangement.AFTER_THE_DAYS.get(column - end));
            }
            foldColumn(sheet, column, column >= typed);
        }
    }

    static void setWidths(Sheet sheet, TableKind table) {
        List<Field> fields = Arrangement.columns(table);
        for (int column = 0; column < fields.size(); column++) {
            int characters = switch (fields.get(column)) {
                case NAME -> 34;
                case MATERIAL, PREDECESSORS, CREWS, SUPPLIER -> 26;
                case MINIMUM -> 14;
                case DELIVERY_DAYS, PO_NUMBER, YARD, LOAD_GROUP, LOCATION -> 16;
                default -> table == TableKind.MATERIALS ? 11 : 12;
            };
            sheet.setColumnWidth(column, characters * 256);
        }
    }

    private static boolean isCode(Field field) {
        return field.input().kind() == Kind.Plain.CODE || field == Field.ACTIVITY;
    }

    /** The header, the prompts and the form's rows. With a style, all of the table's room is drawn in it. */
    void table(XSSFSheet sheet, int top, TableKind table, @Nullable CellStyle style) {
        List<Field> fields = Arrangement.columns(table);
        for (int column = 0; column < fields.size(); column++) {
            heading(sheet, top, column, table, fields.get(column));
            int at = table.fields().indexOf(fields.get(column));
            if (Arrangement.isFolded(fields.get(column), table)) {
                foldColumn(
                        sheet,
                        column,
                        form.rows(table).stream()
                                .allMatch(row -> at >= row.size() || row.get(at).isEmpty()));
            }
        }
        if (fields.size() > FEW_COLUMNS) {
            sheet.getRow(top).setHeightInPoints(32);
        }
        List<List<String>> rows = form.rows(table);
        for (int k = 0; k < (style == null ? rows.size() : room(table)); k++) {
            List<String> typed = k < rows.size() ? rows.get(k) : List.of();
            for (int column = 0; column < Math.max(fields.size(), typed.size()); column++) {
                Field field = column < fields.size() ? fields.get(column) : Field.TOTAL;
                int at = column < fields.size() ? table.fields().indexOf(field) : column;
                String cell = at < typed.size() ? typed.get(at) : "";
                styles.type(
                        sheet, top + 1 + k, column, cell, field.input().kind(), isCode(field) ? styles.code : style);
            }
        }
    }

    private void heading(Sheet sheet, int top, int column, TableKind table, Field field) {
        styles.text(sheet, top, column, field.label(), headerStyle(table, field));
        prompts.add(
                sheet,
                new CellRangeAddressList(top + 1, top + room(table), column, column),
                table,
                field.input(),
                field.label(),
                field.input().help());
    }

    private CellStyle headerStyle(TableKind table, Field field) {
        Input input = field.input();
        if (Arrangement.isFolded(field, table)
                || field == Field.MINIMUM_LOAD
                || input.is(Role.EXTRA, table)
                || (table.optional() && table != TableKind.PLACED)) {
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
