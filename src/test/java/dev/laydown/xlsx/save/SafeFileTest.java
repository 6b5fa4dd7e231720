package dev.laydown.xlsx.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;

class SafeFileTest {
    private static final LocalDateTime NOW = LocalDateTime.parse("2027-03-01T09:00");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void start() throws IOException {
        file = Files.writeString(folder.resolve("site.xlsx"), "old");
    }

    private SafeFile target(Path path) throws IOException {
        return new SafeFile(path, Optional.of(Files.readAllBytes(path)));
    }

    private void save(Path path, String text) throws IOException {
        target(path).save(out -> out.write(text.getBytes(UTF_8)), unused -> {}, NOW);
    }

    private void fails(SaveFailure.Reason reason, SafeFile.Content content, String left) throws IOException {
        SafeFile target = target(file);
        assertThat(catchThrowableOfType(SaveFailure.class, () -> target.save(content, unused -> {}, NOW))
                        .reason())
                .isEqualTo(reason);
        assertThat(file).hasContent(left);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    private void needsPosix() {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    }

    @Test
    void keepsTheLastTenAndNobodyElses() throws IOException {
        Path other = Files.writeString(
                Files.createDirectory(folder.resolve(Backups.FOLDER)).resolve("site 2 2020-01-01 00.00.00.000.xlsx"),
                "other");
        for (int run = 1; run <= 12; run++) {
            target(file).save(out -> out.write(new byte[] {'0'}), unused -> {}, NOW.plusMinutes(run));
            Files.writeString(file, "v" + run);
        }
        List<String> kept = new ArrayList<>();
        try (Stream<Path> backups = Files.list(other.getParent())) {
            for (Path backup : backups.sorted().toList()) {
                kept.add(Files.readString(backup));
            }
        }
        assertThat(kept).containsExactly("other", "v2", "v3", "v4", "v5", "v6", "v7", "v8", "v9", "v10", "v11");
    }

    @Test
    void keepsPermissionsAndLinks() throws IOException {
        needsPosix();
        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-rw----");
        Files.setPosixFilePermissions(file, own);
        Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), file);
        save(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(Access.followed(Files.createSymbolicLink(folder.resolve("far.xlsx"), link.getFileName())))
                .isEqualTo(file);
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(own);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~$site.xlsx", ".~lock.site.xlsx#"})
    void leavesAFileThatIsOpenedMeanwhile(String lock) throws IOException {
        fails(SaveFailure.Reason.OPEN, out -> Files.createFile(folder.resolve(lock)), "old");
        assertThat(folder.resolve(Backups.FOLDER)).isEmptyDirectory();
    }

    @Test
    void leavesAFileThatIsEditedMeanwhile() throws IOException {
        fails(SaveFailure.Reason.CHANGED, out -> Files.writeString(file, "own"), "own");
    }

    @Test
    void aFullDiskLosesNothing() throws IOException {
        fails(
                SaveFailure.Reason.DISK_FULL,
                out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                },
                "old");
    }

    @Test
    void aReadOnlyFolderIsNamed() throws IOException {
        needsPosix();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        fails(SaveFailure.Reason.READ_ONLY, out -> out.write(1), "old");
    }

    @Test
    void whatFailsItsCheckIsNotMovedIn() throws IOException {
        SafeFile target = target(file);
        Consumer<byte[]> reject = saved -> {
            throw new IllegalStateException(new String(saved, UTF_8));
        };
        assertThatThrownBy(() -> target.save(out -> out.write('x'), reject, NOW))
                .hasMessage("x");
        assertThat(file).hasContent("old");
    }

    @Test
    void anAccessListIsSetOnlyWhereTheFolderDidNotGiveIt() throws IOException {
        AclEntry everyone = AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(() -> "Everyone")
                .build();
        AclEntry buyer =
                AclEntry.newBuilder(everyone).setPrincipal(() -> "Buyer").build();
        AclFileAttributeView old = mock(AclFileAttributeView.class);
        AclFileAttributeView fresh = mock(AclFileAttributeView.class);
        when(old.getAcl()).thenReturn(List.of(everyone)).thenReturn(List.of(buyer));
        when(fresh.getAcl()).thenReturn(List.of(everyone));
        Staging.copyAcl(old, fresh);
        verify(fresh, never()).setAcl(any());
        Staging.copyAcl(old, fresh);
        verify(fresh).setAcl(List.of(buyer));
    }

    @Test
    void savesOnAShareThatDeniesBeingWritable() throws IOException {
        try (MockedStatic<Files> share = mockStatic(Files.class, CALLS_REAL_METHODS)) {
            share.when(() -> Files.isWritable(file)).thenReturn(false);
            share.when(() -> Files.isWritable(folder)).thenReturn(false);
            save(file, "new");
        }
        assertThat(file).hasContent("new");
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }
}
