package dev.laydown.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.laydown.exchange.export.Export;
import dev.laydown.fixture.BillSample;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.Wholeness;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.template.Building;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whether Excel should open what Laydown writes without repairing it, as far as can be told without Excel. */
class ValidityIT {
    private static final int STATUS_DAY = 10;

    @TempDir
    static Path folder;

    private static List<WorkbookFixture> written;

    @BeforeAll
    static void write() throws IOException {
        WorkbookFixture planned = WorkbookFixture.of(folder, Building.FORM);
        Plan first = planned.plan();
        planned.edit(book -> {
                    Typist.placeOrders(book, STATUS_DAY);
                    Typist.reportAsPlanned(book, first, STATUS_DAY);
                    Typist.set(book, Setting.YARD_STUDY, "Yes");
                })
                .plan();
        WorkbookFixture billed = BillSample.make(Files.createDirectory(folder.resolve("bill")));
        billed.plan();
        WorkbookFixture moved = WorkbookFixture.of(Files.createDirectory(folder.resolve("moved")), Rebar.tight(22));
        moved.plan();
        List<Book> books = List.of(new Book(planned.bytes()), new Book(billed.bytes()), new Book(moved.bytes()));
        assertThat(ResultSheet.values())
                .allMatch(
                        sheet -> books.stream().anyMatch(book -> sheet.in(book).isPresent()));
        List<WorkbookFixture> exported = Export.write(planned.file(), folder.resolve("sent")).files().stream()
                .filter(file -> FileNames.extension(file).equals(".xlsx"))
                .map(WorkbookFixture::new)
                .toList();
        assertThat(exported).isNotEmpty();
        written = Stream.concat(
                        Stream.of(
                                new WorkbookFixture(folder.resolve("template.xlsx")).write(Template.bytes(Form.EMPTY)),
                                planned,
                                billed,
                                moved),
                        exported.stream())
                .toList();
    }

    @Test
    void nothingDangles() {
        assertThat(written).flatMap(Wholeness::faults).isEmpty();
    }

    /** {@code .ci/run} installs the validator, and names it in this variable. */
    @Test
    void microsoftsValidatorFindsNoFault() throws IOException, InterruptedException {
        String validator = System.getenv("OOXML_VALIDATOR");
        assumeTrue(validator != null);
        for (WorkbookFixture fixture : written) {
            // Then .NET needs no ICU library.
            Started check = Started.in(
                    folder,
                    Map.of("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1"),
                    List.of(validator, fixture.file().toString()));
            assertThat(check.out()).as(check.err()).contains("\"ok\": true");
        }
    }
}
