package dev.laydown.app.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;

/** What the window needs from the machine: dialogs, the list of recent files, and Excel. */
interface Shell {
    /** Workbooks to plan, and schedules and bills to import. */
    List<Path> chooseFiles(JFrame owner);

    /** The workbook that a schedule or a bill is to update. */
    Optional<Path> chooseWorkbook(JFrame owner);

    Optional<Path> chooseFolder(JFrame owner);

    /** The folder need not be there yet. */
    Optional<Path> chooseExportFolder(JFrame owner, Path suggestion);

    /** Asks for a file to write, and gives it the suggestion's extension. */
    Optional<Path> chooseNew(JFrame owner, String title, Path suggestion);

    /** Where new workbooks go unless the user chooses. */
    Path documents();

    /** The newest first. */
    List<Path> recent();

    void remember(Path file);

    /** Opens the workbook or folder in its program, without holding up the event thread. */
    void open(JFrame owner, Path file);
}
