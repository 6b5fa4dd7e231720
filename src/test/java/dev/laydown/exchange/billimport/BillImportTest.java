package dev.laydown.exchange.billimport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.laydown.exchange.refresh.ImportReport;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.TypedBook;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Note;
import dev.laydown.xlsx.parts.Refusal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BillImportTest {
    private static final String TAKE_OFF = "번호,품명,단위,수량,위치\n1.10,\"철근, D16\",t,1234.5,Level 1\n1.11,=1+1,m,2,Level 2\n";

    @TempDir
    Path folder;

    private WorkbookFixture site(TypedBook book) {
        return new WorkbookFixture(folder.resolve("site.xlsx")).write(book.bytes());
    }

    private ImportReport take(String name, byte[] bill, WorkbookFixture site) {
        return BillImport.save(
                        new WorkbookFixture(folder.resolve(name)).write(bill).file(),
                        site.file(),
                        Optional.empty(),
                        LocalDateTime.of(2027, 2, 22, 12, 0))
                .report();
    }

    private ImportReport take(String csv, WorkbookFixture site) {
        return take("bill.csv", csv.getBytes(UTF_8), site);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8|','|1234.5|''",
                "UTF-8|;|1.234,5|\uFEFF",
                "UTF-16LE|'\t'|1234,5|\uFEFF",
                "UTF-16BE|','|\"1,234.50\"|\uFEFF",
                "x-windows-949|;|1 234,50|''"
            })
    void aCsvIsReadAsPeopleSaveItAndItsTextStaysText(String charset, String separator, String number, String mark) {
        String text = mark + TAKE_OFF.replaceAll(",(?! )", separator).replace("1234.5", number);
        WorkbookFixture site = site(TypedBook.SITE.withRecipes("철근 D16|Cable|Frame|1\n1|none"));
        take("bill.csv", text.getBytes(Charset.forName(charset)), site);
        assertThat(TypedBook.uses(site.site())).containsExactly("F1 Cable 1,234.5");
        assertThat(site.cells("Bill"))
                .containsEntry("A2", "1.10")
                .containsEntry("B2", "철근, D16")
                .containsEntry("B3", "=1+1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bars,t,1\r\nBars,t,2\nBars,t,3\r",
                "Bars,t,1\n   \nBars,t,5",
                "\"Bars\nbent; cut\",t,1\nBars,t,5"
            })
    void oddLinesOfACsvLoseNoQuantity(String lines) {
        WorkbookFixture site = site(TypedBook.SITE.withRecipes("bars|Rebar|F1"));
        take("bill.csv", ("Description,Unit,Quantity\r\n" + lines).getBytes(StandardCharsets.UTF_8), site);
        assertThat(site.column("Bill", "Quantity").stream()
                        .filter(text -> !text.isEmpty())
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isEqualTo(6);
    }

    @Test
    void aFirstImportDraftsTheLargestFirstAndNothingIsPlannedInSilence() {
        WorkbookFixture site = site(TypedBook.SITE.with(
                "Activities", "ID|Name|Duration\nA|Blockwork, ground floor|4\nB|Blockwork, first floor|4\nC|Paving|2"));
        ImportReport report = take("""
                Description,Size,Unit,Qty,Floor
                Rebar,D10,kg,900,Ground floor
                Rebar,D16,t,2,Ground floor
                Blockwork,,m2,80,Ground floor
                Blockwork in piers,,m2,5,First floor
                Scaffold,,Item,1,
                """, site);
        assertThat(site.column("Recipes", "Bill text"))
                .containsExactly("Blockwork in piers", "Blockwork", "Rebar", "Scaffold");
        assertThat(site.column("Recipes", "Material"))
                .containsExactly("Blockwork in piers", "Blockwork", "Rebar {Size}", "none");
        assertThat(site.column("Recipes", "Work")).containsExactly("Blockwork", "Blockwork", "", "");
        assertThat(site.column("Activities", "Location")).containsExactly("Ground floor", "First floor", "");
        assertThat(site.column("Site Conditions", "Material")).endsWith("Cable", "Blockwork in piers", "Blockwork");
        assertThat(report.toType())
                .extracting(Note::toString)
                .containsExactlyElementsOf(site.problems())
                .anyMatch(note -> note.contains("Maximum order is missing"))
                .anyMatch(note -> note.startsWith("Recipes!E6: Work is missing"));
    }

    @Test
    void aFileThatIsNoBillIsRefusedAndNothingIsWritten() {
        WorkbookFixture site = site(TypedBook.SITE);
        byte[] before = site.bytes();
        byte[] whole = TypedBook.EMPTY.with("Bill", "Description|Qty\nBar|1").bytes();
        Map<String, byte[]> files = Map.of(
                "is empty", new byte[0],
                "No bill was found", "Dear Sir,\nplease find the bill attached.\n".getBytes(UTF_8),
                "never closed", "Description,Qty\n\"Bar,1\nMesh,2\n".getBytes(UTF_8),
                "or it is damaged", new byte[] {'a', ',', 'b', '\n', 1, 2, 3, 4},
                "damaged or cut off", Arrays.copyOf(whole, whole.length / 2),
                "over 50,000 rows", ("Description,Qty\n" + "a,1\n".repeat(50_000)).getBytes(UTF_8));
        files.forEach((words, bytes) -> assertThatThrownBy(() -> take("bill.csv", bytes, site))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words));
        assertThat(site.bytes()).isEqualTo(before);
    }

    @Test
    void aSheetOfTheUsersNamedBillIsNeverReplacedButMayBeImportedInPlace() {
        WorkbookFixture site = site(TypedBook.SITE.with("Bill", "Description|Unit|Qty\nKerbs|m|4"));
        assertThatThrownBy(() -> take(TAKE_OFF, site))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Rename your sheet");
        take("site.xlsx", site.bytes(), site);
        assertThat(site.column("Recipes", "Bill text")).containsExactly("Kerbs");
    }

    @Test
    void aBillIsToldFromAWorkbookAndFromASchedule() {
        Path bill = new WorkbookFixture(folder.resolve("bill.xlsx"))
                .write(TypedBook.EMPTY.with("BOQ", "Description|Qty\nBar|1").bytes())
                .file();
        assertThat(BillImport.isOnlyBill(bill)).isTrue();
        assertThat(BillImport.isOnlyBill(site(TypedBook.SITE.with("Bill", "Description|Qty\nBar|1"))
                        .file()))
                .isFalse();
        assertThat(BillImport.isBill(folder.resolve("harbour.xer"))).isFalse();
    }

    @Test
    void aRevisedBillIsMergedWithWhatWasTypedAddedAndDeleted() {
        WorkbookFixture site = site(TypedBook.SITE.withRecipes("bar|Rebar|F1\nC30|Concrete|F1\nwire|Cable|F1\n*|none"));
        take("Description,Unit,Qty\nBars,t,4\nC30 slab,m3,9\nC30 pit,m3,2\nWire,m,7\nWire ties,m,1\nOld,m,1\n", site);
        site.edit(book -> {
            Sheet bill = book.getSheet("Bill");
            Typist.put(Typist.at(bill, 0, 3), "Activity");
            Typist.put(Typist.at(bill, 1, 3), "M2");
            Typist.put(Typist.at(bill, 2, 2), 11);
            bill.removeRow(bill.getRow(3));
            Typist.put(Typist.at(bill, 5, 3), "M1");
            Importing.type(Typist.at(bill, 6, 0), 1, "Wire, variation 7", "m");
            Typist.at(bill, 7, 2).setCellFormula("C5*2");
        });
        ImportReport report = take(
                "Description,Unit,Quantity\nKerbs,m,12\nC30 pit,m3,2\nC30 slab,m3,10\nBars,t,6.5\nWire,m,8\n", site);
        assertThat(report.remarks())
                .extracting(Note::what)
                .anyMatch(what -> what.contains("Bill!C3 (the bill has 10)"))
                .anyMatch(what -> what.contains("struck out: row 6"));
        assertThat(site.column("Bill", "Description"))
                .containsExactly("Kerbs", "C30 slab", "Bars", "Wire", "Wire ties", "Wire, variation 7");
        assertThat(site.problems()).singleElement().asString().contains("Struck-out rows");
        site.edit(book -> book.getSheet("Bill").removeRow(book.getSheet("Bill").getRow(5)));
        assertThat(TypedBook.uses(site.site())).containsExactly("F1 Concrete 11", "F1 Cable 24", "M2 Rebar 6.5");
    }

    @Test
    void aBillThatAnEarlierReleaseImportedFollowsItsRevisionAndKeepsItsActivities() {
        WorkbookFixture site = site(TypedBook.SITE
                .with("Bill", "Description|Unit|Qty|Activity\nBars|t|4|M2\nWire|m|7")
                .withRecipes("bar|Rebar|Frame\nwire|Cable|F1"));
        assertThat(take("Description,Unit,Qty\nBars,t,6.5\n", site).lines())
                .contains("Rebar: 4 t before, 6.5 t now (+2.5 t).", "Cable: 7 m before, 0 m now (-7 m).");
        assertThat(TypedBook.uses(site.site())).containsExactly("M2 Rebar 6.5");
    }

    @Test
    void sheetsThatMayRepeatOthersAreAskedAboutAndTypicalFloorsAreNot() {
        String upper = "Ref|Qty|Unit|Description\n|||*Bars\n|||Slabs\nA|3|t|Straight";
        TypedBook bill = TypedBook.EMPTY
                .with("Cover", "Tender for a clinic")
                .with("Summary", "Description|Unit|Qty\nBars|t|8")
                .with("Level 1", "Description|Unit|Qty\n*Bars\nSlabs\nStraight|t|5\n*Sundries\nStraight|m|70")
                .with("Level 2", upper)
                .with("Level 2 (2)", upper);
        WorkbookFixture site = site(TypedBook.SITE.withRecipes("bar|Rebar|Frame\nsundries|none"));
        assertThat(take("bill.xlsx", bill.bytes(), site).remarks())
                .singleElement()
                .asString()
                .contains("\"Cover\"");
        assertThat(site.column("Columns", "Sheet"))
                .containsExactly("Bill: Summary", "Bill: Level 2", "Bill: Level 2 (2)");
        site.edit(book ->
                List.of(1, 3).forEach(row -> Typist.put(Typist.at(book.getSheet("Columns"), row, 2), "Ignore")));
        assertThat(TypedBook.uses(site.site())).containsExactly("F1 Rebar 5", "F2 Rebar 3");
    }

    @Test
    void anUnknownColumnOfNumbersIsNeverTakenForTheQuantity() {
        WorkbookFixture site = new WorkbookFixture(folder.resolve("new.xlsx"));
        take("Wat;Hoeveel\nBeton;12,5\nStaal;3\n", site);
        assertThat(site.column("Columns", "Column")).containsExactly("Hoeveel");
        assertThat(site.column("Recipes", "Draft")).isEmpty();
        site.edit(book -> Typist.put(Typist.at(book.getSheet("Columns"), 1, 2), "Quantity"));
        take("Wat;Hoeveel\nBeton;12,5\nStaal;3\n", site);
        assertThat(site.column("Recipes", "Draft")).containsExactly("1 line: 12.5", "1 line: 3");
    }

    @Test
    void aDraftTakesJustItsOwnLinesAndHasAShortNameAndTheRate() {
        WorkbookFixture site = site(TypedBook.SITE);
        take("""
     Description,Unit,Qty,Rate
     Supply and install rigid mineral wool insulation slabs 50 mm thick,m2,130,12.5
     Desk chair,ITEM,120,
     Blinding,m3,40,
     Blinding concrete,m3,9,
     """, site);
        assertThat(site.column("Recipes", "Material"))
                .containsExactly("Rigid mineral wool 50 mm", "Desk chair", "", "");
        assertThat(site.column("Recipes", "Draft"))
                .contains("1 line: 130 m2, at 12.5 in the bill", "1 line: 9 m3. Perhaps Concrete");
    }

    @Test
    void aNamedEncodingIsUsed() {
        WorkbookFixture site = site(TypedBook.SITE);
        Charset charset = Charset.forName("windows-1250");
        Path bill = new WorkbookFixture(folder.resolve("bill.csv"))
                .write("Description;Qty\nŽelezo ř;3\n".getBytes(charset))
                .file();
        BillImport.save(bill, site.file(), Optional.of(charset), LocalDateTime.of(2027, 2, 22, 12, 0));
        assertThat(site.column("Bill", "Description")).containsExactly("Železo ř");
    }
}
