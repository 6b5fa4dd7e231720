package dev.laydown.exchange.export;

import dev.laydown.exchange.refresh.ImportedSchedule;
import dev.laydown.exchange.refresh.ImportedSchedule.Scheduler;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.Site;
import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The scheduler's files: the constraints to import, and a page on how, with the moves that are left to make by hand. */
final class MoveFiles {
    static final String GUIDE = "Moves - read me.txt";

    private static final int MOST_NAMED = 10;

    private final List<Move> moves;
    private final Site typed;
    private final Optional<ImportedSchedule> imported;
    private final List<Outgoing> files = new ArrayList<>();
    private final List<String> guide = new ArrayList<>();
    private final Set<String> byHand = new LinkedHashSet<>();
    private final List<Note> warnings = new ArrayList<>();

    /** {@code typed} is the site as the workbook gives it. */
    MoveFiles(List<Move> moves, Site typed, Optional<ImportedSchedule> imported) {
        this.moves = moves;
        this.typed = typed;
        this.imported = imported;
        if (moves.isEmpty()) {
            return;
        }
        String project = typed.labels().project();
        guide.add("Moves for the scheduler" + (project.isEmpty() ? "" : ": " + project));
        guide.add("");
        guide.add("The plan moves " + English.count(moves.size(), "activity")
                + " within float. The sheet Moved Work says why.");
        guide.add(
                "These files have not been tried in P6 or MS Project themselves. Import into a copy of the schedule first.");
        imported.map(known -> List.of(known.scheduler()))
                .orElseGet(this::possibleSchedulers)
                .forEach(this::add);
        addPauses();
        if (imported.isEmpty() && !files.isEmpty()) {
            warnings.add(new Note(
                    "The moves bear the workbook's own IDs, as Laydown has no record of a schedule file.",
                    "Have the scheduler check them first, as " + GUIDE + " says."));
        }
        if (!byHand.isEmpty()) {
            warnings.add(new Note(
                    English.count(byHand.size(), "move") + " could not be sent: "
                            + English.some(List.copyOf(byHand), MOST_NAMED) + ".",
                    GUIDE + " says why, and what to enter by hand."));
        }
        files.add(Outgoing.ofText(GUIDE, "every move, and how to import them.", guide));
    }

    boolean isEmpty() {
        return moves.isEmpty();
    }

    List<Outgoing> files() {
        return files;
    }

    List<Note> warnings() {
        return warnings;
    }

    private List<Scheduler> possibleSchedulers() {
        guide.add("");
        guide.add(
                "Laydown has no record of a schedule file, so these are the workbook's own IDs, and it knows no constraint");
        guide.add("but those in the workbook. Check that each activity below has that ID, and has no constraint yet.");
        if (typed.activities().stream().allMatch(activity -> activity.id().matches("[0-9]{1,9}"))) {
            guide.add("In MS Project it must be the Unique ID, and not the row number that is called ID.");
            return List.of(Scheduler.values());
        }
        guide.add("There is no file for MS Project, whose Unique IDs are whole numbers, as these are not.");
        return List.of(Scheduler.PRIMAVERA);
    }

    private void add(Scheduler scheduler) {
        List<Sending.Constrain> constraints = new ArrayList<>();
        List<String> sent = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (Move move : moves.stream().filter(one -> one.start().isPresent()).toList()) {
            Sending sending = imported.map(known -> Sending.ofImported(move, known))
                    .orElseGet(() -> Sending.ofTyped(move, typed.activities().get(move.index()), scheduler));
            CalendarDay start = move.start().orElseThrow();
            String line = name(move) + ": start on or after "
                    + start.date().map(Labels::date).orElseGet(start::text) + ".";
            if (sending instanceof Sending.Constrain constraint) {
                constraints.add(constraint);
                sent.add(line + (constraint.beside().isPresent() ? " This is its secondary constraint." : ""));
            } else if (sending instanceof Sending.Obstacle obstacle) {
                byHand.add(move.activity().id());
                left.add(line + " " + why(obstacle));
            }
        }
        boolean p6 = scheduler == Scheduler.PRIMAVERA;
        if (!constraints.isEmpty()) {
            files.add(p6 ? SchedulerFormats.forP6(constraints) : SchedulerFormats.forProject(constraints));
            section(p6 ? "In P6" : "In MS Project", p6 ? p6Steps() : projectSteps());
            section("That sets", sent);
        }
        section(
                "Not sent" + (imported.isPresent() ? "" : p6 ? " to P6" : " to MS Project") + ": enter these by hand",
                left);
    }

    private void addPauses() {
        List<Move> paused = moves.stream().filter(Move::paused).toList();
        paused.forEach(move -> byHand.add(move.activity().id()));
        section(
                "Not sent: the plan pauses these, which no constraint can say. Moved Work gives the days",
                paused.stream().map(this::name).toList());
    }

    /** By the ID that the scheduler knows. */
    private String name(Move move) {
        String id = move.activity().id();
        return (imported.flatMap(known -> known.origin(id))
                                .map(origin -> origin.schedulerId())
                                .orElse(id) + " " + move.activity().name())
                .strip();
    }

    private void section(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            guide.addAll(List.of("", title + ":"));
            lines.forEach(line -> guide.add("  " + line));
        }
    }

    private List<String> p6Steps() {
        return List.of(
                "1. Open "
                        + imported.map(known -> "the project " + known.project())
                                .orElse("the project") + ". In any other, an unknown ID would make a new activity.",
                "2. Choose File, Import, Spreadsheet, and \"" + SchedulerFormats.P6_FILE
                        + "\". An older P6 needs it saved as .xls first.",
                "3. Tick Activities, and choose Update Existing Project.",
                "4. Schedule (F9), and compare the starts with those below.");
    }

    private static List<String> projectSteps() {
        return List.of(
                "1. Open the schedule. Choose File, Open, the type CSV, and \"" + SchedulerFormats.PROJECT_FILE + "\".",
                "2. Choose New map, Merge the data into the active project, Tasks, Import includes headers, and the comma.",
                "3. Map the three fields to those of the same names. Select Unique ID, and press Set Merge Key.",
                "4. Finish, and compare the starts with those below.");
    }

    private static String why(Sending.Obstacle obstacle) {
        return switch (obstacle) {
            case NO_DATES -> "The workbook has no Start date, so there is no date to send.";
            case NOT_IN_SCHEDULE -> "It was not in the schedule that was last imported.";
            case CONSTRAINED -> "It has a constraint already, which Laydown never replaces.";
            case MAY_BE_CONSTRAINED -> "It has a date of its own in the workbook, so it may have a constraint already.";
            case MANUAL -> "It is scheduled manually, and so heeds no constraint.";
            case EXPECTED_FINISH -> "It has an Expected Finish, which would shorten it. Move or clear that too.";
            case LEVELING_DELAY -> "It has a Leveling Delay, which would be added to the new start. Clear that first.";
            case FINISH_MILESTONE ->
                "P6 takes no start constraint on a finish milestone. Its links may move it anyway.";
        };
    }
}
