package dev.laydown.xlsx.save;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** A temporary file beside its target, deleted unless it is moved into place. */
final class Staging implements AutoCloseable {
    private static final String PREFIX = ".laydown-";
    private static final String SUFFIX = ".tmp";
    private static final Duration ABANDONED = Duration.ofHours(1);
    private static final int TRIES = 6;

    private final Path file;

    /** The file takes the permissions of {@code like}, if that exists, before anything is written to it. */
    Staging(Path folder, Path like) throws IOException {
        sweep(folder);
        file = create(folder);
        if (Files.exists(like)) {
            copyPermissions(like);
        }
    }

    /** An empty file with a name of its own, which watchers pass over. */
    static Path create(Path folder) throws IOException {
        return Files.createFile(folder.resolve(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX));
    }

    /** Clears what a killed run left behind. */
    private static void sweep(Path folder) {
        try (DirectoryStream<Path> left = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
            for (Path old : left) {
                if (Files.getLastModifiedTime(old)
                        .toInstant()
                        .isBefore(Instant.now().minus(ABANDONED))) {
                    Files.deleteIfExists(old);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // Litter is no reason not to save.
        }
    }

    private void copyPermissions(Path like) {
        try {
            PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
            if (posix != null) {
                PosixFileAttributes wanted = Files.readAttributes(like, PosixFileAttributes.class);
                posix.setPermissions(wanted.permissions());
                posix.setGroup(wanted.group());
                posix.setOwner(wanted.owner());
            } else if (acl != null) {
                copyAcl(Files.getFileAttributeView(like, AclFileAttributeView.class), acl);
            }
        } catch (IOException | UnsupportedOperationException ignored) {
            // Only an administrator can give a file away, and some shares keep no permissions at all.
        }
    }

    /** Setting a list makes its inherited entries explicit, so one that the folder has given already is left alone. */
    static void copyAcl(AclFileAttributeView from, AclFileAttributeView to) throws IOException {
        List<AclEntry> wanted = from.getAcl();
        if (!Set.copyOf(wanted).equals(Set.copyOf(to.getAcl()))) {
            to.setAcl(wanted);
        }
    }

    /** Returns once the disk has it. */
    void write(SafeFile.Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    byte[] read() throws IOException {
        return Files.readAllBytes(file);
    }

    /**
     * Atomic, with no fallback: a plain move deletes the target first. On Windows a virus scanner or sync client may
     * hold the target for a moment, so it tries a few times, and runs {@code guard} before each.
     */
    void moveTo(Path target, Runnable guard) throws IOException {
        for (int attempt = 1; ; attempt++) {
            guard.run();
            try {
                Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                if (attempt == TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(Duration.ofMillis(100L * attempt).toNanos());
            }
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
