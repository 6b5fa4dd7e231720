package dev.laydown.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.laydown.app.Bills;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.fixture.Xer;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object... args) {
        return Cli.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                unused -> false);
    }

    @Test
    void jsonKeepsItsFieldsAndOptionsOverruleTheWorkbook() {
        WorkbookFixture fixture = WorkbookFixture.of(
                folder, Rebar.FORM.with(Setting.METHOD, "best").with(Setting.SEED, "5"));
        assertThat(run(
                        "--json",
                        "--method",
                        "published",
                        "--population",
                        "6",
                        "--generations",
                        "20",
                        "--crossover-rate",
                        "100%",
                        "--mutation-rate",
                        "0.002",
                        fixture.file()))
                .isZero();
        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertThat(json.keySet()).contains("file", "result", "exitCode", "plan", "problems", "warnings");
        JsonObject plan = json.getAsJsonObject("plan");
        assertThat(plan.keySet())
                .contains(
                        "status",
                        "totalCost",
                        "baselineCost",
                        "baselineStatus",
                        "saving",
                        "savingFromMoves",
                        "lowerBound",
                        "optimal",
                        "finishDay",
                        "finishDate",
                        "activitiesMoved",
                        "currency",
                        "method",
                        "seed",
                        "savedIn",
                        "backup",
                        "orders");
        assertThat(plan.getAsJsonArray("orders").get(0).getAsJsonObject().keySet())
                .contains(
                        "material", "quantity", "unit", "orderDay", "orderDate", "deliveryDay", "deliveryDate", "cost");
        assertThat(Stream.of("method", "seed", "baselineCost")
                        .map(name -> plan.get(name).getAsString()))
                .containsExactly("published", "5", "7700");
        assertThat(fixture.column("Fitness", "Generation")).hasSize(21);
    }

    @Test
    void problemsGoToStandardErrorAndStopNoOtherFile() {
        WorkbookFixture bad = new WorkbookFixture(folder.resolve("bad.xlsx"))
                .write(Template.bytes(Forms.SMALL))
                .type("B", Field.DURATION, "soon");
        WorkbookFixture good = WorkbookFixture.of(folder, Forms.SMALL);
        assertThat(run(bad.file(), good.file())).isEqualTo(3);
        assertThat(err.toString())
                .contains("Activities!C5: Duration \"soon\" is not a number.")
                .doesNotContain("Exception");
        assertThat(out.toString()).contains("OK, total cost 400").doesNotContain("bad.xlsx");
    }

    @Test
    void aShortageIsPlannedAndExitsFour() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.YARD_CAPACITY, "1"));
        assertThat(run("plan", fixture.file())).isEqualTo(4);
        assertThat(fixture.summary("Status")).isEqualTo("Shortage");
    }

    @Test
    void anOpenWorkbookExitsFiveButOutputStillWorks() throws IOException {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        byte[] before = fixture.bytes();
        Files.createFile(folder.resolve("~$site.xlsx"));
        assertThat(run(fixture.file())).isEqualTo(5);
        assertThat(err.toString()).contains("open in Excel", "--output");
        assertThat(run(fixture.file(), "--output", folder.resolve("copy.xlsx"))).isZero();
        assertThat(new WorkbookFixture(folder.resolve("copy.xlsx")).summary("Status"))
                .isEqualTo("OK");
        assertThat(fixture.bytes()).isEqualTo(before);
    }

    @Test
    void checkWritesNothingAndTemplateOverwritesNothing() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        byte[] before = fixture.bytes();
        assertThat(run("check", fixture.file())).isZero();
        assertThat(run("template", fixture.file())).isEqualTo(5);
        assertThat(fixture.bytes()).isEqualTo(before);
        assertThat(run("template", folder.resolve("new.xlsx"))).isZero();
        assertThat(run("check", folder.resolve("new.xlsx"))).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--threads=0",
                "--method=fast",
                "--mutation-rate=2",
                "--time-limit=NaN",
                "--output=plan.xlsm",
                "--nonsense"
            })
    void wrongUsageExitsTwo(String option) {
        assertThat(run(option, WorkbookFixture.of(folder, Forms.SMALL).file())).isEqualTo(2);
        assertThat(err.toString()).contains(option.split("=", 2)[0], "--help");
    }

    @Test
    void theProgressBarClearsItself() {
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), true)) {
            bar.progress(0.5, 7_700);
        }
        assertThat(err.toString()).matches("\r\\[#{15}-{15}]  50 %  best so far 7,700\r\r +\r");
    }

    @Test
    void importAsksWhichProjectAndRemembersTheAnswer() throws IOException {
        Path schedule = Xer.depot()
                .project("PIER", "Ferry pier")
                .task("P1", "Piles", "03-01", "03-02", 2)
                .write(folder.resolve("both.xer"));
        Path workbook = folder.resolve("pier.xlsx");
        assertThat(run("import", schedule, workbook)).isEqualTo(2);
        assertThat(err.toString())
                .contains("\"DEPOT\": Bus depot, 4 activities", "\"PIER\": Ferry pier, 1 activity", "--project");
        assertThat(run("import", schedule, workbook, "--project", "Tunnel")).isEqualTo(2);
        assertThat(workbook).doesNotExist();
        assertThat(run("import", schedule, workbook, "--project", "ferry pier")).isZero();
        assertThat(err.toString()).contains("Still to type");

        out.getBuffer().setLength(0);
        assertThat(run("import", "--json", schedule, workbook)).isZero();
        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertThat(json.get("result").getAsString()).isEqualTo("imported");
        assertThat(json.get("problems").toString()).contains("Yard capacity");
        assertThat(new WorkbookFixture(workbook).column("Activities", "ID")).containsExactly("P1");
    }

    @Test
    void importNeverWritesOverWhatIsNoWorkbookOrIsOpen() throws IOException {
        Path schedule = Xer.depot().write(folder.resolve("site.xer"));
        WorkbookFixture fixture = WorkbookFixture.of(folder, Form.EMPTY);
        Path letter = Files.writeString(folder.resolve("letter.xlsx"), "Dear Sir");
        assertThat(run("import", fixture.file(), schedule)).isEqualTo(2);
        assertThat(run("import", schedule, folder.resolve("new.txt"))).isEqualTo(2);
        assertThat(run("import", schedule, letter)).isEqualTo(3);
        Files.createFile(folder.resolve("~$site.xlsx"));
        assertThat(run("import", schedule, fixture.file())).isEqualTo(5);
        assertThat(run(schedule)).isEqualTo(3);
        assertThat(err.toString()).contains("To make a workbook from this schedule");
        assertThat(letter).hasContent("Dear Sir");
        assertThat(Files.readString(schedule)).isEqualTo(Xer.depot().text());
    }

    @Test
    void importTakesABillAndNeverWritesIntoIt() throws IOException {
        WorkbookFixture bill = Bills.blockwork(folder.resolve("bill.xlsx"));
        byte[] before = bill.bytes();
        WorkbookFixture site = WorkbookFixture.of(folder, Forms.SMALL);
        assertThat(run(bill.file())).isEqualTo(3);
        assertThat(err.toString()).contains("To make a workbook from this bill", "bill plan.xlsx");
        assertThat(run("import", bill.file(), site.file(), "--project", "Pier")).isEqualTo(2);
        assertThat(run("import", bill.file(), site.file())).isZero();
        assertThat(site.cells("Bill")).containsValue("140 mm blockwork");
        assertThat(run("import", site.file(), bill.file())).isEqualTo(2);
        assertThat(bill.bytes()).isEqualTo(before);
    }

    @Test
    void exportListsItsFilesInJson() {
        WorkbookFixture site = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.START_DATE, "2027-03-01"));
        Path sent = folder.resolve("week 1").resolve("sent");
        assertThat(run("export", site.file(), sent)).isEqualTo(3);
        site.plan();
        assertThat(run("export", site.file(), site.file())).isEqualTo(2);
        assertThat(run("export", "--json", site.file(), sent)).isZero();
        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertThat(json.get("result").getAsString()).isEqualTo("exported");
        assertThat(Path.of(json.get("files").getAsString())).hasParentRaw(sent).exists();
    }

    @Test
    void checkSaysWhichColumnsWereReadAsWhat() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL).edit(book -> {
            Typist.find(book.getSheet("Activities"), "Duration").setCellValue("Original duration");
            Typist.find(book.getSheet("Activities"), "Name").setCellValue("Foreman");
        });
        assertThat(run("check", fixture.file())).isZero();
        assertThat(out.toString()).contains("\"Original duration\" as Duration", "passed over \"Foreman\"");
    }

    /** A class loader that lacks MPXJ stands for a run that never loads it. */
    @Test
    void anImportedWorkbookIsPlannedAndWatchedWithoutMpxj() throws Exception {
        WorkbookFixture fixture = new WorkbookFixture(folder.resolve("site.xlsx"));
        Importing.into(fixture, Xer.depot().write(folder.resolve("site.xer")));
        fixture.edit(Importing::typeConditions);
        List<URL> rest = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!Path.of(entry).getFileName().toString().startsWith("mpxj")) {
                rest.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(rest.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(loader.getResource("org/mpxj/Task.class")).isNull();
            Predicate<List<Path>> noWindow = unused -> false;
            Object code = loader.loadClass(Cli.class.getName())
                    .getMethod("run", String[].class, PrintWriter.class, PrintWriter.class, Predicate.class)
                    .invoke(
                            null,
                            new String[] {"watch", "--once", folder.toString()},
                            new PrintWriter(out),
                            new PrintWriter(err),
                            noWindow);
            assertThat(code).as("%s", out).isEqualTo(0);
        }
        assertThat(out.toString()).contains("Planned. OK");
    }
}
