package dev.laydown.workbook.output;

import dev.laydown.model.Activity;
import dev.laydown.model.Slot;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.MoveWords;
import dev.laydown.xlsx.editing.Cell;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Moved Work: a page for the site manager, with each moved activity in the order in which it would have started. */
final class MovedWorkPage {
    private MovedWorkPage() {}

    static void write(Page page, Plan plan, Values values, Set<String> numberedIds) {
        List<Activity> activities = plan.site().activities();
        List<Slot> early = plan.network().earlySchedule().slots();
        List<Slot> slots = plan.slots();
        Listing<Integer> listing = new Listing<>(
                plan.advice().reasons().keySet().stream()
                        .sorted(Comparator.comparingInt(i -> early.get(i).begin()))
                        .toList(),
                values);
        BiFunction<Optional<LocalDate>, Integer, Cell> when =
                (date, day) -> date.map(known -> values.date(known).with(look -> look.withFormat("d mmm yy")))
                        .orElse(Values.whole(day));
        BiFunction<List<Slot>, Integer, Cell> start = (where, i) -> when.apply(
                where.get(i).startDate(plan.site(), activities.get(i)),
                where.get(i).startDay());
        BiFunction<List<Slot>, Integer, Cell> finish = (where, i) -> when.apply(
                where.get(i).finishDate(plan.site(), activities.get(i)),
                where.get(i).end());
        listing.add("ID", i -> Values.id(activities.get(i).id(), numberedIds));
        listing.add("Name", i -> Values.wrapped(activities.get(i).name()));
        listing.add("Start before", i -> start.apply(early, i));
        listing.add("Finish before", i -> finish.apply(early, i));
        listing.add("Start after", i -> start.apply(slots, i).with(look -> look.withFill(Palette.PALE_BLUE)));
        listing.add("Finish after", i -> finish.apply(slots, i).with(look -> look.withFill(Palette.PALE_BLUE)));
        listing.add("Days moved", i -> Values.whole(plan.delay(i)));
        listing.add("Float left", i -> Values.whole(plan.network().totalFloat(i) - plan.delay(i)));
        listing.add("Why", i -> Values.note(MoveWords.pause(plan, i) + MoveWords.reason(plan, i)));
        listing.limit("Name", 26);
        listing.limit("Why", 54);
        page.table(listing, 2);
        page.lead(MoveWords.worth(plan) + " \"Before\" is the early schedule"
                + (values.dated() ? "" : ", in working days")
                + ". Each reason was found by putting that activity back, with the orders as planned.");
    }
}
