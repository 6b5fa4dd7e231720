package dev.laydown.exchange.export;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Note;
import dev.laydown.weekly.progress.Run;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The folder that an export goes to. A list in it holds, for each workbook, the name and checksum of each file that Laydown wrote there, and
 * no other file is ever replaced or deleted.
 */
public final class ExportFolder {
    static final String LIST = ".laydown-export";

    private static final String WORKBOOK = "workbook ";
    private static final String PROJECT = "project ";
    private static final String PLACE = "in ";
    private static final String RUN = "run ";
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
    private final Path workbook;
    private final String project;
    private final List<Run> history;

    ExportFolder(Path folder, Path workbook, String project, List<Run> history) {
        this.folder = folder;
        this.workbook = workbook;
        this.project = project;
        this.history = history;
    }

    /** What heads this workbook's part of the list. Its place is relative, so that both can be moved together. */
    private List<String> source() throws IOException {
        Path from = folder.toRealPath();
        Path home = requireNonNull(workbook.toRealPath().getParent());
        return Stream.of(
                        WORKBOOK + FileNames.of(workbook),
                        PLACE + (Objects.equals(from.getRoot(), home.getRoot()) ? from.relativize(home) : home),
                        PROJECT + project,
                        run(history.get(history.size() - 1)))
                .map(line -> line.replaceAll("\\R", " "))
                .toList();
    }

    private static String run(Run run) {
        return RUN + run.time() + " " + run.cost();
    }

    /** It is the same file; or the same project, saved under a new name since that export's plan. */
    private boolean isOwn(List<String> part, List<String> source) {
        boolean samePlace = part.contains(source.get(1)) || part.stream().noneMatch(line -> line.startsWith(PLACE));
        return (part.contains(source.get(0)) && samePlace)
                || (part.contains(source.get(2))
                        && history.stream().map(ExportFolder::run).anyMatch(part::contains));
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
        List<String> source = source();
        Set<String> wanted = files.stream().map(file -> key(file.name())).collect(Collectors.toSet());
        List<List<String>> parts = new ArrayList<>();
        for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
            if (parts.isEmpty() || line.startsWith(WORKBOOK)) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(line);
        }
        List<String> before = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (List<String> part : parts) {
            if (isOwn(part, source)) {
                part.stream().filter(line -> line.startsWith(FILE)).forEach(before::add);
                continue;
            }
            for (Outgoing file : files) {
                if (Files.exists(path(file.name()))
                        && part.stream().anyMatch(line -> line.startsWith(entryStart(file.name())))) {
                    throw new Blocked(
                            file.name() + " is there already, from the " + part.get(0)
                                    + " of another site or folder, so nothing was exported:",
                            "choose a folder for this workbook, or delete that file.");
                }
            }
            part.stream()
                    .filter(line -> wanted.stream().noneMatch(name -> line.startsWith(entryStart(name))))
                    .forEach(others::add);
        }
        List<Path> earlier = earlier(before, wanted);
        List<String> entries =
                files.stream().map(file -> entry(file.name(), file.bytes())).toList();

        // Should the run be cut off, the list knows both the old files and the new.
        Files.write(
                list,
                Stream.of(others, source, before, entries).flatMap(List::stream).toList());
        for (Path old : earlier) {
            Files.delete(old);
        }
        for (Outgoing file : files) {
            new SafeFile(path(file.name()), Optional.empty())
                    .save(out -> out.write(file.bytes()), unused -> {}, LocalDateTime.MIN);
        }
        Files.write(
                list, Stream.of(others, source, entries).flatMap(List::stream).toList());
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
