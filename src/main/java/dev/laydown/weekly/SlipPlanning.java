package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Effort;
import dev.laydown.simulation.Prospects;
import dev.laydown.simulation.Simulation;
import dev.laydown.simulation.Week;
import dev.laydown.supply.Coverage;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Obstacle;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Verifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses this week's trucks, and the days of placed ones, by how they do on sites that slip. The problem judges what may be
 * chosen, and lot sizing plans the later orders around the choice.
 */
final class SlipPlanning {

    /** Cover may raise the later orders' cost by this factor, and a truck. In a tight yard it would take many small ones. */
    private static final double DEAREST_COVER = 1.15;

    /** What changing one of the last plan's later orders must save, as a share of the dearest truck. */
    private static final double CHANGE = 0.1;

    private final Proposal start;
    private final Problem problem;
    private final Site site;
    private final Schedule schedule;
    /** The new orders that are not this week's to choose: the firm ones, and what can only come after the finish. */
    private final List<Order> settled;

    private final Simulation simulation;

    SlipPlanning(Proposal start, long seed, Effort effort) {
        this.start = start;
        problem = start.problem();
        site = problem.site();
        schedule = start.schedule();
        settled = joined(
                problem.firm(),
                start.free().stream()
                        .filter(line -> line.deliveryDay() > problem.horizon() && line.orderDay() < site.nextPlan())
                        .toList());
        simulation = new Simulation(
                problem,
                schedule.slots(),
                joined(
                        settled,
                        start.free().stream().filter(line -> !stored(line)).toList()),
                seed,
                effort.share(),
                effort.monitor()::stopIfCancelled);
    }

    private boolean stored(Order line) {
        return problem.model(line.material()).stored();
    }

    /** The trucks of both lists, numbered so that no two are taken for one. */
    private static List<Order> joined(List<Order> some, List<Order> more) {
        int next = some.stream().mapToInt(Order::truck).max().orElse(-1) + 1;
        return Stream.concat(some.stream(), more.stream().map(line -> line.onTruck(next + line.truck())))
                .toList();
    }

    private Week week(Proposal plan) {
        return new Week(
                plan.problem().site().placed(),
                plan.free().stream()
                        .filter(line -> stored(line)
                                && line.orderDay() < site.nextPlan()
                                && line.deliveryDay() <= problem.horizon())
                        .toList());
    }

    Prospects prospects(Proposal plan) {
        return simulation.prospects(week(plan));
    }

    /** A plan whose status is no worse than the start's. Its later orders keep to {@code last} where a change saves little. */
    Proposal improved(List<Order> last) {
        double price = CHANGE * site.dearestTruck().doubleValue();
        Week first = week(start);
        Score supply = start.supply();
        Problem covered = problem.withSafetyDays(simulation.cover().get(0));
        Solution safer = new Reordering(schedule, last, price).on(covered);
        Week other = week(new Proposal(problem, schedule, safer.orders(covered)));
        double[] lacks = lacks(problem.withFirm(joined(settled, first.orders())), supply);
        List<Week> best = simulation.improve(first, List.of(other), week -> allows(week, supply, lacks));
        // The later orders may not fit around the best week, and then seldom fit around those just behind it.
        return Stream.concat(
                        IntStream.range(0, best.size())
                                .filter(k -> Integer.bitCount(k) <= 1 || k == best.size() - 1)
                                .mapToObj(best::get),
                        Stream.of(first))
                .flatMap(week -> completed(week, last, price, supply).stream())
                .findFirst()
                .orElse(start);
    }

    /** Whether the week keeps every rule on the plan as written, and lacks no more than the start until next week's orders can come. */
    private boolean allows(Week week, Score supply, double[] lacks) {
        Problem with = problem.with(week.placed(), joined(settled, week.orders()));
        if (!with.admitsFirm()
                || !movesHaveSlots(with)
                || week.orders().stream()
                        .anyMatch(line -> line.orderDay() >= site.nextPlan() || line.deliveryDay() > with.horizon())) {
            return false;
        }
        Coverage coverage = new Coverage(with, schedule);
        Score alone = coverage.score();
        double[] own = lacks(with, supply);
        return alone.valid()
                && Score.compare(alone.overflow(), supply.overflow()) <= 0
                && IntStream.range(0, own.length).allMatch(m -> own[m] <= lacks[m])
                && leavesPoursTheGate(with)
                && Trucks.ofNew(site, week.orders()).stream().noneMatch(coverage::idle)
                && week.orders().stream().allMatch(line -> coverage.neededBy(List.of(line), false) != Coverage.NEVER);
    }

    private boolean movesHaveSlots(Problem with) {
        List<PlacedOrder> placed = with.site().placed();
        return IntStream.range(0, placed.size())
                .filter(k -> placed.get(k).day() != site.placed().get(k).day())
                .mapToObj(placed::get)
                .allMatch(line -> (line.day() == line.agreed()
                                && site.open(site.materials().get(line.material()), line.day()))
                        || (line.day() >= problem.firstMove(line).orElseThrow()
                                && with.deliverySlots().forTruck(line.material(), line.day(), 0) == Obstacle.NONE));
    }

    private boolean leavesPoursTheGate(Problem with) {
        Map<Integer, Integer> loads = new HashMap<>();
        return start.free().stream()
                .filter(line -> !stored(line))
                .allMatch(pour -> loads.merge(pour.deliveryDay(), pour.loads(), Integer::sum)
                        <= with.deliverySlots().gate(pour.deliveryDay()));
    }

    /** By stored material: the ticks that it lacks before next week's orders can come. Safety stock counts only if the start holds it. */
    private double[] lacks(Problem with, Score supply) {
        long[][] used = with.use(schedule);
        double[] lacks = new double[with.materials()];
        for (int m = 0; m < lacks.length; m++) {
            MaterialModel model = with.model(m);
            int later = Math.max(with.firstDay(), site.earliestDelivery(model.material(), site.nextPlan()));
            int until = Math.min(
                    with.horizon() + 1,
                    later + with.deliveryDays().gap(with.groupOf(m).index(), later));
            for (int day = with.firstDay(); day < until && model.stored(); day++) {
                lacks[m] += (double)
                        (supply.shortfall() == 0 ? model.shortfall(day, used[m], 0) : model.shortage(day, used[m], 0));
            }
        }
        return lacks;
    }

    /** The later orders hold cover too where that is not dear, as they stand for as long as all goes to plan. */
    private Optional<Proposal> completed(Week week, List<Order> last, double price, Score supply) {
        Problem chosen = problem.withPlaced(week.placed());
        Problem later = chosen.withFirm(joined(settled, week.orders())).orderingFrom(site.nextPlan());
        Reordering reordering = new Reordering(schedule, last, price);
        double most = DEAREST_COVER * Order.cost(start.orders()).doubleValue()
                + problem.premium(start.orders())
                + site.dearestTruck().doubleValue();
        return Stream.concat(
                        simulation.cover().stream()
                                .map(later::withSafetyDays)
                                .map(safer -> proposal(chosen, safer, reordering))
                                .filter(plan -> Order.cost(plan.orders()).doubleValue() + problem.premium(plan.orders())
                                        <= most),
                        Stream.of(later).map(lean -> proposal(chosen, lean, reordering)))
                .filter(plan -> Verifier.check(chosen.site(), schedule.slots(), plan.orders())
                                .isPresent()
                        && noWorse(plan.supply(), supply))
                .findFirst();
    }

    private Proposal proposal(Problem chosen, Problem later, Reordering reordering) {
        return IdleTrucks.putOff(
                new Proposal(chosen, schedule, reordering.on(later).orders(later)));
    }

    private static boolean noWorse(Score score, Score start) {
        return score.supplied()
                ? score.ok() || !start.ok()
                : start.shortage() > 0 || (score.shortage() == 0 && start.shortfall() > 0);
    }
}
