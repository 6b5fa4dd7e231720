package dev.laydown.benchmark;

import dev.laydown.fixture.Generated;
import dev.laydown.fixture.WeeklyRun;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Status;
import dev.laydown.search.Effort;
import dev.laydown.workbook.layout.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Compares re-planning from the last plan with planning afresh each week, on projects whose weeks go wrong. */
final class WeeklyBenchmark {
    private static final int PROJECTS = 5;
    private static final int ACTIVITIES = 48;
    private static final int MATERIALS = 3;

    /** The share of the usual search, so that some 400 plans take minutes. */
    private static final double EFFORT = 0.1;

    /** What one project came to. */
    record Tally(int weeks, int changes, int notOk, int daysWaited, double spent) {}

    private WeeklyBenchmark() {}

    static void print(Path scratch) {
        System.out.println(
                "\n| Moves | Re-planning | Weeks | Deliveries changed per week | Weeks not OK | Days of work lost | Total cost |\n|---|---|--:|--:|--:|--:|--:|");
        print(scratch, "Cheapest");
        print(scratch, "Careful");
    }

    private static void print(Path scratch, String moves) {
        for (boolean steady : List.of(true, false)) {
            List<Tally> projects = IntStream.rangeClosed(1, PROJECTS)
                    .mapToObj(seed ->
                            run(scratch, seed, moves, steady, Effort.usual().times(EFFORT)))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.0f | %.1f | %.0f | %.0f | %,.0f |%n",
                    moves,
                    steady ? "From the last plan" : "Afresh each week",
                    sum(projects, Tally::weeks),
                    sum(projects, Tally::changes) / sum(projects, Tally::weeks),
                    sum(projects, Tally::notOk),
                    sum(projects, Tally::daysWaited),
                    sum(projects, Tally::spent));
        }
    }

    private static double sum(List<Tally> projects, ToDoubleFunction<Tally> figure) {
        return projects.stream().mapToDouble(figure).sum();
    }

    static Tally run(Path scratch, long seed, String moves, boolean steady, Effort effort) {
        WeeklyRun run = new WeeklyRun(
                WorkbookFixture.of(
                        scratch, Generated.project(seed, ACTIVITIES, MATERIALS).with(Setting.MOVES, moves)),
                effort,
                seed,
                steady);
        int weeks = 0;
        int changes = 0;
        int notOk = 0;
        while (!run.over()) {
            run.work();
            WeeklyRun.Week week = run.replan();
            weeks++;
            changes += week.changes();
            notOk += week.plan().status() == Status.OK ? 0 : 1;
        }
        return new Tally(weeks, changes, notOk, run.daysWaited(), run.spent());
    }
}
