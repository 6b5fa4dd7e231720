package dev.laydown.xlsx.save;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** What the file system will allow. Shares and Windows answer some questions wrongly, so a doubt is settled by trying. */
final class Access {
    private static final int MOST_LINKS = 40;

    private Access() {}

    /** The file that a link leads to, under the name that it has on the disk. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            // Windows refuses under any folder that cannot be listed, as the top of a share often cannot.
            return followed(path);
        }
    }

    static Path followed(Path path) {
        Path file = path.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
                file = file.resolveSibling(Files.readSymbolicLink(file));
            }
        } catch (IOException e) {
            throw SaveFailure.of(e, file, 0);
        }
        return file;
    }

    /** For a file or a folder. {@code isWritable} is false on some shares that can be written to (JDK-8154915). */
    static boolean readOnly(Path path) {
        return meantForNobody(path) || (!Files.isWritable(path) && refusesWriting(path));
    }

    /** An administrator could write anyway, but should not where nobody is meant to. */
    private static boolean meantForNobody(Path path) {
        try {
            return Files.getPosixFilePermissions(path).stream()
                    .noneMatch(bit -> bit.name().endsWith("WRITE"));
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static boolean refusesWriting(Path path) {
        try {
            if (Files.isDirectory(path)) {
                Files.delete(Staging.create(path));
            } else {
                openToWrite(path);
            }
            return false;
        } catch (IOException e) {
            return SaveFailure.isDenial(e);
        }
    }

    /** Whether another program has the file open and lets nobody else write to it, as happens only on Windows. */
    static boolean held(Path file) {
        try {
            openToWrite(file);
            return false;
        } catch (IOException e) {
            // A sharing violation has no exception of its own, and its text is in the system's language.
            return e.getClass() == FileSystemException.class && Files.isRegularFile(file) && !SaveFailure.isDenial(e);
        }
    }

    /** It changes nothing, not even the file's time. */
    private static void openToWrite(Path file) throws IOException {
        Files.newByteChannel(file, StandardOpenOption.WRITE).close();
    }
}
