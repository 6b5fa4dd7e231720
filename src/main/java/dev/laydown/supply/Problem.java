package dev.laydown.supply;

import dev.laydown.model.LoadGroups;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The whole problem in whole numbers, and the one place where each of its rules is found. */
public final class Problem {
    private final Site site;
    private final Network network;
    private final int firstDay;
    private final int horizon;
    private final Demands demands;
    private final DeliverySlots slots;
    private final MaterialModel[] models;
    private final YardSpace yards;
    private final List<LoadGroup> groups;
    private final LoadGroups membership;
    private final MovePrices movePrices;

    /** Throws {@link TooLarge} for a site that passes the limits. */
    public Problem(Site site, Network network) {
        this(site, network, new MovePrices(site, network), Map.of());
    }

    /** {@code idle} is by material, for those that have any: see {@link MaterialModel#idle}. */
    Problem(Site site, Network network, MovePrices movePrices, Map<Integer, long[]> idle) {
        this.movePrices = movePrices;
        this.site = site;
        this.network = network;
        firstDay = site.statusDay();
        horizon = site.placed().stream()
                .mapToInt(PlacedOrder::day)
                .reduce(Math.max(network.finish(), firstDay), Math::max);
        SizeCheck.materialDays(site.materials().size(), horizon);
        demands = new Demands(site);
        membership = new LoadGroups(site.materials());
        slots = new DeliverySlots(site, membership, horizon);
        long[] none = new long[horizon + 1];
        long[][] earlyUse = use(network.earlySchedule());
        models = new MaterialModel[earlyUse.length];
        for (int m = 0; m < models.length; m++) {
            models[m] = new MaterialModel(
                    site,
                    m,
                    demands.ticks(m),
                    earlyUse[m],
                    site.materials().get(m).stored() ? 0 : demands.heaviestDay(m, network),
                    slots,
                    idle.getOrDefault(m, none));
        }
        yards = new YardSpace(site, models, earlyUse, horizon);
        groups = IntStream.range(0, membership.count())
                .mapToObj(g -> new LoadGroup(g, membership.members(g), models, slots))
                .toList();
        SizeCheck.trucks(groups);
    }

    public Site site() {
        return site;
    }

    public Network network() {
        return network;
    }

    /** The first day whose closing stock counts. */
    public int firstDay() {
        return firstDay;
    }

    /** The last day on which stock is followed. */
    public int horizon() {
        return horizon;
    }

    public int materials() {
        return models.length;
    }

    public MaterialModel model(int material) {
        return models[material];
    }

    public DeliverySlots deliverySlots() {
        return slots;
    }

    /** Every material is in one, if only by itself. */
    public List<LoadGroup> groups() {
        return groups;
    }

    /** Whether any materials ride together. */
    public boolean sharesTrucks() {
        return groups.size() < models.length;
    }

    public LoadGroup groupOf(int material) {
        return groups.get(membership.of(material));
    }

    public YardSpace yards() {
        return yards;
    }

    public MovePrices movePrices() {
        return movePrices;
    }

    /** Not to be changed. */
    public Demand[] demands(int activity) {
        return demands.ofActivity(activity);
    }

    /** The steps of work in going through every material's days and every activity once, as to score a plan. */
    public long size() {
        return 20 * ((long) models.length * (horizon - firstDay + 1) + network.size());
    }

    /** A table of zeros, by material and day. */
    public long[][] nothing() {
        return new long[models.length][horizon + 1];
    }

    /** The ticks used so far, by material and day. Each row runs on past the horizon for the material's safety days. */
    public long[][] use(Schedule schedule) {
        return demands.use(schedule, horizon);
    }
}
