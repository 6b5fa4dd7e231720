package dev.laydown.report.advice;

import dev.laydown.model.CrewNeed;
import dev.laydown.model.Link;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.supply.Problem;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts each moved activity back in turn, as far as its predecessors allow, and sees what goes wrong. It searches nothing. */
final class MoveReasons {
    private final VerifiedPlan plan;
    private final Site site;
    private final List<Slot> early;
    private final Map<Integer, CrewUse> crews = new HashMap<>();
    private final PutBack supply;

    private MoveReasons(VerifiedPlan plan, Problem problem, List<Slot> early) {
        this.plan = plan;
        this.early = early;
        site = plan.site();
        supply = new PutBack(plan, problem);
    }

    /** By activity, for those that are moved. */
    static SortedMap<Integer, MoveReason> of(VerifiedPlan plan, Problem problem) {
        List<Slot> early = problem.network().earlySchedule().slots();
        SortedMap<Integer, MoveReason> reasons = new TreeMap<>();
        if (!early.equals(plan.slots())) {
            MoveReasons finder = new MoveReasons(plan, problem, early);
            IntStream.range(0, early.size())
                    .filter(i -> !early.get(i).equals(plan.slots().get(i)))
                    .forEach(i -> reasons.put(i, finder.reason(i)));
        }
        return Collections.unmodifiableSortedMap(reasons);
    }

    private MoveReason reason(int i) {
        Slot back = early.get(i);
        int pusher = -1;
        for (Link link : site.activities().get(i).links()) {
            int slack = back.slack(link, plan.slots().get(link.predecessor()));
            pusher = slack < 0 ? link.predecessor() : pusher;
            back = back.shifted(Math.max(0, -slack));
        }
        if (pusher >= 0 && plan.slots().get(i).delayFrom(back) == 0) {
            return new MoveReason.Pushed(pusher);
        }
        int[] days = plan.workDays(back);
        return busyCrew(i, days).or(() -> supply.harm(i, days)).orElseGet(MoveReason.NoneFound::new);
    }

    private Optional<MoveReason> busyCrew(int i, int[] days) {
        for (CrewNeed need : site.activities().get(i).crews()) {
            CrewUse use = crews.computeIfAbsent(need.crew(), crew -> new CrewUse(site, crew, early, plan));
            for (int day : days) {
                if (!plan.slots().get(i).worksOn(day) && use.overloadedBy(need.size(), day)) {
                    return Optional.of(new MoveReason.CrewBusy(need.crew(), day, working(need.crew(), day)));
                }
            }
        }
        return Optional.empty();
    }

    private List<Integer> working(int crew, int day) {
        return IntStream.range(0, early.size())
                .filter(i -> plan.slots().get(i).worksOn(day))
                .filter(i -> site.activities().get(i).crews().stream().anyMatch(need -> need.crew() == crew))
                .boxed()
                .toList();
    }
}
