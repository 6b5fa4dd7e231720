package dev.laydown.weekly;

import dev.laydown.model.Activity;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Solution;
import dev.laydown.weekly.progress.Today;
import java.util.stream.IntStream;

/**
 * Guards the days for which the buyer is about to order. Work that is pulled forward into them needs a rush order, which
 * no saving on haulage is worth.
 */
final class TimeFence {
    private final Site site;
    private final Solution carried;

    TimeFence(Site site, Solution carried) {
        this.site = site;
        this.carried = carried;
    }

    /** The last delivery day of the orders that are placed in the coming week. */
    private int lastRushDelivery(int material) {
        return site.statusDay() + site.materials().get(material).leadTime() + Today.WEEK;
    }

    /** The last day whose work those orders have to cover. */
    private int lastRushUse(int material) {
        return lastRushDelivery(material) + site.materials().get(material).cover();
    }

    /** The site with no work allowed inside the fence sooner than the carried plan has it. */
    Site fenced() {
        return site.withActivities(IntStream.range(0, site.activities().size())
                .mapToObj(this::fenced)
                .toList());
    }

    private Activity fenced(int i) {
        Activity activity = site.activities().get(i);
        int fence = activity.usages().stream()
                .mapToInt(usage -> lastRushUse(usage.material()))
                .max()
                .orElse(0);
        int firstDay = Math.min(fence, carried.schedule().begin(i)) + 1;
        return activity.started() ? activity : activity.withNotBefore(Math.max(activity.notBefore(), firstDay));
    }

    /** Whether the plan pulls work forward into the fence, and brings its material sooner than the carried plan does. */
    boolean crossedBy(Solution plan) {
        return IntStream.range(0, site.activities().size())
                .anyMatch(i -> site.activities().get(i).usages().stream()
                        .map(Usage::material)
                        .anyMatch(m -> pulledForward(plan.schedule(), i, lastRushUse(m)) && broughtSooner(plan, m)));
    }

    private boolean pulledForward(Schedule schedule, int i, int until) {
        return IntStream.rangeClosed(1, schedule.days(i))
                .anyMatch(nth -> schedule.workDay(i, nth) <= until
                        && schedule.workDay(i, nth) < carried.schedule().workDay(i, nth));
    }

    private boolean broughtSooner(Solution plan, int m) {
        long[] bought = plan.bought()[m];
        return IntStream.rangeClosed(0, Math.min(bought.length - 1, lastRushDelivery(m)))
                .anyMatch(day -> bought[day] > carried.bought()[m][day]);
    }
}
