package dev.laydown.weekly.progress;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a workbook remembers: a plan for each recent status date, and the history of its runs.
 *
 * @param plans in the order that they were made, so that the last one before a date is the one to go on from
 * @param latest the index of the plan that the result sheets show
 * @param history oldest first
 * @param lastId the number of the latest Order ID that was issued
 */
public record Memory(List<SavedPlan> plans, int latest, List<Run> history, int lastId) {
    public static final Memory NONE = new Memory(List.of(), 0, List.of(), 0);

    public static final int MOST_PLANS = 6;
    public static final int MOST_RUNS = 300;

    /** Last week's, this week's and one with a mistyped date are kept, however large they are. */
    private static final int FEWEST_PLANS = 3;

    private static final int MOST_ROWS = 12_000;

    public Optional<SavedPlan> shown() {
        return plans.isEmpty() ? Optional.empty() : Optional.of(plans.get(latest));
    }

    /** Without the last plan, if that had too early a date and the request is again just what it was before. */
    Memory withoutMistypedDate(PlanRequest request) {
        int before = plans.size() - 2;
        boolean mistyped = before >= 0
                && latest == before + 1
                && compare(plans.get(latest), request.site()) < 0
                && plans.get(latest).run().statusDate().isPresent()
                && !plans.get(latest).edited()
                && plans.get(before).madeFrom(request);
        return mistyped ? new Memory(plans.subList(0, latest), before, history, lastId) : this;
    }

    /** The run that made the plan on the result sheets. */
    public Run run() {
        return shown().orElseThrow().run();
    }

    /**
     * The plan that progress is measured from: that of the status date before. Failing that it is the first plan of
     * this date, unless that very run is being repeated.
     */
    Optional<SavedPlan> previous(PlanRequest request) {
        Site site = request.site();
        return last(site, order -> order < 0)
                .or(() -> plans.stream()
                        .filter(plan ->
                                compare(plan, site) == 0 && site.statusDate().isPresent())
                        .findFirst()
                        .filter(plan -> plan.run().decision() != Run.Decision.AFRESH || !plan.madeFrom(request)));
    }

    /** The plan of this same status date, unless it stems from a date that was mistyped weeks ago. */
    Optional<SavedPlan> current(PlanRequest request) {
        if (request.site().statusDate().isEmpty()) {
            // Until the buyer has committed to something, the same inputs give the same plan whatever was tried before.
            return shown().filter(plan -> plan.run().statusDate().isEmpty())
                    .filter(plan -> !request.placed().isEmpty()
                            || plan.lines().stream().anyMatch(line -> line.stage() == Stage.FIRM));
        }
        int before =
                last(request.site(), order -> order < 0).map(plans::indexOf).orElse(-1);
        return last(request.site(), order -> order == 0)
                .filter(plan -> plans.lastIndexOf(plan) > before || plan.madeFrom(request));
    }

    private Optional<SavedPlan> last(Site site, IntPredicate order) {
        return plans.stream()
                .filter(plan -> site.statusDate().isPresent() && order.test(compare(plan, site)))
                .reduce((first, second) -> second);
    }

    private static int compare(SavedPlan plan, Site site) {
        return Integer.compare(
                plan.statusDay(site.calendar()), site.statusDate().orElse(Integer.MIN_VALUE));
    }

    /** With the plan made for the request in place of its status date's last one. Plans of later dates stay, in case this date is mistyped. */
    public Memory with(PlanRequest request, SavedPlan plan) {
        Site site = request.site();
        Optional<SavedPlan> previous = previous(request);
        List<SavedPlan> kept = new ArrayList<>(plans);
        kept.removeIf(old -> compare(old, site) == 0 && !previous.equals(Optional.of(old)));
        kept.add(position(kept, site), plan);
        while (kept.size() > MOST_PLANS
                || (kept.size() > FEWEST_PLANS
                        && kept.stream().mapToInt(SavedPlan::rows).sum() > MOST_ROWS)) {
            kept.remove(kept.stream()
                    .filter(old -> !old.equals(plan) && !previous.equals(Optional.of(old)))
                    .findFirst()
                    .orElseThrow());
        }
        return new Memory(kept, kept.lastIndexOf(plan), history(plan.run()), lastId);
    }

    /** An earlier status date supersedes one later plan, but not several: it is then more likely mistyped itself. */
    private int position(List<SavedPlan> kept, Site site) {
        int at = kept.size();
        while (at > 0 && compare(kept.get(at - 1), site) > 0) {
            at--;
        }
        boolean onwards = shown().filter(plan -> compare(plan, site) < 0).isPresent();
        return onwards || kept.size() - at < 2 ? kept.size() : at;
    }

    /** Trying things out piles nothing up. When the history is full, runs that were redone on the same date go first. */
    private List<Run> history(Run run) {
        List<Run> runs = new ArrayList<>(history);
        int last = runs.size() - 1;
        if (last >= 0
                && run.statusDate().isEmpty()
                && runs.get(last).statusDate().isEmpty()) {
            runs.set(last, run);
        } else if (last < 0 || !run.repeats(runs.get(last))) {
            runs.add(run);
        }
        while (runs.size() > MOST_RUNS) {
            runs.remove(IntStream.range(0, runs.size() - 1)
                    .filter(k -> runs.get(k).statusDate().equals(runs.get(k + 1).statusDate()))
                    .findFirst()
                    .orElse(0));
        }
        return runs;
    }

    /** With what the buyer has typed on the Order Table, as the lines of the plan that it shows. */
    public Memory withEdits(List<OrderLine> lines, List<Material> materials, Optional<WorkCalendar> today) {
        List<SavedPlan> edited = new ArrayList<>(plans);
        shown().ifPresent(plan -> edited.set(latest, plan.withEdits(lines, materials, today)));
        return new Memory(edited, latest, history, lastId);
    }

    public Memory withLastId(int other) {
        return new Memory(plans, latest, history, other);
    }

    /** Each delivery that it knows, in today's terms: those on the result sheets, and then those that other plans had still to place. */
    public List<Delivery> deliveries(List<Material> materials, Optional<WorkCalendar> today) {
        Map<String, Delivery> byId = new LinkedHashMap<>();
        for (int k = plans.size(); k >= 0 && !plans.isEmpty(); k--) {
            boolean onSheets = k == plans.size();
            List<OrderLine> lines = plans.get(onSheets ? latest : k).linesIn(materials, today);
            Delivery.by(lines, line -> List.of(line.id(), line.stage() == Stage.MISSED)).stream()
                    .filter(one -> onSheets || !one.stage().onRecord())
                    .forEach(one -> byId.putIfAbsent(one.id(), one));
        }
        return List.copyOf(byId.values());
    }

    /** Gives dates to what format 1 kept in day numbers, if the calendar is still the same. */
    public Memory dated(Optional<WorkCalendar> today) {
        return shown().filter(plan -> plan.digests().format() == 1 && plan.sameCalendar(today))
                        .isEmpty()
                ? this
                : new Memory(
                        plans.stream().map(plan -> plan.dated(today)).toList(),
                        latest,
                        history.stream().map(run -> run.dated(today)).toList(),
                        lastId);
    }
}
