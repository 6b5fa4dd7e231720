package dev.laydown.exchange.schedulefile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.ProjectXml;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.fixture.Xer;
import dev.laydown.model.Limits;
import dev.laydown.workbook.template.Template;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadScheduleTest {
    private static final String XML =
            new ProjectXml().task(1, 1, "Dig", "03-01", "03-02", 16).text();

    @TempDir
    Path folder;

    private String refusal(Path schedule) throws IOException {
        Path output = Files.createTempDirectory(folder, "output");
        Outcome outcome = WorkbookFixture.QUICK.importSchedule(schedule, output.resolve("site.xlsx"), Optional.empty());
        assertThat(outcome).as("%s", outcome.notes()).isInstanceOf(Outcome.Refused.class);
        assertThat(output).isEmptyDirectory();
        assertThat(outcome.notes()).hasSize(1);
        return outcome.notes().get(0).toString();
    }

    private String refusal(byte[] bytes) throws IOException {
        return refusal(Files.write(folder.resolve("schedule"), bytes));
    }

    private String refusal(String text) throws IOException {
        return refusal(text.getBytes(UTF_8));
    }

    @Test
    void anEmptyFileOrProjectIsRefused() throws IOException {
        assertThat(refusal("")).contains("is empty");
        assertThat(refusal(new Xer().text())).contains("no activity");
        assertThat(refusal(new ProjectXml().text())).contains("no activity");
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() throws IOException {
        for (String text : List.of(Xer.depot().text(), XML)) {
            for (int tenths = 1; tenths < 10; tenths++) {
                assertThat(refusal(text.substring(0, text.length() * tenths / 10)))
                        .contains("cut off");
            }
        }
        String xer = Xer.depot().text();
        assertThat(refusal(xer.substring(0, xer.indexOf("%T\tTASKPRED")))).contains("cut off");
    }

    @Test
    void otherKindsOfFileAreToldApart() throws IOException {
        byte[] noise = new byte[4_000];
        new Random(1).nextBytes(noise);
        assertThat(refusal(noise)).contains("encrypted");
        assertThat(refusal(Template.bytes(Forms.SMALL))).contains("This is a workbook");
        assertThat(refusal("SQLite format 3")).contains("Asta");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(noise), "EncryptedPackage");
            container.writeFilesystem(out);
        }
        assertThat(refusal(out.toByteArray())).contains("encrypted");
        assertThat(refusal(Arrays.copyOf(out.toByteArray(), 600))).contains("cut off");
    }

    @Test
    void anOversizedFileIsRefusedUnread() throws IOException {
        Path huge = Xer.depot().write(folder.resolve("huge.xer"));
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(101L << 20);
        }
        assertThat(refusal(huge)).contains("over 100 MB");
        Xer many = new Xer();
        IntStream.rangeClosed(0, Limits.ACTIVITIES).forEach(k -> many.task("A" + k, "Work", "03-01", "03-01", 1));
        assertThat(refusal(many.text())).contains("20,001 activities");
    }

    @Test
    void anEntityNeverReadsAnotherFileHoweverItsDoctypeIsHidden() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private words");
        String doctype = "<!DOCTYPE Project [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>";
        String body = XML.substring(XML.indexOf("<Project")).replace("Dig", "&other;");
        for (byte[] bytes : List.of(
                (doctype + body).getBytes(UTF_8),
                (doctype + body).getBytes(UTF_16),
                (doctype.replace("DOCTYPE", "DOC\u0001TYPE") + body).getBytes(UTF_8),
                ("<!-- http://schemas.microsoft.com/project" + " ".repeat(20_000) + "-->" + doctype + body)
                        .getBytes(UTF_8),
                (doctype + "<APIBusinessObjects><Project><Name>&other;</Name></Project></APIBusinessObjects>")
                        .getBytes(UTF_8))) {
            assertThat(refusal(bytes)).contains("DOCTYPE").doesNotContain("private");
        }
    }

    @Test
    void aSubprojectIsNamedAndNeverOpened() throws IOException {
        Path other = new ProjectXml()
                .task(1, 1, "Private work", "03-01", "03-02", 16)
                .write(folder.resolve("other.xml"));
        Path master = new ProjectXml()
                .task(1, 1, "Dig", "03-01", "03-02", 16)
                .task(2, 1, "Annex", "03-01", "03-02", 16)
                .with("IsSubproject", 1)
                .with("SubprojectName", other)
                .write(folder.resolve("master.xml"));
        WorkbookFixture workbook = new WorkbookFixture(folder.resolve("site.xlsx"));
        assertThat(Importing.told(Importing.into(workbook, master))).contains("other files were left out: 2.");
        assertThat(workbook.column("Activities", "Name")).containsExactly("Dig");
    }
}
