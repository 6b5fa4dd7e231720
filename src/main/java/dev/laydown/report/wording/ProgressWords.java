package dev.laydown.report.wording;

import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.text.English;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.weekly.progress.Review;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.ScheduleReport;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What has happened since the last plan, in sentences. */
public final class ProgressWords {
    /** How many activities one sentence names. */
    private static final int NAMED = 6;

    private final Review review;
    private final Today today;
    private final Site site;
    private final List<Note> notes = new ArrayList<>();

    private ProgressWords(Review review) {
        this.review = review;
        today = review.today();
        site = today.site();
    }

    public static List<Note> warnings(Plan plan) {
        OrderWords orders = new OrderWords(plan.review().today());
        return Stream.of(
                        orders.notKept(plan.book()).stream(),
                        new ProgressWords(plan.review()).allWarnings().stream(),
                        orders.overBill(plan.balances()))
                .flatMap(notes -> notes)
                .toList();
    }

    /** The warnings that need no search. */
    public static List<Note> preview(PlanRequest request) {
        Review review = Review.of(request);
        return Stream.concat(new OrderWords(review.today()).overdue(), new ProgressWords(review).allWarnings().stream())
                .toList();
    }

    public static List<Note> assumptions(Plan plan) {
        return new ProgressWords(plan.review()).allAssumptions();
    }

    /** Why the last plan was kept or changed. */
    public static String outcome(Plan plan) {
        return outcome(plan.memory().run().decision());
    }

    public static String outcome(Run.Decision decision) {
        return switch (decision) {
            case AFRESH -> "Planned afresh.";
            case KEPT_AS_PLANNED -> "The last plan was kept: all has gone to plan.";
            case KEPT -> "The last plan was kept as far as progress allows: a new one would not save enough.";
            case CHANGED_TO_SAVE -> "The plan was changed: that saves more than the Change threshold.";
            case CHANGED_TO_FIT -> "The plan was changed: the last one no longer fits the yard or the need.";
        };
    }

    /** How much changed. */
    public static String changes(Changes changes) {
        return changes.orders().isEmpty() && changes.moves().isEmpty()
                ? "No order and no activity changed."
                : English.count(changes.deliveries(), "order") + " and "
                        + English.count(changes.moves().size(), "activity") + " changed.";
    }

    private List<Note> allWarnings() {
        warnOfStatusDate();
        today.counts().forEach(count -> new CountWords(today, count).warnings().forEach(notes::add));
        notes.addAll(new OrderWords(today).warnings(review));
        if (review.calendarChanged()) {
            notes.add(new Note(
                    calendarChange(),
                    "Orders keep their dates where they can, but day numbers may have changed. See Changes."));
        }
        review.schedule().slip().ifPresent(this::warnOfSlip);
        warnOfWork(review.schedule());
        return notes;
    }

    private void warnOfStatusDate() {
        if (site.statusDate().isPresent()
                && site.rules().assumeProgress()
                && today.priorDatePlan().isEmpty()) {
            add(
                    Places.Topic.ASSUME_PROGRESS,
                    0,
                    "Nothing was assumed, as this workbook holds no earlier plan.",
                    "Type the actual dates and today's stock; later weeks can then be assumed.");
        }
    }

    private String calendarChange() {
        Optional<WorkCalendar> before =
                today.priorDatePlan().orElseThrow().saved().calendar();
        Optional<WorkCalendar> now = site.calendar();
        List<String> dates = before.isEmpty() || now.isEmpty()
                ? List.of()
                : Stream.concat(
                                holidaysOnlyIn(now.get(), before.get()).map(date -> date + " is now a holiday"),
                                holidaysOnlyIn(before.get(), now.get()).map(date -> date + " is no longer a holiday"))
                        .toList();
        return dates.isEmpty()
                ? "The start date, working days or holidays have changed since the last plan."
                : "The calendar has changed since the last plan: " + English.some(dates, NAMED) + ".";
    }

    private static Stream<String> holidaysOnlyIn(WorkCalendar one, WorkCalendar other) {
        return one.holidays().stream()
                .filter(date -> !other.holidays().contains(date))
                .map(Labels::date);
    }

    private void warnOfSlip(ScheduleReport.Slip slip) {
        String sentence = "The finish slips by " + English.count(slip.to() - slip.from(), "working day") + ", from "
                + site.day(slip.from()) + " to " + site.day(slip.to());
        notes.add(
                slip.byCalendar()
                        ? new Note(sentence + ", with the new calendar.", "")
                        : new Note(
                                sentence + ", through " + names(slip.chain()) + ".",
                                (slip.from() > slip.original()
                                                ? "That is " + English.count(slip.to() - slip.original(), "day")
                                                        + " in all. "
                                                : "")
                                        + "Only shortening these activities wins it back."));
    }

    private void warnOfWork(ScheduleReport report) {
        addForAll(
                report.unmatched(),
                Places.Topic.ACTUAL_START,
                "Not found in the last plan, which had activities that are now gone: %s. No progress was assumed for them.",
                "If they are the same work under new IDs and names, type their actual dates and today's stock.");
        addForAll(
                report.pushedOn(),
                Places.Topic.ACTUAL_START,
                "Due to have started, but with no Actual start, and so pushed on: %s.",
                "If any has started, type its Actual start.");
        today.work()
                .oldRemainingDays()
                .forEach(i -> add(
                        Places.Topic.REMAINING_DAYS,
                        i,
                        "The Remaining days of " + label(i)
                                + " are the same as on an earlier status date, and were taken as today's.",
                        "Update them, or type the Actual finish."));
        today.use()
                .stale()
                .forEach(use -> add(
                        Places.Topic.REMAINING_DAYS,
                        use.activity(),
                        "The Quantity left of "
                                + site.materials().get(use.material()).name() + " for " + label(use.activity())
                                + " is the same as on an earlier status date, and was taken as today's.",
                        "Update it on Daily Quantities, or clear it."));
        today.use()
                .unaccounted()
                .forEach(rest -> add(
                        Places.Topic.REMAINING_DAYS,
                        rest.use().activity(),
                        new Phrases(site).amount(rest.use().material(), rest.quantity())
                                + " should have been poured for "
                                + label(rest.use().activity())
                                + " by now. Placed Orders does not show that it came, so it is ordered.",
                        "If it did come, or is not needed, type the Quantity left on Daily Quantities."));
        report.outOfSequence()
                .forEach(found -> add(
                        Places.Topic.ACTUAL_START,
                        found.activity(),
                        label(found.activity()) + " was worked out of sequence, sooner than its link to "
                                + names(found.predecessors()) + " allows.",
                        "The actual dates were used. Mend them if they are wrong."));
        // One slip can make a whole chain late, so the rest share a warning.
        report.pastDeadline().stream()
                .limit(1)
                .forEach(overrun -> add(
                        Places.Topic.DEADLINE,
                        overrun.activity(),
                        label(overrun.activity()) + " cannot finish before "
                                + site.day(overrun.finish()) + ", which is "
                                + English.count(overrun.finish() - overrun.deadline(), "working day")
                                + " after its Deadline.",
                        "Shorten it or the work before it, or type a later Deadline. It is not moved any later."));
        addForAll(
                report.pastDeadline().stream()
                        .skip(1)
                        .map(ScheduleReport.Overrun::activity)
                        .toList(),
                Places.Topic.DEADLINE,
                "These miss their Deadline too: %s.",
                "");
    }

    private List<Note> allAssumptions() {
        String remedy = "Type the actual dates of any that went otherwise.";
        List<Integer> finished = today.work().assumedFinished();
        List<Integer> underway = today.work().assumedUnderway();
        addForAll(
                finished,
                Places.Topic.ACTUAL_START,
                English.count(finished.size(), "activity") + " assumed finished as planned: %s.",
                remedy);
        addForAll(
                underway,
                Places.Topic.ACTUAL_START,
                English.count(underway.size(), "activity") + " assumed under way as planned: %s.",
                remedy);
        long orders = today.placed().stream()
                .filter(line -> line.stage().assumed())
                .map(OrderLine::id)
                .distinct()
                .count();
        if (orders > 0) {
            add(
                    Places.Topic.ASSUME_PROGRESS,
                    0,
                    English.count(orders, "order") + " with no PO number assumed placed, and delivered when due.",
                    "The Order Table marks each.");
        }
        today.counts()
                .forEach(count -> new CountWords(today, count).assumptions().forEach(notes::add));
        return notes;
    }

    private void add(Places.Topic topic, int index, String what, String remedy) {
        notes.add(new Note(today.places().of(topic, index), what, remedy));
    }

    /** One note, if there are any such activities. Their names take the place of %s. */
    private void addForAll(List<Integer> activities, Places.Topic topic, String what, String remedy) {
        if (!activities.isEmpty()) {
            add(topic, activities.get(0), what.replace("%s", names(activities)), remedy);
        }
    }

    private String label(int activity) {
        return site.activities().get(activity).label();
    }

    private String names(List<Integer> activities) {
        return English.some(activities.stream().map(this::label).toList(), NAMED);
    }
}
