package dev.laydown.app.watch;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.exchange.schedulefile.ScheduleFormat;
import dev.laydown.model.Note;
import dev.laydown.xlsx.save.FileNames;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The schedules in a watched folder. Each refreshes the workbook of the same name. */
final class Schedules {
    private final Service service;
    private final Journal journal;
    private final Map<Path, Known> files = new HashMap<>();
    private final Set<Path> toldAlone = new HashSet<>();

    /** An XML file is looked into only when it changes. */
    private record Known(Sighting.Stamp stamp, boolean schedule) {}

    Schedules(Service service, Journal journal) {
        this.service = service;
        this.journal = journal;
    }

    /** Takes in the folder's files. Returns each workbook's schedule: the latest, if it has several. */
    Map<Path, Path> look(List<Path> all) {
        files.keySet().retainAll(new HashSet<>(all));
        toldAlone.retainAll(files.keySet());
        for (Path file : all) {
            if (ScheduleFormat.hasExtension(file) && !FileNames.of(file).matches("(?s)[~.].*")) {
                Sighting.Stamp.of(file)
                        .filter(stamp -> !files.containsKey(file)
                                || !files.get(file).stamp().equals(stamp))
                        .ifPresent(stamp -> files.put(file, new Known(stamp, ScheduleFormat.isSchedule(file))));
            }
        }
        Map<Path, Path> byWorkbook = new HashMap<>();
        files.entrySet().stream()
                .filter(file -> file.getValue().schedule())
                .sorted(Comparator.comparing((Map.Entry<Path, Known> file) ->
                                file.getValue().stamp().modified())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .forEach(schedule -> {
                    Optional<Path> workbook = workbookOf(schedule, all);
                    if (workbook.isPresent()) {
                        byWorkbook.put(workbook.get(), schedule);
                    } else if (toldAlone.add(schedule)) {
                        journal.log(
                                FileNames.of(schedule) + ": Not imported, as there is no " + FileNames.stem(schedule)
                                        + ".xlsx beside it. Give it its workbook's name, or drop it on Laydown's window to make one.");
                    }
                });
        return byWorkbook;
    }

    /** Names are compared as Windows does, without regard to case. */
    private static Optional<Path> workbookOf(Path schedule, List<Path> all) {
        String stem = FileNames.stem(schedule);
        return Stream.of(stem + ".xlsx", stem + ".xlsm")
                .flatMap(name -> all.stream().filter(file -> FileNames.of(file).equalsIgnoreCase(name)))
                .findFirst();
    }

    /** Empty if the workbook has had this schedule already. */
    Optional<Outcome> refresh(Path schedule, Path workbook) {
        Optional<Outcome> outcome = service.importIfNew(schedule, workbook);
        if (outcome.isEmpty() || outcome.get().succeeded()) {
            journal.withdraw(schedule);
        }
        outcome.ifPresent(known -> {
            if (known instanceof Outcome.Imported imported) {
                journal.log(FileNames.of(schedule) + ": " + imported.headline());
                imported.lines().forEach(line -> journal.log("  " + line));
                imported.report().remarks().forEach(note -> journal.log("  " + note));
            } else if (known instanceof Outcome.WhichProject) {
                journal.notice(
                        schedule,
                        known.headline(),
                        Stream.concat(
                                        known.notes().stream(),
                                        Stream.of(new Note(
                                                "To choose, drop the schedule on Laydown's window.",
                                                "The workbook will remember the choice.")))
                                .toList());
            } else {
                journal.notice(schedule, known.headline(), known.notes());
            }
        });
        return outcome;
    }
}
