package dev.laydown.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.workbook.memory.MemoryFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    private WorkbookFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = WorkbookFixture.of(folder, Forms.SMALL);
    }

    private void refused(String words) {
        assertThat(fixture.problems()).singleElement().asString().contains(words);
    }

    @Test
    void emptyCutOffAndText() {
        fixture.write(Arrays.copyOf(fixture.bytes(), 3_000));
        refused("damaged or cut off");
        fixture.write(new byte[0]);
        refused("empty");
        fixture.write("ID,Duration\nA,2\n".getBytes(UTF_8));
        refused("CSV");
    }

    @Test
    void oldExcel() throws IOException {
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            old.write(fixture.file().toFile());
        }
        refused(".xls file");
    }

    @Test
    void encrypted() throws IOException, GeneralSecurityException {
        Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
        encryptor.confirmPassword("secret");
        try (POIFSFileSystem container = new POIFSFileSystem();
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            try (OutputStream data = encryptor.getDataStream(container)) {
                data.write(fixture.bytes());
            }
            container.writeFilesystem(out);
            fixture.write(out.toByteArray());
        }
        refused("encrypted");
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.xml, schemas.openxmlformats.org/spreadsheetml/2006/main, purl.oclc.org/ooxml/spreadsheetml/main, Strict",
        "_rels/.rels, workbook.xml, workbook.bin, .xlsb",
        "mimetype, '', application/vnd.oasis.opendocument.spreadsheet, .ods"
    })
    void otherZips(String part, String usual, String other, String words) {
        fixture.editPart(part, text -> text.replace(usual, other));
        refused(words);
    }

    @Test
    void lockedStructure() {
        fixture.edit(XSSFWorkbook::lockStructure);
        refused("Protect Workbook");
    }

    @Test
    void fromANewerRelease() {
        fixture.plan();
        fixture.edit(book -> Typist.put(Typist.at(book.getSheet("Laydown Data"), 1, 1), MemoryFormat.VERSION + 1));
        refused("newer Laydown");
    }
}
