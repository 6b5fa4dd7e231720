package dev.laydown.supply;

import dev.laydown.model.Goods;
import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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
    private final DeliveryDays deliveryDays;
    private final List<Order> firm;
    private final OptionalInt ordersFrom;

    /** Throws {@link TooLarge} for a site that passes the limits. */
    public Problem(Site site, Network network) {
        this(site, network, new MovePrices(site, network), List.of(), Map.of());
    }

    /** {@code idle} is by material, for those that have any: see {@link MaterialModel#idle}. */
    Problem(Site site, Network network, MovePrices movePrices, List<Order> firm, Map<Integer, long[]> idle) {
        this.firm = firm;
        ordersFrom = OptionalInt.empty();
        this.movePrices = movePrices;
        this.site = site;
        this.network = network;
        firstDay = site.statusDay();
        horizon = lastDay(site, network);
        SizeCheck.materialDays(site.materials().size(), horizon);
        demands = new Demands(site);
        membership = new LoadGroups(site.materials());
        deliveryDays = new DeliveryDays(site, membership, horizon);
        slots = new DeliverySlots(site, membership, deliveryDays, firm, ordersFrom, horizon);
        long[] none = new long[horizon + 1];
        long[][] earlyUse = use(network.earlySchedule());
        models = new MaterialModel[earlyUse.length];
        for (int m = 0; m < models.length; m++) {
            models[m] = new MaterialModel(
                    site,
                    firm,
                    m,
                    demands.ticks(m),
                    earlyUse[m],
                    site.materials().get(m).stored() ? 0 : demands.heaviestDay(m, network),
                    slots,
                    idle.getOrDefault(m, none));
        }
        yards = new YardSpace(site, models, earlyUse, horizon);
        groups = IntStream.range(0, membership.count())
                .mapToObj(g -> new LoadGroup(g, membership.members(g), models, slots, firstDay))
                .toList();
        SizeCheck.trucks(groups);
    }

    /** The same work and trucks with other commitments. Their tables are shared, so this is cheap. */
    private Problem(Problem like, Site site, List<Order> firm, OptionalInt ordersFrom) {
        this.site = site;
        this.firm = firm;
        this.ordersFrom = ordersFrom;
        network = like.network;
        movePrices = like.movePrices;
        firstDay = like.firstDay;
        demands = like.demands;
        membership = like.membership;
        deliveryDays = like.deliveryDays;
        horizon = lastDay(site, network);
        slots = new DeliverySlots(site, membership, deliveryDays, firm, ordersFrom, horizon);
        models = new MaterialModel[like.models.length];
        Arrays.setAll(models, m -> new MaterialModel(like.models[m], site, firm, slots, horizon));
        yards = new YardSpace(site, models, use(network.earlySchedule()), horizon);
        groups = like.groups.stream()
                .map(group -> new LoadGroup(group, models, slots))
                .toList();
    }

    private static int lastDay(Site site, Network network) {
        int last = Math.max(network.finish(), site.statusDay());
        for (PlacedOrder order : site.placed()) {
            last = Math.max(last, order.day());
        }
        return last;
    }

    /** With the placed orders on other days, or in other parts. */
    public Problem withPlaced(List<PlacedOrder> placed) {
        return with(placed, firm);
    }

    /** With these new orders settled, in place of any others. The search plans around them, and they keep every rule of new orders. */
    public Problem withFirm(List<Order> orders) {
        return with(site.placed(), orders);
    }

    /** With other commitments of both kinds. */
    public Problem with(List<PlacedOrder> placed, List<Order> orders) {
        return placed.equals(site.placed()) && orders.equals(firm)
                ? this
                : new Problem(this, site.withPlaced(placed), List.copyOf(orders), ordersFrom);
    }

    /** With no stored material ordered before this day, but for the firm orders. */
    public Problem orderingFrom(int day) {
        return new Problem(this, site, firm, OptionalInt.of(day));
    }

    /** With so many safety days, by material, as far as its shelf life allows. */
    public Problem withSafetyDays(int[] days) {
        List<Material> safer = IntStream.range(0, days.length)
                .mapToObj(m -> {
                    Material material = site.materials().get(m);
                    return material.withTiming(
                            Math.min(days[m], material.sourcing().shelfLife().orElse(days[m])),
                            material.leadTime(),
                            material.deliveriesPerDay());
                })
                .toList();
        return new Problem(this, site.withMaterials(safer), firm, ordersFrom);
    }

    /** The lines of the new orders that are settled. Their haulage is not in a {@link Score}. */
    public List<Order> firm() {
        return firm;
    }

    /** Whether every firm order has a day on which a new order may come, beside the other commitments. */
    public boolean admitsFirm() {
        for (Order line : firm) {
            if (slots.obstacle(line.material(), line.deliveryDay(), 0) != Obstacle.NONE) {
                return false;
            }
        }
        return true;
    }

    /** The first day to which a placed truck may be moved by choice. Empty when it must be taken on its day. */
    public OptionalInt firstMove(PlacedOrder line) {
        LoadGroup group = groupOf(line.material());
        return group.notice().stream()
                .map(days -> firstDay + days)
                .filter(first -> group.stored() && line.agreed() >= first)
                .findFirst();
    }

    /** What a move of a placed truck must save: a tenth of the dearest one. */
    public double priceOfMovingATruck() {
        return site.dearestTruck().doubleValue() / 10;
    }

    public DeliveryDays deliveryDays() {
        return deliveryDays;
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

    /** Whether any price depends on the day or on the load. */
    public boolean quoted() {
        return groups.stream().anyMatch(group -> !group.prices().flat());
    }

    /** What the goods of these new orders cost above their lowest prices. */
    public double premium(List<Order> orders) {
        return !quoted()
                ? 0
                : Goods.value(site, orders).doubleValue()
                        - orders.stream()
                                .mapToDouble(line -> models[line.material()].goodsCost(
                                        models[line.material()].ticks().up(line.quantity())))
                                .sum();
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
        return demands.use(schedule, horizon, site.materials());
    }
}
