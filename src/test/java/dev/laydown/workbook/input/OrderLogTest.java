package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Exact;
import dev.laydown.model.Question;
import dev.laydown.workbook.WorkbookFile;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Placed Orders as purchasing systems export it. The status date is Friday 5 March. */
class OrderLogTest {
    private static Pasted log(String text) {
        return new Pasted("A", "ID|Duration\nA|20")
                .set("Status date", "2027-03-05")
                .sheet("Placed Orders", text.replace("//", "\n"));
    }

    /** What has come, and what is to come by which day. */
    private static String orders(Pasted pasted) {
        return pasted.inputs().request().placed().stream()
                .map(line -> Exact.text(line.arrived()) + "+" + Exact.text(line.toCome()) + "@" + line.due())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
     % Received                 ; 60               ; 6+4@8
     Outstanding qty            ; 3                ; 7+3@8
     Received|Outstanding qty   ; 6|0              ; 6+0@8
     Received|Short closed      ; 6|Yes            ; 6+0@8
     Received|Status            ; 6|Short closed   ; 6+0@8
     Received|Rejected qty      ; 10|3             ; 7+0@8
     Received|Rejected qty      ; 5|1              ; 4+5@8
     Received|QC result         ; 10|Rejected      ; 0+0@8
     Received on                ; 2027-03-04       ; 10+0@8
     Confirmed date             ; 2027-03-12       ; 0+10@10
     Purchase UOM               ; kg               ; 0+0.01@8
     Cancelled                  ; Yes              ; 0+0@8
     입고율|확정 납기           ; 20|2027-03-12    ; 2+8@10
     Vendor|Line amount|Buyer   ; Acme|900|Sam     ; 0+10@8
     """)
    void whatLogsUsuallyHoldIsRead(String titles, String cells, String read) {
        assertThat(orders(log("PO|Material|Delivery|Quantity|" + titles + "//P1|Rebar|2027-03-10|10|" + cells)))
                .isEqualTo(read);
    }

    @Test
    void aRowForEachReceiptIsOneOrder() {
        String rows = "//P1|Rebar|2|10|4|G1//P1|Rebar|4|10|5|G2";
        assertThat(orders(log("PO|Material|Delivery|Quantity|Received|GRN no" + rows)))
                .isEqualTo("9+1@4");
        Pasted unnumbered = log("PO|Material|Delivery|Quantity|Received|Notes" + rows);
        assertThat(unnumbered.problem()).contains("Repeated order: P1");
        assertThat(orders(unnumbered.answered("Placed Orders|Repeated order: P1|Separate trucks")))
                .isEqualTo("4+6@2 5+5@4");
    }

    @Test
    void aWholeLogIsAnsweredInOnePassAndNeverAskedAboutAgain(@TempDir Path folder) {
        WorkbookFixture site = new WorkbookFixture(folder.resolve("site.xlsx"))
                .write(log("Document Type|Document No.|Project|Description|Quantity|Expected Receipt Date|Status|Bin"
                                + "//Order|P1|Mill Lane|B500 rebar|4|2027-03-10|Released|7//Quote|Q1|Mill Lane|B500 rebar|6|2027-03-10|Open|7//Order|P2|Quay Street|B500 rebar|9|2027-03-10|Open|7"
                                + "//Order|P3|Mill Lane|Hard hats|50|2027-03-10|Open|2//Order|P4|Mill Lane|B500 rebar|5|2027-03-03|Open|7//Order|P5|Mill Lane|Cut rebar|1|2027-03-11|On water|7")
                        .bytes());
        List<Question.Answer> answers = ((Outcome.Refused) site.run())
                .questions().stream()
                        .map(question ->
                                new Question.Answer(question, question.choices().get(0)))
                        .toList();
        WorkbookFile.answer(site.file(), answers, LocalDateTime.of(2027, 3, 5, 8, 0));
        assertThat(site.inputs().request().placed())
                .extracting(line -> line.poNumber() + " " + Exact.text(line.toCome()))
                .containsExactly("P1 4", "P4 5", "P5 1");
    }

    @Test
    void hiddenRowsAreAskedAboutUnlessAFilterHidesThem() {
        Pasted pasted = log("Material|Delivery|Quantity//Rebar|8|4//Rebar|9|5");
        Consumer<XSSFWorkbook> hide =
                book -> book.getSheet("Placed Orders").getRow(2).setZeroHeight(true);
        assertThat(orders(pasted.then(hide.andThen(book -> book.getSheet("Placed Orders")
                        .getCTWorksheet()
                        .addNewAutoFilter()
                        .addNewFilterColumn()))))
                .isEqualTo("0+4@8 0+5@9");
        assertThat(pasted.then(hide).problem()).contains("Placed Orders | Hidden rows | ");
        assertThat(orders(pasted.answered("Placed Orders|Hidden rows|Ignore"))).isEqualTo("0+4@8");
    }
}
