package dev.laydown.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adding sheets to a workbook whose tabs are Second, Mine and First. */
class RevisionTest {
    private WorkbookFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = new WorkbookFixture(folder.resolve("site.xlsx")).write(Poi.alone(() -> {
            XSSFWorkbook book = new XSSFWorkbook();
            Stream.of("Second", "Mine", "First").forEach(book::createSheet);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }));
    }

    /** Each of these is written with its first row as its print area. */
    private List<String> tabsAfterWriting(String... names) {
        Book book = new Book(fixture.bytes());
        fixture.write(Poi.alone(() -> {
            List<NewSheet> sheets = new ArrayList<>();
            for (String name : names) {
                sheets.add(new NewSheet(
                        new FrameBuilder(name).build(),
                        0,
                        row -> new NewSheet.Row(List.of(), 0),
                        List.of(new NewSheet.Range("_xlnm.Print_Area", name + "!$A$1:$C$1", false)),
                        book.tabs().stream()
                                .filter(tab -> tab.name().equals(name))
                                .findFirst(),
                        false));
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new Revision(book, sheets).writeTo(out);
            return out.toByteArray();
        }));
        return StreamSupport.stream(fixture.open().spliterator(), false)
                .map(Sheet::getSheetName)
                .toList();
    }

    @Test
    void tabsStayWhereTheyWereDragged() {
        assertThat(tabsAfterWriting("First", "Second")).containsExactly("Second", "Mine", "First");
    }

    @Test
    void aNewTabPutsThemInOrderAndTheirNamesFollow() {
        assertThat(tabsAfterWriting("Fresh", "First", "Second")).containsExactly("Fresh", "Mine", "First", "Second");
        XSSFWorkbook book = fixture.open();
        assertThat(book.getActiveSheetIndex()).isZero();
        assertThat(book.getPrintArea(0)).startsWith("Fresh!");
        assertThat(book.getPrintArea(3)).startsWith("Second!");
    }

    @Test
    void missingStylesGetTheUsualName() throws IOException {
        fixture.editPart("xl/_rels/workbook.xml.rels", xml -> xml.replaceAll("<Relationship [^>]*styles[^>]*>", ""));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> part : fixture.parts().entrySet()) {
                if (!part.getKey().contains("styles")) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue());
                }
            }
        }
        fixture.write(out.toByteArray());
        tabsAfterWriting("Fresh");
        assertThat(fixture.parts()).containsKey("xl/styles.xml");
    }
}
