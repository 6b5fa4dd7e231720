package dev.laydown.exchange.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.ProjectXml;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.fixture.Xer;
import dev.laydown.model.Activity;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;
import org.mpxj.reader.UniversalProjectReader;

/** Every site here has a pour that uses 5 t late, and early work that shares its truck by moving next to it. */
class MoveFilesTest {
    private static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 8, 0);

    @TempDir
    Path folder;

    private Outcome outcome;

    /** The drain's ID has a comma, which the workbook has to respell. */
    private static Xer depot(String... drain) {
        return new Xer()
                .task("A10", "Dig", "03-01", "03-16", 11)
                .task("A20", "Pour", "03-17", "03-17", 1)
                .after("A10", "FS", 0)
                .uses("Steel", 5)
                .task("A,30", "Drain", "03-01", "03-01", 1)
                .with("late_end_date=2027-03-16 17:00")
                .with(drain)
                .uses("Steel", 5)
                .task("A40", "Backfill", "03-02", "03-02", 1)
                .after("A,30", "FS", 0)
                .with("late_end_date=2027-03-17 17:00")
                .task("A50", "Roof", "03-18", "03-19", 2)
                .after("A20", "FS", 0)
                .after("A40", "FS", 0);
    }

    private Path clinic(String... drain) throws IOException {
        ProjectXml xml = new ProjectXml()
                .task(7, 1, "Dig", "03-01", "03-12", 80)
                .task(3, 1, "Pour", "03-15", "03-15", 8)
                .after(7)
                .uses("Steel", "t", 5)
                .task(12, 1, "Drain", "03-01", "03-01", 8)
                .uses("Steel", "t", 5);
        for (int k = 0; k < drain.length; k += 2) {
            xml.with(drain[k], drain[k + 1]);
        }
        xml.task(5, 1, "Roof", "03-16", "03-17", 16).after(3).after(12);
        // The fixture makes a resource for each use, and both are to use the first. MPXJ alone reads no fractions of a
        // second.
        return Files.writeString(
                folder.resolve("site.xml"),
                xml.text().replace("<ResourceUID>2<", "<ResourceUID>1<").replace(":00.000", ":00"));
    }

    /** A holding cost makes it dear to keep the pour's steel from the first day. */
    private Plan planAndExport(Path schedule) {
        WorkbookFixture fixture = new WorkbookFixture(folder.resolve("site.xlsx"));
        Importing.into(fixture, schedule);
        fixture.edit(Importing::typeConditions)
                .set(Setting.MOVES, "Cheapest")
                .set(Setting.ALLOW_FOR_SLIPS, "No")
                .type("Steel", Field.HOLDING_COST, 5);

        return planAndExport(fixture);
    }

    private Plan planAndExport(WorkbookFixture fixture) {
        Plan plan = fixture.plan();
        assertThat(plan.activitiesMoved()).as("%s", fixture.cells("Activities")).isPositive();
        outcome = Service.export(fixture.file(), folder);
        assertThat(outcome).isInstanceOf(Outcome.Exported.class);
        return plan;
    }

    private List<List<String>> p6Rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Row row : new WorkbookFixture(folder.resolve(SchedulerFormats.P6_FILE))
                .open()
                .getSheet("TASK")) {
            rows.add(StreamSupport.stream(row.spliterator(), false)
                    .map(Typist::shown)
                    .toList());
        }
        return rows;
    }

    private String guide() throws IOException {
        return Files.readString(folder.resolve(MoveFiles.GUIDE));
    }

    private static ProjectFile read(Path schedule) throws MPXJException {
        return new UniversalProjectReader().read(schedule.toFile());
    }

    private static void assertSameStarts(ProjectFile project, Plan plan) {
        for (int i = 0; i < plan.slots().size(); i++) {
            Activity activity = plan.site().activities().get(i);
            Task task = project.getTasks().stream()
                    .filter(one -> activity.name().equals(one.getName()))
                    .findFirst()
                    .orElseThrow();
            assertThat(plan.slots().get(i).startDate(plan.site(), activity))
                    .as(activity.name())
                    .contains(task.getEarlyStart().toLocalDate());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void p6sConstraintsGiveLaydownsStarts(boolean hasDeadline) throws Exception {
        Path schedule = (hasDeadline ? depot("cstr_type=CS_MEOB", "cstr_date=2027-03-18 17:00") : depot())
                .write(folder.resolve("site.xer"));
        Plan plan = planAndExport(schedule);
        ProjectFile project = read(schedule);
        List<List<String>> rows = p6Rows();
        assertThat(rows.get(0))
                .startsWith("task_code", "cstr_type", "cstr_date")
                .hasSize(hasDeadline ? 5 : 3);
        assertThat(new WorkbookFixture(folder.resolve(SchedulerFormats.P6_FILE))
                        .cells("USERDATA")
                        .get("A3"))
                .contains("DateFormat=dd/mm/yyyy");
        Map<String, ConstraintType> types = Map.of(
                "Start On or After",
                ConstraintType.START_NO_EARLIER_THAN,
                "Finish On or Before",
                ConstraintType.FINISH_NO_LATER_THAN);
        DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm", Locale.ROOT);
        for (List<String> row : rows.subList(2, rows.size())) {
            Task task = project.getTasks().stream()
                    .filter(one -> row.get(0).equals(one.getActivityID()))
                    .findFirst()
                    .orElseThrow();
            // MPXJ's forward pass heeds only the primary constraint, so a pair is applied the other way round.
            task.setConstraintType(types.get(row.get(row.size() - 2)));
            task.setConstraintDate(LocalDateTime.parse(row.get(row.size() - 1), format));
            if (row.size() > 3) {
                task.setSecondaryConstraintType(types.get(row.get(1)));
                task.setSecondaryConstraintDate(LocalDateTime.parse(row.get(2), format));
            }
        }
        new PrimaveraScheduler().schedule(project, START);
        assertSameStarts(project, plan);
        assertThat(rows.get(2))
                .startsWith(
                        hasDeadline
                                ? new String[] {"A,30", "Finish On or Before", "18/03/2027 17:00", "Start On or After"}
                                : new String[] {"A,30", "Start On or After"});
        assertThat(outcome.notes()).isEmpty();
        assertThat(folder.resolve(SchedulerFormats.PROJECT_FILE)).doesNotExist();
    }

    @Test
    void projectsConstraintsGiveLaydownsStarts() throws Exception {
        Path schedule = clinic();
        Plan plan = planAndExport(schedule);
        ProjectFile project = read(schedule);
        List<String> lines = Files.readAllLines(folder.resolve(SchedulerFormats.PROJECT_FILE));
        assertThat(lines).hasSize(2).startsWith("Unique ID,Constraint Type,Constraint Date");
        String[] cells = lines.get(1).split(",", -1);
        assertThat(cells).startsWith("12", "Start No Earlier Than");
        Task task = project.getTaskByUniqueID(Integer.valueOf(cells[0]));
        task.setConstraintType(ConstraintType.START_NO_EARLIER_THAN);
        task.setConstraintDate(LocalDateTime.parse(cells[2].replace(' ', 'T')));
        // MPXJ asks for what MS Project itself always writes.
        project.getTasks().forEach(one -> one.setActualDuration(Duration.getInstance(0, TimeUnit.DAYS)));
        project.getTasks().forEach(one -> one.setRemainingDuration(one.getDuration()));
        new MicrosoftScheduler().schedule(project, START);
        assertSameStarts(project, plan);
    }

    @Test
    void aConstraintThatIsThereIsListedAndNotReplaced() throws IOException {
        planAndExport(depot("cstr_type=CS_MSOA", "cstr_date=2027-03-01 08:00").write(folder.resolve("site.xer")));
        assertThat(p6Rows()).map(row -> row.get(0)).containsExactly("task_code", "Activity ID", "A40");
        assertThat(guide())
                .containsPattern("by hand:\\s+A,30 Drain: start on or after .* 2027. It has a constraint already");
        assertThat(outcome.notes().toString()).contains("1 move could not be sent");
    }

    @Test
    void projectHasNoSecondConstraint() throws IOException {
        planAndExport(clinic("ConstraintType", "7", "ConstraintDate", "2027-03-16T17:00:00"));
        assertThat(folder.resolve(SchedulerFormats.PROJECT_FILE)).doesNotExist();
        assertThat(guide()).contains("12 Drain", "It has a constraint already");
    }

    @Test
    void aTypedScheduleGoesByItsOwnIdsAndSaysSo() throws IOException {
        Form form = Forms.SMALL
                .with(Setting.START_DATE, "2027-03-01")
                .with(Setting.MOVES, "Cheapest")
                .with(
                        TableKind.MATERIALS,
                        List.of(Field.MATERIAL, Field.UNIT, Field.MAXIMUM, Field.HOLDING_COST),
                        "Steel | t | 10 | 5")
                .with(TableKind.TRUCKS, "Steel | 10 | 100")
                .with(TableKind.ACTIVITIES, "1 | Dig | 10\n2 | Pour | 1 | 1\n3 | Drain | 1")
                .with(TableKind.QUANTITIES, "2 | Steel | 5\n3 | Steel | 5");
        WorkbookFixture fixture = WorkbookFixture.of(folder, form);
        planAndExport(fixture);
        assertThat(p6Rows()).last().isEqualTo(List.of("3", "Start On or After", "15/03/2027 00:00"));
        assertThat(folder.resolve(SchedulerFormats.PROJECT_FILE))
                .content()
                .contains("3,Start No Earlier Than,2027-03-15 00:00");
        assertThat(outcome.notes().toString()).contains("the workbook's own IDs");

        planAndExport(fixture.type("3", Field.NOT_BEFORE, LocalDate.of(2027, 3, 3)));
        assertThat(guide()).contains("3 Drain: start on or after Mon 15 Mar 2027. It has a date of its own");
        assertThat(folder.resolve(SchedulerFormats.P6_FILE)).doesNotExist();
    }
}
