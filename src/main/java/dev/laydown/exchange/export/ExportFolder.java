package dev.laydown.exchange.export;

import dev.laydown.model.Note;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The folder that an export goes to. A list in it holds the name and checksum of each file that Laydown wrote there, and
 * no other file is ever replaced or deleted.
 */
public final class ExportFolder {
    static final String LIST = ".laydown-export";

    private static final String WORKBOOK = "workbook ";
    private static final String PROJECT = "project ";
    private static final String FILE = "file ";

    /** Something of the user's is in the way, or the folder cannot be written. */
    public static final class Blocked extends RuntimeException {
        private final transient Note note;

        private Blocked(String what, String remedy) {
            super(what + " " + remedy);
            note = new Note(what, remedy);
        }

        public Note note() {
            return note;
        }
    }

    private final Path folder;
    private final List<String> source;

    ExportFolder(Path folder, String workbook, String project) {
        this.folder = folder;
        source = Stream.of(WORKBOOK + workbook, PROJECT + project)
                .map(line -> line.replaceAll("\\R", " "))
                .toList();
    }

    /** Names with one key are one file on Windows or macOS. */
    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
    }

    Path path(String name) {
        return FileNames.beside(folder.resolve(LIST), name);
    }

    /** Returns the names of the earlier files that have no successor, and so were deleted. */
    List<String> replaceWith(List<Outgoing> files) {
        try {
            return replace(files);
        } catch (IOException | UncheckedIOException e) {
            Blocked blocked = new Blocked(
                    "The folder " + folder + " could not be written:",
                    "check that you may write there and that the disk has room, and export again before you send anything.");
            blocked.initCause(e);
            throw blocked;
        }
    }

    private List<String> replace(List<Outgoing> files) throws IOException {
        Files.createDirectories(folder);
        Path list = folder.resolve(LIST);
        List<String> before = Files.exists(list) ? Files.readAllLines(list) : source;
        // A workbook is often saved under a new name each week, and its project may be renamed, but seldom both at
        // once.
        if (Collections.disjoint(before, source) && !before.isEmpty()) {
            throw new Blocked(
                    "The folder " + folder + " holds the export of another project:", "choose a folder for this one.");
        }
        Set<String> wanted = files.stream().map(file -> key(file.name())).collect(Collectors.toSet());
        List<Path> earlier = earlier(before, wanted);
        List<String> entries =
                files.stream().map(file -> entry(file.name(), file.bytes())).toList();

        // Should the run be cut off, the list knows both the old files and the new.
        Files.write(
                list,
                Stream.of(source, before, entries)
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
        for (Path old : earlier) {
            Files.delete(old);
        }
        for (Outgoing file : files) {
            new SafeFile(path(file.name()), Optional.empty())
                    .save(out -> out.write(file.bytes()), unused -> {}, LocalDateTime.MIN);
        }
        Files.write(list, Stream.concat(source.stream(), entries.stream()).toList());
        return earlier.stream()
                .map(FileNames::of)
                .filter(name -> !wanted.contains(key(name)))
                .toList();
    }

    /** The files that must go. Throws unless each is just as Laydown wrote it, and is free. */
    private List<Path> earlier(List<String> listed, Set<String> wanted) throws IOException {
        List<Path> earlier = new ArrayList<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.sorted().toList()) {
                String name = FileNames.of(file);
                boolean known = listed.stream().anyMatch(line -> line.startsWith(entryStart(name)));
                if (known || wanted.contains(key(name))) {
                    checkOurs(file, listed, known);
                    earlier.add(file);
                }
            }
        }
        return earlier;
    }

    private static void checkOurs(Path file, List<String> listed, boolean known) throws IOException {
        String name = FileNames.of(file);
        if (SafeFile.isOpen(file)) {
            throw new Blocked(name + " is open, so nothing was exported:", "close it and export again.");
        }
        if (!known || !Files.isRegularFile(file) || !listed.contains(entry(name, Files.readAllBytes(file)))) {
            throw new Blocked(
                    name
                            + (known
                                    ? " has been changed since Laydown wrote it"
                                    : " is there already and is not Laydown's")
                            + ", so nothing was exported:",
                    "move, rename or delete that file, or choose another folder.");
        }
    }

    private static String entryStart(String name) {
        return FILE + key(name) + "/";
    }

    private static String entry(String name, byte[] content) {
        return entryStart(name) + DigestUtils.sha256Hex(content);
    }
}
