package dev.laydown.xlsx.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A file to save into, and what it held when the run began. */
public final class SafeFile {
    private static final long SPARE_BYTES = 1 << 20;

    /** Writes the new file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path file;
    private final Path folder;
    private final Optional<byte[]> before;

    /** {@code before} is empty for a file that does not exist yet. A link is followed, so that it stays a link. */
    public SafeFile(Path path, Optional<byte[]> before) {
        this.before = before;
        if (before.isPresent() && !Files.exists(path)) {
            throw changed();
        }
        file = before.isPresent() ? Access.real(path) : path.toAbsolutePath();
        folder = requireNonNull(file.getParent());
    }

    /** The lock file by which Excel or LibreOffice marks the workbook as open. */
    public static Optional<Path> lock(Path file) {
        return Stream.of("~$" + FileNames.of(file), ".~lock." + FileNames.of(file) + "#")
                .map(name -> FileNames.beside(file, name))
                .filter(Files::exists)
                .findFirst();
    }

    /** Whether a lock file marks the workbook as open, or another program holds it. */
    public static boolean isOpen(Path file) {
        return lock(file).isPresent() || Access.held(file);
    }

    /** Throws what saving would, so that nobody waits for a plan that cannot be kept. */
    public void checkWritable() {
        lock(file).ifPresent(lock -> {
            throw new SaveFailure(
                    SaveFailure.Reason.OPEN,
                    FileNames.of(file) + " is open in "
                            + (lock.getFileName().toString().startsWith("~") ? "Excel" : "LibreOffice") + ":",
                    "close it and try again. If nobody has it open, delete the hidden file " + FileNames.of(lock)
                            + " beside it.");
        });
        if (!Files.isDirectory(folder)) {
            throw new SaveFailure(
                    SaveFailure.Reason.OTHER,
                    "The folder " + folder + " does not exist:",
                    "create it, or save somewhere else.");
        }
        if (Access.readOnly(folder)) {
            throw SaveFailure.readOnlyFolder(folder);
        }
        if (Files.exists(file) && Access.readOnly(file)) {
            throw new SaveFailure(
                    SaveFailure.Reason.READ_ONLY,
                    FileNames.of(file) + " is read-only:",
                    "clear that in its Properties, or plan a copy.");
        }
    }

    /**
     * Saves, or throws with the file as it was.
     *
     * @param check is given the bytes as read back from the disk, and throws to reject them
     * @return the backup, if there was a file to back up
     */
    public Optional<Path> save(Content content, Consumer<byte[]> check, LocalDateTime now) {
        return save(content, check, Optional.of(now));
    }

    /** As {@link #save}, for a run that changes no input. Its backup replaces that of the last such run, and pushes out no other. */
    public Optional<Path> saveAgain(Content content, Consumer<byte[]> check) {
        return save(content, check, Optional.empty());
    }

    private Optional<Path> save(Content content, Consumer<byte[]> check, Optional<LocalDateTime> now) {
        checkWritable();
        Optional<Path> backup = Optional.empty();
        Backups backups = new Backups(file);
        try (Staging staging = new Staging(folder, file)) {
            staging.write(content);
            check.accept(staging.read());
            if (before.isPresent()) {
                backup = Optional.of(backups.add(before.get(), now));
            }
            replace(staging, backup);
        } catch (IOException e) {
            throw SaveFailure.of(
                    e,
                    folder,
                    SPARE_BYTES + 2L * before.map(bytes -> bytes.length).orElse(0));
        }
        backup.filter(unused -> now.isPresent()).ifPresent(backups::prune);
        return backup;
    }

    private void replace(Staging staging, Optional<Path> backup) throws IOException {
        boolean moved = false;
        try {
            staging.moveTo(file, this::checkUntouched);
            moved = true;
        } catch (FileSystemException e) {
            if (!(e instanceof AccessDeniedException) && !Access.held(file)) {
                throw e;
            }
            throw new SaveFailure(
                    SaveFailure.Reason.OPEN,
                    FileNames.of(file) + " is in use by another program:",
                    "close it and try again.");
        } finally {
            if (!moved && backup.isPresent() && untouched()) {
                Files.deleteIfExists(backup.get());
            }
        }
    }

    private void checkUntouched() {
        checkWritable();
        if (!untouched()) {
            throw changed();
        }
    }

    private boolean untouched() {
        try {
            return before.isEmpty()
                    ? !Files.exists(file)
                    : Files.size(file) == before.get().length && Arrays.equals(Files.readAllBytes(file), before.get());
        } catch (IOException e) {
            return false;
        }
    }

    private static SaveFailure changed() {
        return new SaveFailure(
                SaveFailure.Reason.CHANGED,
                "The file was changed or moved meanwhile, so nothing was saved:",
                "try again.");
    }

    /** Whether the file held just this when the run began. */
    public boolean holds(byte[] bytes) {
        return before.filter(held -> Arrays.equals(held, bytes)).isPresent();
    }
}
