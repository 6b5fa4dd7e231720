package dev.laydown.verify;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Crew;
import dev.laydown.model.CrewNeed;
import dev.laydown.model.Exact;
import dev.laydown.model.Link;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Workdays;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Holds a schedule to the links, the float, the deadlines and the crews. */
final class ScheduleCheck {
    private final Site site;
    private final CriticalPath path;
    private final List<Slot> early;
    private final List<Slot> slots;
    private final Faults faults;

    ScheduleCheck(Site site, List<Slot> slots, Faults faults) {
        this.site = site;
        this.slots = slots;
        this.faults = faults;
        path = new CriticalPath(site);
        early = path.early();
    }

    void run() {
        for (int i = 0; i < early.size(); i++) {
            checkActivity(i);
        }
        for (int crew = 0; crew < site.moving().crews().size() && faults.none(); crew++) {
            checkCrew(crew);
        }
    }

    private void checkActivity(int i) {
        Activity activity = site.activities().get(i);
        Workdays days = path.days(i);
        Slot slot = slots.get(i).inOwnDays();
        String id = activity.id();
        faults.require(
                slots.get(i).equals(slot.countedIn(activity.workdays(), activity.daysLeft(site.statusDay()) == 0)),
                id,
                "is not on its own calendar");
        if (activity.started() || activity.fixed() || site.moving().moves() == Moves.NONE) {
            faults.require(slot.equals(early.get(i)), id, "has moved, and may not");
        }
        if (activity.started()) {
            return;
        }
        faults.require(
                slot.end() - slot.begin() == activity.duration() + slot.pauseLength(), id, "has another duration");
        faults.require(
                slot.begin()
                        >= Math.max(
                                days.ownDayBy(site.statusDay()),
                                activity.timing().firstDay(activity.notBefore()) - 1),
                id,
                "starts too soon");
        faults.require(days.date(slot.end()) <= path.lastDate(), id, "ends after the project");
        int delay = slot.end() - early.get(i).end();
        faults.require(
                delay == 0 || path.totalFloat(i) - delay >= site.moving().floatReserve(),
                id,
                "has less than the float reserve");
        faults.require(
                delay == 0
                        || activity.deadline().stream()
                                .allMatch(
                                        last -> slot.end() <= activity.timing().lastDay(last)),
                id,
                "is moved past its deadline");
        boolean inside = slot.pauseAfter() > slot.begin() && slot.pauseAfter() + slot.pauseLength() < slot.end();
        faults.require(slot.pauseLength() == 0 || (activity.canSplit() && inside), id, "may not pause there");
        for (Link link : activity.links()) {
            Slot before = slots.get(link.predecessor()).inOwnDays();
            faults.require(
                    slot.begin() >= path.firstBegin(link, before.begin(), before.end(), i, slot.end() - slot.begin()),
                    id,
                    "breaks a link");
        }
    }

    private void checkCrew(int index) {
        Crew crew = site.moving().crews().get(index);
        BigFraction[] usual = crewUse(index, early);
        BigFraction[] planned = crewUse(index, slots);
        BigFraction available =
                crew.available().orElseGet(() -> Arrays.stream(usual).reduce(BigFraction.ZERO, Exact::max));
        for (int day = 0; day < planned.length; day++) {
            faults.require(
                    !Exact.less(Exact.max(available, usual[day]), planned[day]),
                    "day " + path.siteDay(day),
                    "overloads " + crew.name());
        }
    }

    /** By date, as work on a Saturday takes nobody from work on a Monday. */
    private BigFraction[] crewUse(int crew, List<Slot> where) {
        BigFraction[] use = new BigFraction[path.lastDate() + 1];
        Arrays.fill(use, BigFraction.ZERO);
        for (int i = 0; i < where.size(); i++) {
            Slot slot = where.get(i).inOwnDays();
            Workdays days = path.days(i);
            Activity activity = site.activities().get(i);
            int first = activity.actuals() instanceof Actuals.Finished
                    ? slot.end()
                    : Math.max(days.ownDayBy(site.statusDay()), slot.begin());
            for (CrewNeed need : activity.crews()) {
                for (int day = slot.end(); need.crew() == crew && day > first; day--) {
                    int date = days.date(day);
                    use[date] = slot.worksOn(day) ? use[date].add(need.size()) : use[date];
                }
            }
        }
        return use;
    }
}
