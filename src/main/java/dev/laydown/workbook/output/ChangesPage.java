package dev.laydown.workbook.output;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.OrderWords;
import dev.laydown.report.wording.ProgressWords;
import dev.laydown.text.English;
import dev.laydown.weekly.Changes;
import dev.laydown.xlsx.editing.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Changes: the cost and finish before and after, then each order and activity that differs from the previous plan. */
final class ChangesPage {
    private static final Cell NONE = Values.text("");

    private record Line(
            String change,
            String subject,
            Optional<CalendarDay> was,
            Optional<Integer> now,
            Cell before,
            Cell after,
            String note) {}

    private ChangesPage() {}

    static void write(Page page, Plan plan, Changes changes, Values values) {
        List<Line> lines = new ArrayList<>();
        lines.add(cost(
                "Orders still to place",
                values.money(changes.openCost()),
                values.money(plan.replay().deliveryCost()),
                "Like for like"));
        lines.add(cost(
                "Total cost",
                values.money(changes.before().cost()),
                values.money(plan.cost()),
                "Each from its own status date"));
        lines.add(new Line(
                "Finish",
                "The project",
                Optional.of(changes.before().finish()),
                Optional.of(plan.network().finish()),
                NONE,
                NONE,
                ""));
        changes.orders().forEach(change -> lines.add(order(plan.site(), change)));
        changes.moves().forEach(move -> lines.add(move(plan.site(), move)));

        Listing<Line> listing = new Listing<>(lines, values);
        listing.add("Change", line -> Values.text(line.change()));
        listing.add("Of", line -> Values.text(line.subject()));
        DayColumns.add(listing, values, "Day before", "Date before", Line::was);
        listing.addOptionalDay("Day after", "Date after", Line::now);
        listing.add("Amount before", Line::before);
        listing.add("Amount after", Line::after);
        listing.add("Note", line -> Values.note(line.note()));
        page.table(listing, 0);
        page.lead(ProgressWords.outcome(plan) + " " + ProgressWords.changes(changes));
    }

    private static Line cost(String subject, Cell before, Cell after, String note) {
        return new Line("Cost", subject, Optional.empty(), Optional.empty(), before, after, note);
    }

    private static Line order(Site site, Changes.OrderChange change) {
        Material material = site.materials().get(change.line().material());
        OrderLine line = change.line();
        return new Line(
                OrderWords.kind(change.kind()),
                "Delivery of " + material.name() + (material.unit().isEmpty() ? "" : " (" + material.unit() + ")")
                        + ", " + line.id() + (line.poNumber().isEmpty() ? "" : ", " + line.poNumber()),
                change.was().map(was -> was.terms().due()),
                change.now()
                        .map(now -> change.kind() == Changes.Kind.OVERDUE
                                ? now.planning().expected().number()
                                : now.due()),
                change.was()
                        .map(was -> Values.quantity(was.stage().coming() ? was.toCome() : was.quantity()))
                        .orElse(NONE),
                change.now().map(now -> Values.quantity(now.toCome())).orElse(NONE),
                OrderWords.whatToDo(change));
    }

    private static Line move(Site site, Changes.Move move) {
        int later = move.now().end() - move.finishWas().in(site.calendar());
        String finish = move.finishWas().is(move.now().end(), site.calendar())
                ? "Finishes as before"
                : later == 0
                        ? "Finishes on " + site.day(move.now().end()) + ", not "
                                + move.finishWas().text()
                        : "Finishes " + English.count(Math.abs(later), "day") + (later > 0 ? " later" : " sooner");
        String pause = move.now().pauseLength() == 0
                ? ""
                : "; pauses from " + site.day(move.now().pauseAfter() + 1);
        return new Line(
                "Activity moved",
                "Start of " + site.activities().get(move.activity()).label(),
                Optional.of(move.startWas()),
                Optional.of(move.now().startDay()),
                NONE,
                NONE,
                finish + pause);
    }
}
