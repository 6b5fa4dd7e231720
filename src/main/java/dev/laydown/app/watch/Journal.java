package dev.laydown.app.watch;

import static java.util.stream.Collectors.joining;

import dev.laydown.model.Note;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The folder's log, and the notes left beside workbooks that could not be planned. */
final class Journal {
    static final String LOG = "Laydown log.txt";

    private static final String NOTICE = ".problems.txt";
    private static final String SIGNATURE = "Laydown deletes this note once the workbook has been planned.";
    private static final long LONGEST_LOG = 2 << 20;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss  ", Locale.ROOT);

    private final Path folder;
    private final InstantSource clock;
    private final Consumer<String> listener;

    Journal(Path folder, InstantSource clock, Consumer<String> listener) {
        this.folder = folder;
        this.clock = clock;
        this.listener = listener;
    }

    /** A full log is set aside, in place of the one before it. */
    void log(String event) {
        String line = TIME.format(clock.instant().atZone(ZoneId.systemDefault())) + event;
        listener.accept(line);
        Path log = folder.resolve(LOG);
        try {
            if (Files.exists(log) && Files.size(log) > LONGEST_LOG) {
                Files.move(log, folder.resolve("Laydown log (older).txt"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(log, List.of(line), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException ignored) {
            // The folder is gone or read-only. The listener has been told.
        }
    }

    /** Leaves a note beside the workbook and logs that, unless the same note is there already. */
    void notice(Path workbook, String headline, List<Note> notes) {
        Path notice = noticeOf(workbook);
        List<String> lines = new ArrayList<>(List.of(FileNames.of(workbook) + ": " + headline, ""));
        notes.forEach(note -> lines.add(note.toString()));
        lines.addAll(List.of("", SIGNATURE));
        String told = " See " + FileNames.of(notice) + ".";
        try {
            if (Files.exists(notice) && Files.readAllLines(notice).equals(lines)) {
                return;
            }
            Files.write(notice, lines);
        } catch (IOException e) {
            told = notes.stream().map(Note::toString).collect(joining(" ", " ", ""));
        }
        log(lines.get(0) + told);
    }

    /** Deletes the workbook's note, if it has one and the note is ours. */
    void withdraw(Path workbook) {
        Path notice = noticeOf(workbook);
        try {
            if (Files.exists(notice) && Files.readAllLines(notice).contains(SIGNATURE)) {
                Files.delete(notice);
            }
        } catch (IOException ignored) {
            // It is open in an editor, and goes after the next plan.
        }
    }

    /** The workbook that a file would be the note of. */
    static Optional<Path> subjectOf(Path file) {
        String name = FileNames.of(file);
        return name.endsWith(NOTICE)
                ? Optional.of(FileNames.beside(file, name.substring(0, name.length() - NOTICE.length())))
                : Optional.empty();
    }

    private static Path noticeOf(Path workbook) {
        return FileNames.beside(workbook, FileNames.of(workbook) + NOTICE);
    }
}
