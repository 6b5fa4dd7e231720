package dev.laydown.weekly;

import dev.laydown.model.Exact;
import dev.laydown.model.Goods;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.Overruns;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Score;
import dev.laydown.verify.Replay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a plan asks of its suppliers without counting on it: to cut what no work needs, and to put off what overfills a yard
 * though its Notice has run out. The new orders stay as they are, and no request makes the supply worse.
 */
final class Requests {
    /** A smaller share of an order is not worth a call to its supplier. */
    private static final BigFraction LEAST_CUT = BigFraction.of(1, 10);

    private Requests() {}

    /** The placed orders as the plan wants them. {@code bills} holds all that the work uses, by material. */
    static List<PlacedOrder> of(Proposal plan, List<BigFraction> bills) {
        if (plan.problem().site().placed().isEmpty()) {
            return List.of();
        }
        Timetable table = new Timetable(plan.settled().withPlaced(cut(plan, bills)), plan.schedule());
        for (String truck : table.latestFirst()) {
            table = putOff(table, truck);
        }
        return table.problem().site().placed();
    }

    /** The last to come are the first to go. A stored material is not cut while more of it is to be bought. */
    private static List<PlacedOrder> cut(Proposal plan, List<BigFraction> bills) {
        Site site = plan.problem().site();
        Replay replay = new Replay(site, plan.schedule().slots(), plan.orders());
        Set<Integer> toBuy = plan.orders().stream().map(Order::material).collect(Collectors.toSet());
        List<PlacedOrder> placed = new ArrayList<>(site.placed());
        List<PlacedOrder> cuts = new ArrayList<>();
        for (PlacedOrder line : site.placed().stream()
                .filter(site::awaits)
                .sorted(Comparator.comparingInt(PlacedOrder::day).reversed())
                .toList()) {
            Material material = site.materials().get(line.material());
            BigFraction needed = line.quantity().subtract(spare(site, replay, line, cuts));
            BigFraction left = material.sizes().smallestOrder(needed);
            BigFraction excess = line.quantity().subtract(left);
            // Where slips are allowed for, up to half of a line may have been ordered as cover for use that runs over.
            BigFraction cover = material.stored() && site.rules().slips().allowed()
                    ? Exact.min(
                            line.quantity().divide(2),
                            material.sizes()
                                    .smallestOrder(bills.get(line.material()).multiply(Overruns.USE_SPREAD)))
                    : BigFraction.ZERO;
            if (!(material.stored() && toBuy.contains(line.material()))
                    && Exact.less(cover, excess)
                    && !missesABreak(site, placed, line, left)
                    && !Exact.less(excess, line.quantity().multiply(LEAST_CUT))) {
                cuts.add(line.withQuantity(excess));
                placed.set(placed.indexOf(line), line.withQuantity(left));
            }
        }
        placed.removeIf(line -> line.quantity().isZero());
        return placed;
    }

    /** Whether its truck would cost no less with so much left on the line. */
    private static boolean missesABreak(Site site, List<PlacedOrder> placed, PlacedOrder line, BigFraction left) {
        List<PlacedOrder> truck = Trucks.ofPlaced(site.withPlaced(placed)).stream()
                .filter(lines -> lines.contains(line))
                .findFirst()
                .orElseThrow();
        Function<BigFraction, BigFraction> value = quantity -> Goods.value(
                site,
                truck.stream()
                        .map(one -> new Order(
                                one.material(),
                                0,
                                one.day(),
                                one.equals(line) ? quantity : one.quantity(),
                                1,
                                BigFraction.ZERO,
                                0))
                        .toList());
        BigFraction now = value.apply(line.quantity());
        return truck.stream()
                        .anyMatch(one -> !site.materials()
                                .get(one.material())
                                .sourcing()
                                .breaks(one.day())
                                .isEmpty())
                && !Exact.less(value.apply(left), now);
    }

    /** What the site could do without, on every day from the line's own, after those cuts. */
    private static BigFraction spare(Site site, Replay replay, PlacedOrder line, List<PlacedOrder> cuts) {
        int m = line.material();
        int first = Math.max(replay.firstDay(), line.day());
        List<PlacedOrder> own = cuts.stream().filter(cut -> cut.material() == m).toList();
        if (!site.materials().get(m).stored()) {
            return replay.stock(m, first).waste().subtract(sum(own, day -> day == line.day()));
        }
        BigFraction spare = line.quantity();
        for (int day = first; day <= replay.lastDay() && spare.signum() > 0; day++) {
            int today = day;
            spare = Exact.min(
                    spare,
                    replay.stock(m, day)
                            .closing()
                            .subtract(replay.stock(m, day).safety())
                            .subtract(sum(own, one -> one <= today)));
        }
        return spare;
    }

    private static BigFraction sum(List<PlacedOrder> lines, IntPredicate day) {
        return Exact.sum(lines.stream()
                .filter(line -> day.test(line.day()))
                .map(PlacedOrder::quantity)
                .toList());
    }

    /** The whole truck if it then fits, or else the part of it that can wait. Failing both, any day later is some help. */
    private static Timetable putOff(Timetable table, String truck) {
        int own = table.day(truck);
        int room = table.firstDayWithRoom(truck, table.problem().horizon());
        if (room == own || own < table.problem().firstDay()) {
            return table;
        }
        int needed = table.neededBy(truck, true);
        int spellEnd = IntStream.iterate(own, day -> day + 1)
                .dropWhile(day -> table.overflow(truck, day) == 0)
                .filter(day -> table.overflow(truck, day) == 0)
                .findFirst()
                .orElseThrow();
        int wanted = table.nearestSlot(truck, Math.max(spellEnd, table.firstDayWithRoom(truck, needed)), 0);
        Stream<Timetable> whole = IntStream.iterate(Math.min(wanted, needed), day -> day > own, day -> day - 1)
                .filter(day -> table.hasSlot(truck, day))
                .mapToObj(day -> table.moved(truck, day));
        Score now = table.coverage().score();
        return Stream.concat(wanted > needed ? split(table, truck, wanted).stream() : Stream.empty(), whole)
                .filter(other ->
                        other.problem().admitsFirm() && other.coverage().score().compareSupply(now) < 0)
                .findFirst()
                .orElse(table);
    }

    /** With as much of a truck of one line on the later day as the yard lacks room for, and the work can wait for. */
    private static Optional<Timetable> split(Timetable table, String truck, int later) {
        PlacedOrder line = table.head(truck);
        MaterialModel model = table.problem().model(line.material());
        long step = model.fine().lot();
        long[] used = table.coverage().used()[line.material()];
        long canWait = table.before(line)
                + model.ticks().down(line.quantity())
                - used[Math.min(used.length - 1, later - 1 + model.cover())];
        double over = IntStream.range(line.day(), later)
                .mapToDouble(day -> table.overflow(truck, day))
                .max()
                .orElse(0);
        BigFraction part = model.material().sizes().step().multiply(Math.min(canWait / step, (long)
                Math.ceil(over / model.space(step))));
        return table.lines(truck).size() == 1 && part.signum() > 0 && Exact.less(part, line.quantity())
                ? Optional.of(table.replaced(
                        truck,
                        List.of(
                                line.withQuantity(line.quantity().subtract(part)),
                                line.withQuantity(part).withDay(later))))
                : Optional.empty();
    }
}
