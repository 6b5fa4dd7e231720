package dev.laydown.workbook.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Limits;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    private static Form chain(int activities) {
        String rows = IntStream.range(1, activities)
                .mapToObj(i -> "N" + i + "||" + (i % 4 == 0 ? 1 : 0) + "|N" + (i - 1))
                .collect(joining("\n"));
        return Forms.SMALL.with(TableKind.ACTIVITIES, "N0||1\n" + rows).with(TableKind.QUANTITIES, "N0|Steel|2");
    }

    @Test
    void aChainOfTwentyThousandOverFiveThousandDaysIsPlannedWithAUsableGantt() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, chain(Limits.ACTIVITIES));
        assertThat(fixture.plan().network().finish()).isEqualTo(Limits.DAYS);
        Book book = new Book(fixture.bytes());
        assertThat(book.peek(ResultSheet.SCHEDULE.in(book).orElseThrow(), 5).columns(3))
                .hasSizeBetween(60, 100);
    }

    @Test
    void pastALimitItIsNamed() {
        assertThat(WorkbookFixture.of(folder, chain(Limits.ACTIVITIES + 1)).problems())
                .singleElement()
                .asString()
                .contains("the limit is 20,000");
        assertThat(WorkbookFixture.of(folder, Forms.SMALL)
                        .type("A", Field.DURATION, 4_999)
                        .problems())
                .singleElement()
                .asString()
                .contains("limit of 5,000 working days");
        String materials = IntStream.rangeClosed(0, Limits.MATERIALS)
                .mapToObj(m -> "M" + m + "|t|1|2|6")
                .collect(joining("\n"));
        assertThat(WorkbookFixture.of(folder, Forms.SMALL.with(TableKind.MATERIALS, materials))
                        .problems())
                .singleElement()
                .asString()
                .contains("the limit is 50");
    }

    @Test
    void aFileThatUnpacksToAnAbsurdSizeIsRefused() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
            ZipArchiveEntry entry = new ZipArchiveEntry("xl/sharedStrings.xml");
            entry.setMethod(ZipArchiveEntry.DEFLATED);
            entry.setSize(2_000_000_000L);
            entry.setCompressedSize(2);
            entry.setCrc(0);
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(new byte[] {3, 0}));
        }
        assertThat(new WorkbookFixture(folder.resolve("huge.xlsx"))
                        .write(out.toByteArray())
                        .problems())
                .singleElement()
                .asString()
                .contains("unpacks to more than 1 GB");
    }
}
