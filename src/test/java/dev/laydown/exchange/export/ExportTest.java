package dev.laydown.exchange.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.text.Phrasebook;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final String ACME = "Call-off for Acme.xlsx";
    private static final String BOLT = "Call-off for Bolt & Co.xlsx";
    private static final Form TWO = Forms.SMALL
            .with(Setting.START_DATE, "2027-03-01")
            .with(Setting.YARD_CAPACITY, "40")
            .with(Setting.CARRYING_RATE, "0")
            .with(
                    TableKind.MATERIALS,
                    List.of(Field.MATERIAL, Field.UNIT, Field.MAXIMUM, Field.SUPPLIER, Field.UNIT_PRICE),
                    "Steel | t | 6 | Acme | 98765\nTimber | m3 | 6 | Bolt & Co. | 43210")
            .with(TableKind.TRUCKS, "Steel | 6 | 100\nTimber | 6 | 100")
            .with(TableKind.QUANTITIES, "A | Steel | 12\nB | Timber | 6");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("to send");
    }

    private WorkbookFixture planned(Form form) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, form);
        fixture.plan();
        return fixture;
    }

    private Outcome export(WorkbookFixture fixture, int code) {
        byte[] before = fixture.bytes();
        Outcome outcome = Service.export(fixture.file(), out());
        assertThat(outcome.exitCode()).as("%s", outcome.notes()).isEqualTo(code);
        assertThat(fixture.bytes()).isEqualTo(before);
        return outcome;
    }

    private WorkbookFixture sent(String name) {
        return new WorkbookFixture(out().resolve(name));
    }

    @Test
    void eachSupplierGetsItsOwnDeliveriesAndNothingElse() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, TWO).edit(book -> {
            Typist.set(book, Setting.PROJECT, "Depot");
            Typist.find(book.getSheet("Site Conditions"), "Depot").setCellValue("=HYPERLINK(1)");
        });
        fixture.plan();
        fixture.edit(book -> {
            Cell steel = Typist.find(book.getSheet("Call-offs"), "Steel");
            Typist.at(steel.getSheet(), steel.getRowIndex(), 12).setCellValue("Haggle");
        });
        export(fixture, 0);
        assertThat(out().toFile().list()).containsExactlyInAnyOrder(ACME, BOLT, ExportFolder.LIST);
        assertThat(sent(ACME).column("Call-off", "Quantity")).containsExactly("6", "6");
        assertThat(sent(BOLT).column("Call-off", "Material")).containsExactly("Timber");
        assertThat(sent(ACME).parts().values().stream().map(part -> new String(part, StandardCharsets.UTF_8)))
                .noneMatch(
                        part -> Stream.of("Bolt", "Timber", "98765", "Haggle").anyMatch(part::contains));

        XSSFWorkbook book = sent(ACME).open();
        XSSFSheet sheet = book.getSheetAt(0);
        XSSFSheet whole = fixture.open().getSheet("Call-offs");
        assertThat(book.getNumberOfSheets()).isOne();
        assertThat(Typist.find(sheet, "=HYPERLINK(1)").getCellType()).isEqualTo(CellType.STRING);
        assertThat(sheet.getPrintSetup().getLandscape()).isTrue();
        assertThat(sheet.getColumnWidth(1)).isEqualTo(whole.getColumnWidth(1));
        assertThat(Typist.shown(Typist.find(sheet, "Steel").getRow().getCell(0)))
                .isEqualTo(Typist.shown(Typist.find(whole, "Steel").getRow().getCell(0)))
                .endsWith("2027");
    }

    @Test
    void aLongCallOffHasFourWeeksInRowsAndTheRestInMonths() {
        export(
                planned(TWO.with(TableKind.ACTIVITIES, "A | Footings | 50\nB | Walls | 4 | A")
                        .with(TableKind.QUANTITIES, "A | Steel | 600\nB | Timber | 6")
                        .with(
                                TableKind.MATERIALS,
                                List.of(Field.MATERIAL, Field.MAXIMUM, Field.SUPPLIER, Field.DELIVERIES),
                                "Steel | 6 | Acme | 3\nTimber | 6 | Bolt")),
                0);
        XSSFSheet sheet = sent(ACME).open().getSheetAt(0);
        assertThat(Typist.cells(sheet)
                        .filter(cell -> Typist.shown(cell).equals("Steel"))
                        .mapToDouble(cell -> cell.getRow().getCell(2).getNumericCellValue())
                        .sum())
                .isEqualTo(600);
        assertThat(Typist.cells(sheet).map(Typist::shown))
                .containsSubsequence("Forecast beyond four weeks", "March 2027", "April 2027", "May 2027");
        assertThat(sheet.getRowBreaks())
                .contains(Typist.find(sheet, "Call-off for Acme (continued)").getRowIndex() - 1);
    }

    @Test
    void onlyAPlanOfTodaysInputsIsExported() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, TWO);
        assertThat(export(fixture, 3).notes().toString()).contains("not been planned");
        fixture.plan();
        byte[] planned = fixture.bytes();
        fixture.edit(book -> Typist.typeOnOrder(book, 0, Field.QUANTITY, 5));
        assertThat(export(fixture, 3).notes().toString()).contains("changed since");
        fixture.write(planned).edit(book -> Typist.placeOrders(book, 99));
        byte[] current = fixture.bytes();
        export(fixture.type("A", Field.TOTAL, 18), 3);
        assertThat(out()).doesNotExist();
        export(fixture.write(current), 0);
        assertThat(sent(ACME).column("Call-off", "PO number")).hasSize(2).allMatch(number -> number.startsWith("PO-"));
    }

    @Test
    void whatIsTypedOnTheSheetCallOffsIsNotSent() {
        export(
                planned(TWO)
                        .edit(book ->
                                Typist.find(book.getSheet("Call-offs"), "Steel").setCellValue("Timber")),
                0);
        assertThat(sent(ACME).column("Call-off", "Material")).containsOnly("Steel");
    }

    @Test
    void aKoreanCallOffHasNoEnglishButTheUsersOwnWords() {
        export(planned(TWO.with(TableKind.SUPPLIERS, "acme | 30 | 한국어")), 0);
        List<String> texts = Typist.cells(sent("납품 요청서 - Acme.xlsx").open().getSheet("납품 요청서"))
                .filter(cell -> cell.getCellType() == CellType.STRING)
                .map(Typist::shown)
                .toList();
        assertThat(texts).contains("신규 발주").anyMatch(text -> text.matches("\\d{4}년 \\d+월 \\d+일\\(.\\)"));
        assertThat(String.join(" ", texts).replaceAll("Acme|Steel|\\bt\\b|L-", ""))
                .doesNotContainPattern("[A-Za-z]");
        assertThat(out().resolve(BOLT)).exists();
    }

    @Test
    void everyLanguageHasEverySentence() throws IOException {
        Map<String, Set<Object>> keys = new HashMap<>();
        for (String name : List.of("CallOff", "CallOff_ko")) {
            try (InputStream in = Phrasebook.class.getResourceAsStream(name + ".properties")) {
                Properties sentences = new Properties();
                sentences.load(in);
                keys.put(name, sentences.keySet());
            }
        }
        assertThat(keys.get("CallOff_ko")).isEqualTo(keys.get("CallOff"));
    }

    @Test
    void anEarlierExportIsReplacedWholeAndNoOtherFileIsTouched() throws IOException {
        WorkbookFixture fixture = planned(TWO);
        export(fixture, 0);
        Path kept = Files.copy(out().resolve(BOLT), out().resolve("Sent on Monday.xlsx"));
        fixture.type("Timber", Field.SUPPLIER, "Acme").plan();
        assertThat(((Outcome.Exported) export(fixture, 0)).export().lines())
                .anyMatch(line -> line.startsWith("Deleted " + BOLT));
        assertThat(out().toFile().list()).containsExactlyInAnyOrder(ACME, FileNames.of(kept), ExportFolder.LIST);
        assertThat(sent(ACME).column("Call-off", "Material")).contains("Steel", "Timber");
    }

    @Test
    void aFileOfTheUsersOrAnOpenOneStopsTheWholeExport() throws IOException {
        WorkbookFixture fixture = planned(TWO);
        Path own = Files.writeString(Files.createDirectory(out()).resolve("CALL-OFF FOR BOLT & CO.XLSX"), "mine");
        assertThat(export(fixture, 5).notes().toString()).contains("is not Laydown's");
        assertThat(out().toFile().list()).containsExactly(FileNames.of(own));
        Files.delete(own);
        export(fixture, 0);

        Path lock = Files.createFile(out().resolve("~$" + BOLT));
        assertThat(export(fixture, 5).notes().toString()).contains("is open");
        Files.delete(lock);
        Files.writeString(out().resolve(BOLT), "edited");
        assertThat(export(fixture, 5).notes().toString()).contains("has been changed");
        assertThat(out().resolve(BOLT)).hasContent("edited");
        assertThat(out().resolve(ACME)).exists();
    }

    @Test
    void anotherSitesExportIsLeftAloneThoughItsWorkbookHasTheSameNameAndProject() throws IOException {
        export(planned(TWO), 0);
        byte[] first = Files.readAllBytes(out().resolve(ACME));
        WorkbookFixture other = WorkbookFixture.of(
                Files.createDirectory(folder.resolve("south")),
                TWO.with(TableKind.TRUCKS, "Steel | 6 | 90\nTimber | 6 | 90"));
        other.plan();
        assertThat(export(other, 5).notes().toString()).contains("another site");
        other.type("Steel", Field.SUPPLIER, "Quarry")
                .type("Timber", Field.SUPPLIER, "Quarry")
                .plan();
        export(other, 0);
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder(ACME, BOLT, "Call-off for Quarry.xlsx", ExportFolder.LIST);
        assertThat(out().resolve(ACME)).hasBinaryContent(first);
    }

    @Test
    void aWorkbookThatIsSavedUnderANewNameKnowsItsExport() throws IOException {
        WorkbookFixture fixture = planned(TWO);
        export(fixture, 0);
        WorkbookFixture next = new WorkbookFixture(Files.copy(fixture.file(), folder.resolve("week 2.xlsx")));
        next.edit(book -> Typist.set(book, Setting.STATUS_DATE, 0))
                .type("Timber", Field.SUPPLIER, "Acme")
                .plan();
        export(next, 0);
        assertThat(out().toFile().list()).containsExactlyInAnyOrder(ACME, ExportFolder.LIST);
    }

    @Test
    void anyNameMakesAFileOfItsOwn() {
        SupplierNames names = new SupplierNames();
        assertThat(Stream.of(
                                "CON",
                                "../A/S: \"B\"?",
                                "Acme.",
                                "ACME",
                                "acme (2)",
                                "***",
                                "한국\t철강",
                                "x".repeat(300),
                                "x".repeat(301))
                        .map(name -> names.fileFor(name, new Phrasebook(Locale.ENGLISH))))
                .containsExactly(
                        "Call-off for CON.xlsx",
                        "Call-off for . A S B.xlsx",
                        "Call-off for Acme.xlsx",
                        "Call-off for ACME (2).xlsx",
                        "Call-off for acme (2) (2).xlsx",
                        "Call-off for a supplier.xlsx",
                        "Call-off for 한국 철강.xlsx",
                        "Call-off for " + "x".repeat(50) + ".xlsx",
                        "Call-off for " + "x".repeat(50) + " (2).xlsx");
    }
}
