package dev.laydown.app.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.laydown.app.service.Outcome;
import dev.laydown.fixture.Desk;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.search.Monitor;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatcherTest {
    @TempDir
    Path root;

    private final InstantSource clock = mock(InstantSource.class);
    private final List<String> log = new ArrayList<>();
    private Instant now = Instant.now();
    private Path folder;
    private Desk desk;
    private Watcher watcher;

    @BeforeEach
    void start() throws IOException {
        when(clock.instant()).thenAnswer(unused -> now);
        folder = Files.createDirectory(root.resolve("Drop box"));
        desk = new Desk(folder.resolve("현장 계획 1.xlsx")).write(Template.bytes(Forms.SMALL));
        watcher = watcher(Desk.QUICK::planIfChanged);
    }

    private Watcher watcher(BiFunction<Path, Monitor, Outcome> planner) {
        return new Watcher(folder, planner, clock, log::add);
    }

    private void passes(int count) {
        for (int pass = 0; pass < count; pass++) {
            watcher.pass();
            now = now.plus(Watcher.SETTLING);
        }
    }

    private long plans() {
        return log.stream().filter(line -> line.contains(": Planned.")).count();
    }

    private Path notice() {
        return folder.resolve(desk.file().getFileName() + ".problems.txt");
    }

    @Test
    void plansOnceAndSkipsItsOwnFilesAndOtherPeoples() throws IOException {
        Files.write(folder.resolve("~$other.xlsx"), desk.bytes());
        Files.write(folder.resolve("other.xlsx.tmp"), desk.bytes());
        passes(6);
        assertThat(log).singleElement().asString().contains("현장 계획 1.xlsx: Planned. OK");
        assertThat(Files.readAllLines(folder.resolve(Journal.LOG))).isEqualTo(log);
    }

    @Test
    void waitsOutASlowCopy() {
        byte[] whole = desk.bytes();
        for (int part = 1; part <= 4; part++) {
            desk.write(Arrays.copyOf(whole, whole.length * part / 4));
            passes(1);
        }
        assertThat(log).isEmpty();
        passes(1);
        assertThat(plans()).isOne();
    }

    @Test
    void afterARestartItRedoesNothingUntilAnInputOrPoNumberChanges() {
        passes(2);
        watcher = watcher(Desk.QUICK::planIfChanged);
        desk.edit(book -> book.createSheet("Notes"));
        passes(3);
        assertThat(plans()).isOne();
        desk.edit(book -> Typist.placeOrders(book, 0));
        passes(5);
        assertThat(plans()).isEqualTo(2);
        desk.set(Setting.YARD_CAPACITY, 11);
        passes(5);
        assertThat(plans()).isEqualTo(3);
    }

    @Test
    void anOpenFileWaitsAndAnOldLockIsReported() throws IOException {
        Path lock = Files.createFile(folder.resolve("~$" + desk.file().getFileName()));
        passes(4);
        assertThat(log).singleElement().asString().contains("Open in Excel");
        now = now.plus(Watcher.OLD_LOCK);
        passes(2);
        assertThat(notice()).content(UTF_8).contains("a crash left");
        Files.delete(lock);
        passes(1);
        assertThat(plans()).isOne();
        assertThat(notice()).doesNotExist();
    }

    @Test
    void anEditDuringPlanningIsKeptAndThenPlanned() {
        AtomicBoolean edited = new AtomicBoolean();
        watcher = watcher((file, unused) -> Desk.QUICK.planIfChanged(file, new Monitor() {
            @Override
            public boolean cancelled() {
                if (!edited.getAndSet(true)) {
                    desk.set(Setting.PROJECT, "Edited");
                }
                return false;
            }
        }));
        passes(2);
        assertThat(plans()).isZero();
        passes(2);
        assertThat(desk.cells("Plan Summary")).containsEntry("A1", "Plan Summary: Edited");
    }

    @Test
    void aBadFileGetsANoteUntilItIsMendedAndStopsNoOther() {
        byte[] bad = desk.type("B", Field.DURATION, "soon").bytes();
        Desk.of(folder, Forms.SMALL);
        passes(4);
        assertThat(desk.bytes()).isEqualTo(bad);
        assertThat(notice()).content(UTF_8).contains("Activities!C5");
        assertThat(log).hasSize(2);
        desk.type("B", Field.DURATION, 4);
        passes(2);
        assertThat(notice()).doesNotExist();
        assertThat(plans()).isEqualTo(2);
    }

    @Test
    void twoWatchersNeverPlanTogether() {
        Watcher second = watcher(Desk.QUICK::planIfChanged);
        second.pass();
        List<Boolean> free = new ArrayList<>();
        watcher = watcher((file, monitor) -> {
            free.add(second.pass());
            return Desk.QUICK.planIfChanged(file, monitor);
        });
        passes(2);
        watcher = second;
        passes(3);
        assertThat(free).containsExactly(false);
        assertThat(plans()).isOne();
    }

    @Test
    void survivesTheFolderVanishing() throws IOException {
        Path away = Files.move(folder, root.resolve("away"));
        passes(3);
        assertThat(folder).doesNotExist();
        Files.move(away, folder);
        passes(2);
        assertThat(log).hasSize(3);
        assertThat(plans()).isOne();
    }

    @Test
    void stoppingDropsThePlanInHand() {
        byte[] before = desk.bytes();
        watcher = watcher((file, monitor) -> {
            watcher.stop();
            return Desk.QUICK.planIfChanged(file, monitor);
        });
        passes(2);
        assertThat(desk.bytes()).isEqualTo(before);
        assertThat(log).singleElement().asString().contains("stopped");
    }
}
