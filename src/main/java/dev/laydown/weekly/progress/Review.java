package dev.laydown.weekly.progress;

import dev.laydown.model.Site;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.schedule.Network;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What can be said of a site without searching for a plan.
 *
 * @param maybeCounted orders due before the project that may be in the Stock on hand too, when there is no status date
 */
public record Review(Today today, ScheduleReport schedule, List<Breach> breaches, List<OrderLine> maybeCounted) {
    /** Whether the start date, working days or holidays have given any day up to the previous plan's finish another date. */
    public boolean calendarChanged() {
        Optional<WorkCalendar> now = today.site().calendar();
        return today.priorDatePlan()
                .map(Past::saved)
                .filter(plan -> !plan.sameCalendar(now))
                .filter(plan -> plan.calendar().isEmpty()
                        || now.isEmpty()
                        || IntStream.rangeClosed(0, plan.run().finish().number())
                                .anyMatch(day -> !plan.day(day).is(day, now)))
                .isPresent();
    }

    public static Review of(PlanRequest request) {
        Today today = new Today(request);
        return of(today, new Network(today.site()));
    }

    public static Review of(Today today, Network network) {
        Site site = today.site();
        return new Review(
                today,
                ScheduleReport.of(site, today.priorDatePlan(), network),
                Breach.find(site, today.placed()),
                today.placed().stream()
                        .filter(line ->
                                site.statusDate().isEmpty() && line.stage().coming() && line.due() < 0)
                        .filter(line -> line.terms().received().isEmpty())
                        .filter(line ->
                                site.materials().get(line.material()).stock().signum() > 0)
                        .toList());
    }
}
