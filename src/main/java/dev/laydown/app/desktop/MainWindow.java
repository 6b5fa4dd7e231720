package dev.laydown.app.desktop;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatLightLaf;
import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.model.Question;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.workbook.layout.Release;
import dev.laydown.workbook.template.Building;
import dev.laydown.workbook.template.Form;
import dev.laydown.xlsx.save.FileNames;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** The window: what to do along the top, the workbooks on the left, and the chosen one's result on the right. */
public final class MainWindow implements JobView.Actions {
    private final JFrame frame = new JFrame(Release.NAME);
    private final DefaultListModel<Job> listed = new DefaultListModel<>();
    private final JList<Job> list = new JList<>(listed);
    private final JobView view = new JobView(this);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final MovesChoice moves = new MovesChoice();
    private final Service service;
    private final Shell shell;
    private final Jobs jobs;
    private final WatchView watching;

    MainWindow(Service service, Shell shell) {
        this.shell = shell;
        jobs = new Jobs(this::refresh);
        this.service = service;
        watching = new WatchView(service);
    }

    /** Plans the files in the window, and returns once it is closed. Returns false if there is no display. */
    public static boolean showAndWait(List<Path> files) {
        return run(window -> window.show(files));
    }

    /** Opens the window with the reason why it was given no file, and returns once it is closed. */
    public static void explainAndWait(String reason) {
        run(window -> {
            window.show(List.of());
            window.view.welcome("The file was not planned", reason);
        });
    }

    private static boolean run(Consumer<MainWindow> show) {
        FutureTask<MainWindow> opening = new FutureTask<>(() -> {
            FlatLightLaf.setup();
            MainWindow window = new MainWindow(new Service(Choices.NONE, Effort.usual()), new SystemShell());
            show.accept(window);
            return window;
        });
        try {
            if (!hasDisplay()) {
                return false;
            }
            SwingUtilities.invokeLater(opening);
            opening.get().awaitClose();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            Service.fault(e)
                    .notes()
                    .forEach(note -> JOptionPane.showMessageDialog(null, "The window could not be opened. " + note));
        }
        return true;
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError e) {
            return false;
        }
    }

    JFrame show(List<Path> files) {
        JPanel bar = Widgets.row(List.of(
                Widgets.button("Choose &workbook, schedule or bill…", () -> takeAll(shell.chooseFiles(frame))),
                Widgets.button("&New workbook from template…", this::newWorkbook),
                Widgets.button("&Try the sample", this::trySample),
                Widgets.button(
                        "Watch a &folder…", () -> shell.chooseFolder(frame).ifPresent(watching::watch))));
        JPanel middle = new JPanel(new BorderLayout());
        middle.add(sidebar(), BorderLayout.WEST);
        middle.add(view);
        frame.setContentPane(Widgets.padded(Widgets.stack(bar, middle, watching), Widgets.GAP));
        frame.setTransferHandler(new DropHandler(this::takeAll));
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                closed.countDown();
            }
        });
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(screen.width, Widgets.scaled(1280)), Math.min(screen.height, Widgets.scaled(700)));
        frame.setMinimumSize(new Dimension(
                Math.min(screen.width, bar.getPreferredSize().width + Widgets.scaled(4 * Widgets.GAP)),
                Math.min(screen.height, Widgets.scaled(580))));
        frame.setLocationRelativeTo(null);
        view.welcome();
        shell.recent().forEach(file -> listed.addElement(new Job(file)));
        frame.setVisible(true);
        takeAll(files);
        return frame;
    }

    private JComponent sidebar() {
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        // Without a drop target of its own, a part passes dropped files on to the window.
        list.setDropTarget(null);
        list.setCellRenderer((unused, job, index, selected, focused) -> {
            JPanel entry = Widgets.padded(new JPanel(new GridLayout(2, 1)), 6);
            entry.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
            for (JLabel line : List.of(Widgets.label(job.name(), "semibold"), Widgets.label(job.state(), "small"))) {
                line.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
                entry.add(line);
            }
            entry.getAccessibleContext().setAccessibleName(job.toString());
            return entry;
        });
        list.addListSelectionListener(
                unused -> Optional.ofNullable(list.getSelectedValue()).ifPresent(view::show));
        JLabel title = Widgets.label("Recent files", "h4");
        title.setDisplayedMnemonic('l');
        title.setLabelFor(list);
        JScrollPane scroll = new JScrollPane(
                list, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scroll.setPreferredSize(new Dimension(Widgets.scaled(210), 0));
        return Widgets.stack(title, scroll, moves);
    }

    private void takeAll(List<Path> files) {
        files.forEach(this::take);
    }

    /** A schedule goes straight into the workbook of its name, if there is one. Otherwise the view asks, as it does for a bill. */
    @Override
    public void take(Path file) {
        if (!Files.isRegularFile(file)) {
            list.clearSelection();
            view.welcome(
                    Files.isDirectory(file) ? "That is a folder" : "The file was not found",
                    Files.isDirectory(file)
                            ? "Drop the workbooks that are in it, or choose Watch a folder."
                            : "There is no file " + file
                                    + ". If that name was cut short, drop the file on this window.");
            return;
        }
        Job job = select(file);
        if (!job.running()) {
            job.phase = Job.Phase.IDLE;
            job.startAfresh(Job.Kind.of(job.file));
            if (job.kind == Job.Kind.SCHEDULE) {
                job.target = Optional.of(Service.workbookFor(job.file)).filter(Files::exists);
            }
            refresh(job);
        }
        start(job);
    }

    private Job select(Path chosen) {
        Path file = chosen.toAbsolutePath().normalize();
        Job job = Collections.list(listed.elements()).stream()
                .filter(known -> known.file.equals(file))
                .findFirst()
                .orElseGet(() -> new Job(file));
        listed.removeElement(job);
        listed.add(0, job);
        list.setSelectedIndex(0);
        shell.remember(file);
        return job;
    }

    private void refresh(Job job) {
        list.repaint();
        if (job.equals(list.getSelectedValue())) {
            view.show(job);
        }
    }

    private void newWorkbook() {
        shell.chooseNew(frame, "New workbook from template", free(shell.documents(), "Site", ".xlsx"))
                .ifPresent(file -> jobs.create(select(file), Form.EMPTY, () -> open(file)));
    }

    private void trySample() {
        Job job = select(free(shell.documents(), "Laydown sample", ".xlsx"));
        jobs.create(job, Building.FORM, () -> start(job));
    }

    private static Path free(Path folder, String stem, String extension) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> folder.resolve(stem + (n == 1 ? "" : " " + n) + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void start(Job job) {
        (job.imports() ? job.target : Optional.of(job.file)).ifPresent(target -> start(job, target));
    }

    private void start(Job job, Path target) {
        jobs.start(job, target, List.of(), this::service);
    }

    private Service service() {
        return service.withMoves(moves.chosen());
    }

    @Override
    public void answer(Job job, List<Question.Answer> answers) {
        jobs.start(job, job.file, answers, this::service);
    }

    @Override
    public void export(Job job) {
        Path workbook = job.outcome.flatMap(MainWindow::saved).orElse(job.file);
        shell.chooseExportFolder(frame, FileNames.beside(workbook, FileNames.stem(workbook) + " to send"))
                .ifPresent(folder -> jobs.export(job, workbook, folder));
    }

    private static Optional<Path> saved(Outcome outcome) {
        return outcome instanceof Outcome.Planned planned ? Optional.of(planned.saved()) : Optional.empty();
    }

    @Override
    public Optional<Path> lastWorkbook() {
        return Collections.list(listed.elements()).stream()
                .filter(job -> job.outcome.isPresent())
                .flatMap(job -> job.target.filter(Files::exists).stream())
                .findFirst();
    }

    @Override
    public void cancel(Job job) {
        jobs.cancel(job);
    }

    @Override
    public void updateOther(Job job) {
        shell.chooseWorkbook(frame).ifPresent(workbook -> start(job, workbook));
    }

    @Override
    public void saveCopy(Job job) {
        shell.chooseNew(
                        frame,
                        "Save a copy with the plan",
                        free(
                                requireNonNull(job.file.getParent()),
                                FileNames.stem(job.file) + " planned",
                                FileNames.extension(job.file)))
                .ifPresent(copy -> start(job, copy));
    }

    @Override
    public void open(Path file) {
        shell.open(frame, file);
    }

    void awaitClose() throws InterruptedException {
        closed.await();
        jobs.close();
        watching.close();
    }
}
