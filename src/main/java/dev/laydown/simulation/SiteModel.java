package dev.laydown.simulation;

import dev.laydown.model.LoadGroups;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A site and a schedule in plain numbers: all that stays the same from run to run. One instance serves one thread. */
public final class SiteModel {
    /** The working days from one weekly plan to the next. */
    public static final int WEEK = 5;

    /** A blank Late day cost, in the dearest trucks. */
    private static final int LATE_DAY_TRUCKS = 5;

    /** Space is summed in doubles, and this share of a yard is rounding. */
    private static final double ROUNDING = 1e-9;

    final Site site;
    final Programme programme;
    final Goods[] goods;

    /** Those that have a holding cost. */
    final Goods[] held;

    /** Those of stored materials. */
    final Fleet[] fleets;

    final int start;

    /** The day of the next weekly plan. Orders that can wait for it are not this week's. */
    final int nextPlan;

    final int yards;
    final int gateLimit;
    final double truck;
    final double waitingCost;
    final double lateDayCost;

    private final Fleet[] fleetOf;
    private final int longestLead;
    private final int longestCover;

    /** By yard and day, up to the plan's horizon. */
    private final double[][] capacity;

    public SiteModel(Site site, Network network, List<Slot> slots) {
        this(site, new Programme(site, network, slots));
    }

    private SiteModel(Site site, Programme programme) {
        this.site = site;
        this.programme = programme;
        goods = IntStream.range(0, site.materials().size())
                .mapToObj(m -> Goods.of(site, m))
                .toArray(Goods[]::new);
        held = Arrays.stream(goods).filter(one -> one.holdingCost() > 0).toArray(Goods[]::new);
        fleetOf = new Fleet[goods.length];
        List<Fleet> stored = new ArrayList<>();
        LoadGroups groups = new LoadGroups(site.materials());
        for (int group = 0; group < groups.count(); group++) {
            Fleet fleet = new Fleet(
                    site,
                    stored.size(),
                    groups.members(group).stream().map(m -> goods[m]).toList());
            groups.members(group).forEach(m -> fleetOf[m] = fleet);
            if (fleet.stored()) {
                stored.add(fleet);
            }
        }
        fleets = stored.toArray(Fleet[]::new);
        longestLead = stored.stream().mapToInt(fleet -> fleet.longestLead).max().orElse(0);
        longestCover = Arrays.stream(goods).mapToInt(Goods::cover).max().orElse(0);
        start = site.statusDay();
        nextPlan = site.statusDate().orElse(0) + WEEK;
        yards = site.logistics().yards().size();
        gateLimit = site.logistics().gateLimit().orElse(Integer.MAX_VALUE);
        truck = site.dearestTruck().doubleValue();
        waitingCost =
                site.rules().slips().waitingCost().map(BigFraction::doubleValue).orElse(truck);
        lateDayCost = site.moving().lateDayCost().map(BigFraction::doubleValue).orElse(LATE_DAY_TRUCKS * truck);
        int horizon =
                site.placed().stream().mapToInt(PlacedOrder::day).reduce(Math.max(start, programme.finish), Math::max);
        capacity = site.logistics().yards().stream()
                .map(yard -> IntStream.rangeClosed(0, horizon)
                        .mapToDouble(day -> yard.capacityOn(day).doubleValue() * (1 + ROUNDING))
                        .toArray())
                .toArray(double[][]::new);
    }

    SiteModel withPlaced(List<PlacedOrder> placed) {
        return new SiteModel(site.withPlaced(placed), programme);
    }

    /** On the early schedule. */
    SiteModel unmoved(Network network) {
        List<Slot> early = network.earlySchedule().slots();
        return Arrays.stream(programme.jobs).allMatch(job -> job.slot.equals(early.get(job.activity)))
                ? this
                : new SiteModel(site, network, early);
    }

    /** The finish when no work ever waits for material, and the work is rescheduled every week. */
    public int finishIfSupplied(RandomOutcome luck) {
        return Runs.unlimitedFinish(this, luck, Integer.MAX_VALUE);
    }

    Fleet fleetOf(int material) {
        return fleetOf[material];
    }

    int longestLead() {
        return longestLead;
    }

    int longestCover() {
        return longestCover;
    }

    /** Without a status date, any lead time can still be met. */
    int firstOrderDay() {
        return site.statusDate().orElse(-longestLead);
    }

    /** The last of the finish, the status date and the placed orders. */
    int horizon() {
        return capacity[0].length - 1;
    }

    /** Past the horizon a yard stays as it was. */
    double capacity(int yard, int day) {
        return capacity[yard][Math.min(day, capacity[yard].length - 1)];
    }

    /** The truck that carries these quantities, by material. They must be of one load group. */
    Load load(Map<Integer, Double> lines) {
        Fleet fleet = fleetOf[lines.keySet().iterator().next()];
        return new Load(
                fleet,
                Arrays.stream(fleet.members)
                        .mapToDouble(member -> lines.getOrDefault(member.index(), 0.0))
                        .toArray());
    }
}
