package dev.laydown.xlsx.save;

import dev.laydown.model.Note;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The plan could not be saved. The file has not been touched. */
public final class SaveFailure extends RuntimeException {
    /** What stood in the way. */
    public enum Reason {
        OPEN,
        CHANGED,
        READ_ONLY,
        DISK_FULL,
        OTHER
    }

    private final Reason reason;
    private final transient Note note;

    SaveFailure(Reason reason, String what, String remedy) {
        super(what + " " + remedy);
        this.reason = reason;
        note = new Note(what, remedy);
    }

    public static SaveFailure exists(Path file) {
        return new SaveFailure(
                Reason.OTHER, file + " is there already, and was left as it is:", "choose another name.");
    }

    static SaveFailure readOnlyFolder(Path folder) {
        return new SaveFailure(
                Reason.READ_ONLY,
                "The folder " + folder + " is read-only:",
                "copy the workbook to a folder that you can write to, and plan it there.");
    }

    static boolean isDenial(IOException cause) {
        return cause instanceof AccessDeniedException
                || String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("read-only");
    }

    /** The system says why in its own language, so a full disk is also told by its free space. */
    static SaveFailure of(IOException cause, Path folder, long needed) {
        String text = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
        SaveFailure failure;
        if (isDenial(cause)) {
            failure = readOnlyFolder(folder);
        } else if (text.matches("(?s).*(no space|not enough space|quota).*")
                || (Files.isDirectory(folder) && folder.toFile().getUsableSpace() < needed)) {
            failure = new SaveFailure(Reason.DISK_FULL, "The disk is full:", "free some space and try again.");
        } else {
            failure = new SaveFailure(
                    Reason.OTHER,
                    "The file could not be written (" + cause.getMessage() + "):",
                    "check that its folder can be reached, and try again.");
        }
        failure.initCause(cause);
        return failure;
    }

    public Reason reason() {
        return reason;
    }

    public Note note() {
        return note;
    }
}
