package dev.laydown.xlsx.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The last ten versions of a workbook, in a folder beside it. */
public final class Backups {
    public static final String FOLDER = "Laydown backups";

    private static final int KEPT = 10;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(" yyyy-MM-dd HH.mm.ss.SSS", Locale.ROOT);

    private final Path file;
    private final Path folder;
    private final String stem;
    private final String extension;

    Backups(Path file) {
        this.file = file;
        folder = file.resolveSibling(FOLDER);
        extension = FileNames.extension(file);
        stem = FileNames.stem(file);
    }

    /** Without a time, it is the one backup that is kept of runs that change nothing. */
    Path add(byte[] bytes, Optional<LocalDateTime> now) throws IOException {
        Files.createDirectories(folder);
        Function<String, Path> named =
                mark -> FileNames.beside(folder.resolve(requireNonNull(file.getFileName())), stem + mark + extension);
        Path backup = now.stream()
                .flatMap(first -> Stream.iterate(first, time -> time.plus(1, ChronoUnit.MILLIS)))
                .map(time -> named.apply(STAMP.format(time)))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseGet(() -> named.apply(" (planned again)"));
        try (Staging staging = new Staging(folder, file)) {
            staging.write(out -> out.write(bytes));
            staging.moveTo(backup, () -> {});
        }
        return backup;
    }

    /** Deletes only this workbook's own backups, and never the newest, whatever the clock has done. */
    void prune(Path newest) {
        Pattern own = Pattern.compile(Pattern.quote(stem) + " \\d{4}-\\d\\d-\\d\\d \\d\\d\\.\\d\\d\\.\\d\\d\\.\\d{3}"
                + Pattern.quote(extension));
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> old = all.filter(path -> own.matcher(FileNames.of(path)).matches() && !path.equals(newest))
                    .sorted(Comparator.reverseOrder())
                    .skip(KEPT - 1)
                    .toList();
            for (Path path : old) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException ignored) {
            // The plan is saved. A backup too many goes with the next run.
        }
    }
}
