package dev.laydown.app.desktop;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.formdev.flatlaf.FlatLightLaf;
import dev.laydown.app.Bills;
import dev.laydown.app.service.Service;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the real window. Without a display it is skipped, except in CI, which must have one. */
@Timeout(180)
class MainWindowTest {
    @TempDir
    Path folder;

    private final Shell shell = mock(Shell.class);
    private MainWindow window;
    private JFrame frame;

    private static <T> T onScreen(Callable<T> action) throws ExecutionException, InterruptedException {
        FutureTask<T> task = new FutureTask<>(action);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    private void open(Service service) throws ExecutionException, InterruptedException {
        assumeTrue(!GraphicsEnvironment.isHeadless() || System.getenv("CI") != null);
        when(shell.documents()).thenReturn(folder);
        frame = onScreen(() -> {
            FlatLightLaf.setup();
            window = new MainWindow(service, shell);
            return window.show(List.of());
        });
    }

    @AfterEach
    void close() throws InterruptedException {
        if (frame != null) {
            SwingUtilities.invokeLater(frame::dispose);
            window.awaitClose();
        }
    }

    private static Stream<Component> parts(Component part) {
        Stream<Component> inside = part instanceof Container container
                ? Arrays.stream(container.getComponents()).flatMap(MainWindowTest::parts)
                : Stream.empty();
        return Stream.concat(Stream.of(part), inside);
    }

    private static String text(Component part) {
        if (part instanceof JTable table) {
            int columns = table.getColumnCount();
            return IntStream.range(0, table.getRowCount() * columns)
                    .mapToObj(k -> table.getValueAt(k / columns, k % columns).toString())
                    .collect(joining("|"));
        }
        return part instanceof JLabel label
                ? label.getText()
                : part instanceof JTextComponent prose ? prose.getText() : "";
    }

    private void awaitText(String wanted) throws ExecutionException, InterruptedException {
        while (!onScreen(() -> parts(frame)
                .filter(Component::isShowing)
                .anyMatch(part -> String.valueOf(text(part)).contains(wanted)))) {
            Thread.sleep(20);
        }
    }

    private <T> T find(Class<T> kind) throws ExecutionException, InterruptedException {
        return onScreen(() -> parts(frame)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow());
    }

    private void press(String label) throws ExecutionException, InterruptedException {
        JButton button = onScreen(() -> parts(frame)
                .filter(part -> part instanceof JButton found && found.getText().startsWith(label))
                .map(JButton.class::cast)
                .findFirst()
                .orElseThrow());
        assertThat(button.getMnemonic()).isPositive();
        SwingUtilities.invokeLater(button::doClick);
    }

    private void choose(WorkbookFixture fixture) throws ExecutionException, InterruptedException {
        when(shell.chooseFiles(any())).thenReturn(List.of(fixture.file()));
        press("Choose workbook");
    }

    @Test
    void aDroppedFileEndsInItsResult() throws Exception {
        open(WorkbookFixture.QUICK);
        WorkbookFixture fixture = WorkbookFixture.of(folder, Rebar.FORM.with(Setting.ALLOW_FOR_SLIPS, "No"));
        Transferable files = mock(Transferable.class);
        when(files.isDataFlavorSupported(DataFlavor.javaFileListFlavor)).thenReturn(true);
        when(files.getTransferData(DataFlavor.javaFileListFlavor))
                .thenReturn(List.of(fixture.file().toFile()));
        assertThat(onScreen(
                        () -> frame.getTransferHandler().importData(new TransferHandler.TransferSupport(frame, files))))
                .isTrue();
        awaitText("OK, total cost $6,600 (optimal).");
        press("Open workbook");
        awaitText("15 t Rebar");
        verify(shell).open(frame, fixture.file());
        verify(shell).remember(fixture.file());
        assertThat(fixture.summary("Status")).isEqualTo("OK");
    }

    @Test
    void problemsAreListedAndRetryPlansTheMendedFile() throws Exception {
        open(WorkbookFixture.QUICK);
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL).type("B", Field.DURATION, "soon");
        choose(fixture);
        awaitText("Activities|C5|Duration");
        fixture.type("B", Field.DURATION, 4);
        press("Retry");
        awaitText("total cost 400");
    }

    @Test
    void anOpenFileCanBeSavedAsACopy() throws Exception {
        open(WorkbookFixture.QUICK);
        Files.createFile(folder.resolve("~$site.xlsx"));
        Path copy = folder.resolve("site planned.xlsx");
        when(shell.chooseNew(any(), any(), eq(copy))).thenReturn(Optional.of(copy));
        choose(WorkbookFixture.of(folder, Forms.SMALL));
        awaitText("Waiting for site.xlsx to be closed");
        press("Save a copy");
        awaitText("total cost 400");
        assertThat(new WorkbookFixture(copy).summary("Status")).isEqualTo("OK");
    }

    @Test
    void anOpenFileIsPlannedAsItIsOnceItIsClosed() throws Exception {
        open(WorkbookFixture.QUICK);
        Path lock = Files.createFile(folder.resolve("~$site.xlsx"));
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        choose(fixture);
        awaitText("Waiting for site.xlsx to be closed");
        fixture.type("C", Field.TOTAL, 14).type("C", Field.DURATION, 7);
        Files.delete(lock);
        awaitText("total cost 500");
        assertThat(fixture.summary("Total cost")).isEqualTo("500");
    }

    @Test
    void theChoiceOfMovesOverrulesTheWorkbookAndTheYardIsCharted() throws Exception {
        open(WorkbookFixture.QUICK);
        JComboBox<?> moves = find(JComboBox.class);
        SwingUtilities.invokeLater(() -> moves.setSelectedItem("None"));
        choose(WorkbookFixture.of(folder, Rebar.FORM.with(Setting.ALLOW_FOR_SLIPS, "Yes")));
        awaitText("Saved in site.xlsx");
        assertThat(new WorkbookFixture(folder.resolve("site.xlsx")).summary("Activities moved"))
                .isEqualTo("0");
        YardChart chart = find(YardChart.class);
        assertThat(onScreen(() -> chart.getToolTipText(new MouseEvent(chart, 0, 0, 0, 0, 0, 0, false))))
                .matches("day 0: \\d+ of 40, likely \\d+ to \\d+");
    }

    @Test
    void aScheduleAsksForItsWorkbookAndThenSaysWhatIsLeftToType() throws Exception {
        open(WorkbookFixture.QUICK);
        Path schedule = Files.writeString(folder.resolve("R&D.xml"), """
                <Project xmlns="http://schemas.microsoft.com/project">
                <StartDate>2027-03-01T08:00:00</StartDate>
                <Tasks><Task><UID>1</UID><ID>1</ID><Name>Dig</Name><OutlineLevel>1</OutlineLevel>
                <Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish>
                <Duration>PT16H0M0S</Duration></Task></Tasks>
                </Project>
                """);
        when(shell.chooseFiles(any())).thenReturn(List.of(schedule));
        press("Choose workbook");
        awaitText("Which workbook is R&D.xml for?");
        press("Make R&D.xlsx");
        awaitText("Imported into R&D.xlsx");
        awaitText("Yard capacity");
        assertThat(new WorkbookFixture(folder.resolve("R&D.xlsx")).cells("Activities"))
                .containsValue("Dig");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bill.csv", "bill.xlsx"})
    void aBillAsksForItsWorkbookAndOffersTheLastOne(String name) throws Exception {
        open(WorkbookFixture.QUICK);
        WorkbookFixture site = WorkbookFixture.of(folder, Forms.SMALL);
        choose(site);
        awaitText("Saved in site.xlsx");
        WorkbookFixture bill = Bills.blockwork(folder.resolve(name));
        byte[] before = bill.bytes();
        choose(bill);
        awaitText("Which workbook is " + name + " for?");
        press("Update site.xlsx");
        awaitText("Imported into site.xlsx");
        assertThat(site.cells("Bill")).containsValue("140 mm blockwork");
        assertThat(bill.bytes()).isEqualTo(before);
    }

    @Test
    void anUnknownColumnIsAnsweredFromAListAndThenCounts() throws Exception {
        open(WorkbookFixture.QUICK);
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL)
                .edit(book -> Typist.find(book.getSheet("Site Conditions"), "Lead time")
                        .setCellValue("WAIT_D"));
        choose(fixture);
        awaitText("The column \"WAIT_D\"");
        answer("Lead time");
        while (onScreen(() -> parts(frame).noneMatch(part -> Widgets.GREEN.equals(part.getForeground())))) {
            Thread.sleep(20);
        }
        assertThat(fixture.site().materials().get(0).leadTime()).isEqualTo(2);
        assertThat(fixture.cells("Columns")).containsValues("WAIT_D", "Lead time");
    }

    @Test
    void aRequiredColumnUnderAnUnknownNameCanBeAnsweredToo() throws Exception {
        open(WorkbookFixture.QUICK);
        choose(WorkbookFixture.of(folder, Forms.SMALL)
                .edit(book ->
                        Typist.find(book.getSheet("Activities"), "Duration").setCellValue("Kesto")));
        awaitText("site.xlsx was not planned");
        answer("Duration");
        awaitText("total cost 400");
    }

    private void answer(String choice) throws ExecutionException, InterruptedException {
        SwingUtilities.invokeLater(() -> parts(frame)
                .filter(JComboBox.class::isInstance)
                .forEach(list -> ((JComboBox<?>) list).setSelectedItem(choice)));
        press("Save answers");
    }

    private Color headlineColour() throws ExecutionException, InterruptedException {
        return onScreen(() -> parts(frame)
                .filter(part -> part instanceof JLabel label
                        && String.valueOf(label.getText()).startsWith("OK, "))
                .filter(Component::isShowing)
                .reduce((first, second) -> second)
                .orElseThrow()
                .getForeground());
    }

    @Test
    void aCancellationIsInViewAndNeverUnderAGreenOk() throws Exception {
        open(WorkbookFixture.QUICK);
        choose(WorkbookFixture.of(folder, Forms.SMALL).edit(book -> {
            Typist.set(book, Setting.YARD_CAPACITY, 40);
            Typist.type(book, "Steel", Field.STOCK, 30);
            Typist.listOrder(book, "Steel", 5, 6, "PO-7");
        }));
        awaitText("Cancel|");
        awaitText("PO-7|6 t Steel");
        assertThat(headlineColour()).isEqualTo(Widgets.AMBER);
    }

    @Test
    void anExportTellsItsFilesAndLeadsBackToThePlan() throws Exception {
        open(WorkbookFixture.QUICK);
        Path out = folder.resolve("site to send");
        when(shell.chooseExportFolder(any(), eq(out))).thenReturn(Optional.of(out));
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.START_DATE, "2027-03-01"));
        choose(fixture);
        awaitText("Saved in site.xlsx");
        press("Export");
        awaitText("Wrote 1 file");
        assertThat(out.resolve("Call-off for the supplier of Steel.xlsx")).exists();
        press("Back");
        awaitText("Saved in site.xlsx");
        fixture.type("C", Field.TOTAL, 14);
        press("Export");
        awaitText("has changed since it was planned");
    }

    @Test
    void aNameThatWasCutShortIsExplained() throws Exception {
        open(WorkbookFixture.QUICK);
        choose(new WorkbookFixture(folder.resolve("R")));
        awaitText("drop the file on this window");
        verify(shell, never()).remember(any());
    }

    @Test
    void cancelLeavesTheFileUntouched() throws Exception {
        open(new Service(
                new Choices(null, null, Choices.MOST_GENERATIONS, null, null, null, null, null, null, null),
                Effort.usual().times(10_000)));
        WorkbookFixture fixture = WorkbookFixture.of(folder, Rebar.tight(22));
        byte[] before = fixture.bytes();
        choose(fixture);
        awaitText("Best cost so far");
        press("Cancel");
        awaitText("Cancelled.");
        assertThat(fixture.bytes()).isEqualTo(before);
    }

    @Test
    void theSampleAndAWatchedFolderNeedNoOtherFile() throws Exception {
        open(WorkbookFixture.QUICK);
        press("Try the sample");
        awaitText("OK, haulage and holding $");
        WorkbookFixture.of(folder, Forms.SMALL);
        when(shell.chooseFolder(any())).thenReturn(Optional.of(folder));
        press("Watch a folder");
        awaitText("site.xlsx: Planned.");
    }
}
