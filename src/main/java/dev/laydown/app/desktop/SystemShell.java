package dev.laydown.app.desktop;

import dev.laydown.exchange.schedulefile.ScheduleFormat;
import dev.laydown.xlsx.save.FileNames;
import java.awt.Desktop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.filechooser.FileSystemView;

/** The real machine. */
final class SystemShell implements Shell {
    private static final int RECENT = 8;

    private final Preferences preferences = Preferences.userRoot().node("dev/laydown");

    @Override
    public List<Path> chooseFiles(JFrame owner) {
        JFileChooser chooser = chooser("Choose workbooks to plan, or a schedule or a bill to import");
        chooser.setMultiSelectionEnabled(true);
        chooser.setFileFilter(new FileNameExtensionFilter(
                "Workbooks, bills, and Primavera and MS Project schedules",
                Stream.concat(Stream.of("xlsx", "xlsm", "csv", "tsv"), ScheduleFormat.EXTENSIONS.stream())
                        .toArray(String[]::new)));
        return chooser.showDialog(owner, "Choose") == JFileChooser.APPROVE_OPTION
                ? Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList()
                : List.of();
    }

    @Override
    public Optional<Path> chooseWorkbook(JFrame owner) {
        JFileChooser chooser = chooser("Choose the workbook to update");
        chooser.setFileFilter(new FileNameExtensionFilter("Excel workbooks", "xlsx", "xlsm"));
        return chosen(chooser, chooser.showDialog(owner, "Update"));
    }

    @Override
    public Optional<Path> chooseFolder(JFrame owner) {
        JFileChooser chooser = chooser("Choose a folder. Every workbook in it will be planned.");
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return chosen(chooser, chooser.showDialog(owner, "Watch"));
    }

    @Override
    public Optional<Path> chooseExportFolder(JFrame owner, Path suggestion) {
        JFileChooser chooser = chooser("Choose a folder for the call-offs and the moves");
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        chooser.setSelectedFile(suggestion.toFile());
        return chosen(chooser, chooser.showDialog(owner, "Export"));
    }

    @Override
    public Optional<Path> chooseNew(JFrame owner, String title, Path suggestion) {
        JFileChooser chooser = chooser(title);
        chooser.setSelectedFile(suggestion.toFile());
        String extension = FileNames.extension(suggestion);
        while (true) {
            Optional<Path> file = chosen(chooser, chooser.showSaveDialog(owner))
                    .map(typed -> FileNames.extension(typed).equalsIgnoreCase(extension)
                            ? typed
                            : typed.resolveSibling(typed.getFileName() + extension));
            if (file.filter(Files::exists).isEmpty()) {
                return file;
            }
            JOptionPane.showMessageDialog(owner, "A file of that name is there already. Choose another name.");
        }
    }

    private JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(recent().stream()
                .findFirst()
                .map(Path::getParent)
                .orElseGet(this::documents)
                .toFile());
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static Optional<Path> chosen(JFileChooser chooser, int answer) {
        return answer == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    @Override
    public Path documents() {
        return FileSystemView.getFileSystemView().getDefaultDirectory().toPath();
    }

    @Override
    public List<Path> recent() {
        return IntStream.range(0, RECENT)
                .mapToObj(k -> preferences.get("recent" + k, ""))
                .filter(name -> !name.isEmpty())
                .flatMap(SystemShell::spelt)
                .toList();
    }

    /** A name that was remembered under one locale may be beyond another. */
    private static Stream<Path> spelt(String name) {
        try {
            return Stream.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }

    @Override
    public void remember(Path file) {
        List<Path> files = Stream.concat(Stream.of(file), recent().stream())
                .distinct()
                .limit(RECENT)
                .toList();
        IntStream.range(0, files.size())
                .forEach(k -> preferences.put("recent" + k, files.get(k).toString()));
    }

    @Override
    public void open(JFrame owner, Path file) {
        new Thread(() -> {
                    try {
                        Desktop.getDesktop().open(file.toFile());
                    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
                        SwingUtilities.invokeLater(() -> JOptionPane.showMessageDialog(
                                owner, "It could not be opened from here. Open it yourself:\n" + file));
                    }
                })
                .start();
    }
}
