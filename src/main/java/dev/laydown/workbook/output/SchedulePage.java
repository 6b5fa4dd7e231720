package dev.laydown.workbook.output;

import dev.laydown.model.Activity;
import dev.laydown.model.Labels;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.report.Plan;
import dev.laydown.schedule.Network;
import dev.laydown.text.English;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The Revised Schedule: CPM's dates beside the plan's. */
final class SchedulePage {
    private SchedulePage() {}

    static void write(Page page, Plan plan, Values values, Set<String> numberedIds) {
        List<Activity> activities = plan.site().activities();
        Network network = plan.network();
        List<Slot> slots = plan.slots();
        Listing<Integer> listing =
                new Listing<>(IntStream.range(0, slots.size()).boxed().toList(), values);
        listing.add("ID", i -> Values.id(activities.get(i).id(), numberedIds));
        listing.add("Name", i -> Values.wrapped(activities.get(i).name()));
        List<Slot> early = network.earlySchedule().slots();
        addDays(listing, List.of("Start day", "Start date", "Finish day", "Finish date"), slots, plan, values);
        listing.add("Days moved", i -> Values.some(plan.delay(i)));
        listing.add(
                "Pause before day",
                i -> Values.some(
                        slots.get(i).pauseLength() == 0
                                ? 0
                                : Math.max(
                                        1,
                                        slots.get(i)
                                                .pauseBefore(activities.get(i).duration()))));
        listing.add(
                "Pause length",
                i -> Values.some(
                        slots.get(i).pauseLength() == 0
                                ? 0
                                : slots.get(i).inOwnDays().pauseLength()));
        listing.add("Float left", i -> Values.whole(network.totalFloat(i) - plan.delay(i)));
        addDays(
                listing,
                List.of("Early start", "Early start date", "Early finish", "Early finish date"),
                early,
                plan,
                values);
        listing.add("Total float", i -> Values.whole(network.totalFloat(i)));
        listing.add("Free float", i -> Values.whole(network.freeFloat(i)));
        listing.add("Critical", i -> Values.centred(plan.network().critical(i) ? "Yes" : "No"));
        listing.limit("Name", 36);
        hideUnneeded(listing, plan, values);

        Gantt gantt = new Gantt(plan, values);
        int left = listing.names().size();
        page.table(listing, 2, gantt::bars);
        gantt.head(page, left);
        page.limitLead(left);
        page.lead((plan.activitiesMoved() == 0
                        ? "No activity is moved"
                        : English.count(plan.activitiesMoved(), "activity") + " moved within their float")
                + ". The project finishes on "
                + network.finishDate(plan.site())
                        .map(date -> Labels.date(date) + " (day " + network.finish() + ")")
                        .orElse(plan.site().day(network.finish()))
                + ". The Gantt chart is to the right. " + gantt.scale());
        page.printBeside(left, Gantt.KEY + " " + gantt.scale());
    }

    /** Work on its own calendar may start or finish on a date that has no day number, so its dates come from its slot. */
    private static void addDays(
            Listing<Integer> listing, List<String> names, List<Slot> slots, Plan plan, Values values) {
        Site site = plan.site();
        listing.add(names.get(0), i -> Values.whole(slots.get(i).startDay()));
        if (values.dated()) {
            listing.add(
                    names.get(1),
                    i -> values.date(slots.get(i)
                            .startDate(site, site.activities().get(i))
                            .orElseThrow()));
        }
        listing.add(names.get(2), i -> Values.whole(slots.get(i).end()));
        if (values.dated()) {
            listing.add(
                    names.get(3),
                    i -> values.date(slots.get(i)
                            .finishDate(site, site.activities().get(i))
                            .orElseThrow()));
        }
    }

    private static void hideUnneeded(Listing<Integer> listing, Plan plan, Values values) {
        if (values.dated()) {
            listing.hide("Early start", "Early finish");
        }
        if (plan.slots().stream().allMatch(slot -> slot.pauseLength() == 0)) {
            listing.hide("Pause before day", "Pause length");
        }
        if (plan.activitiesMoved() == 0) {
            listing.hide(
                    "Days moved", "Float left", "Early start", "Early start date", "Early finish", "Early finish date");
        }
    }
}
