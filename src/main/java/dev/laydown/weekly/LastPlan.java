package dev.laydown.weekly;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Choices;
import dev.laydown.supply.Problem;
import dev.laydown.verify.Verifier;
import dev.laydown.weekly.progress.Past;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The plan before this one, and the one place that decides whether it stands. */
final class LastPlan {
    private record Arrival(int material, int day) {}

    /** The last plan, less what has happened since, with the placed orders as it wants them. */
    record Standing(Proposal proposal, List<PlacedOrder> asked, Run.Decision decision) {}

    private final Today today;
    private final Problem agreed;
    private final Past past;
    private final Schedule schedule;

    private LastPlan(Today today, Problem agreed, Past past) {
        this.today = today;
        this.agreed = agreed;
        this.past = past;
        Network network = agreed.network();
        schedule = network.earlySchedule();
        for (int i = 0; i < schedule.size(); i++) {
            Slot slot = past.slot(i).map(Slot::inOwnDays).orElse(null);
            if (slot != null && network.usableFloat(i) > 0) {
                int before = slot.pauseAfter() - slot.begin() + 1;
                schedule.place(
                        i, slot.begin(), before, before > 1 && before <= schedule.days(i) ? slot.pauseLength() : 0);
            }
        }
        network.repair(schedule);
    }

    /** {@code agreed} has the placed orders as their suppliers do, and an overdue one on the next day. */
    static Optional<LastPlan> of(Today today, Problem agreed) {
        return today.planToKeep().map(past -> new LastPlan(today, agreed, past));
    }

    /** Its work, as far as progress and today's rules allow. */
    Schedule schedule() {
        return schedule;
    }

    /** Its orders that can still be placed, but for the firm ones. */
    List<Order> orders() {
        return today.open(past);
    }

    /** What a changed plan must save in all: the Change threshold's share of what was left to spend. */
    double threshold() {
        return agreed.site().rules().changeThreshold().doubleValue()
                * past.saved().run().cost().doubleValue();
    }

    /** The day on which it counted on a placed line, for as long as nobody has agreed another. */
    Optional<Integer> dayOf(PlacedOrder line) {
        return was(line)
                .filter(was -> was.due() == line.agreed())
                .map(was -> was.planning().expected().number());
    }

    private Optional<OrderLine> was(PlacedOrder line) {
        return past.line(new OrderLine.Key(line.truck(), line.material()));
    }

    /**
     * The plan to keep changes small from. One of this same date may stem from a typing error that has now been mended, so
     * that is last week's, unless the buyer has acted on this one or the conditions are new to both.
     */
    LastPlan toDepartFrom(Choices choices) {
        Past previous = today.priorDatePlan().orElse(past);
        boolean mended = Stream.of(past, previous).anyMatch(one -> today.sameConditions(one, choices));
        return mended && !past.saved().edited() ? new LastPlan(today, agreed, previous) : this;
    }

    /**
     * It stands when nothing has happened but what it foresaw or asked for: the conditions, the work and the counts are as it
     * had them, and the orders, placed or not, bring what it wanted on the days that it wanted. A plan that is not OK stands
     * only until the next status date.
     */
    Optional<Standing> standing(Choices choices) {
        Site site = agreed.site();
        Status status = past.saved().run().status();
        boolean sameDate = past.sameDate() || site.statusDate().isEmpty();
        if (!today.sameConditions(past, choices)
                || !(today.repeated() || today.countsAsPlanned())
                || !(sameDate || status == Status.OK)
                || !Changes.moves(site, past, schedule.slots()).isEmpty()) {
            return Optional.empty();
        }
        List<PlacedOrder> counted = carried(Intent::counted);
        List<PlacedOrder> asked = carried(Intent::asked);
        List<Order> orders = Delivery.asOrders(today.stillToPlace(past)).stream()
                .sorted(Comparator.comparingInt(Order::deliveryDay))
                .toList();
        if (!bringsWhatWasWanted(asked, orders)
                || Verifier.check(site.withPlaced(counted), schedule.slots(), orders)
                        .filter(replay -> replay.status().compareTo(status) <= 0)
                        .isEmpty()) {
            return Optional.empty();
        }
        Proposal proposal = new Proposal(agreed.with(counted, today.firm()), schedule, orders);
        return Optional.of(new Standing(
                proposal,
                sameDate ? asked : Requests.of(proposal, today.bills()),
                sameDate && !today.priorDatePlan().equals(Optional.of(past))
                        ? past.saved().run().decision()
                        : Run.Decision.KEPT_AS_PLANNED));
    }

    /** Each placed line as the plan meant it, unless the buyer has agreed other terms since or those days have passed. */
    private List<PlacedOrder> carried(Function<Intent, List<Intent.Part>> parts) {
        Site site = agreed.site();
        return site.placed().stream()
                .flatMap(line -> was(line)
                        .map(was -> was.planning().intent())
                        .filter(intent -> site.awaits(line)
                                && intent.agreed().equals(new Intent.Part(line.agreed(), line.quantity())))
                        .map(parts)
                        .filter(all -> all.stream()
                                .allMatch(part -> part.day() > site.statusDay() || part.day() == line.day()))
                        .map(all -> all.stream()
                                .map(part -> line.withDay(part.day()).withQuantity(part.quantity())))
                        .orElse(Stream.of(line)))
                .toList();
    }

    /** It goes by material and day, as a part that was split off comes back as an order of its own. */
    private boolean bringsWhatWasWanted(List<PlacedOrder> placed, List<Order> orders) {
        Map<Arrival, BigFraction> balance = new HashMap<>();
        placed.forEach(
                line -> balance.merge(new Arrival(line.material(), line.day()), line.quantity(), BigFraction::add));
        orders.forEach(line ->
                balance.merge(new Arrival(line.material(), line.deliveryDay()), line.quantity(), BigFraction::add));
        for (OrderLine line : past.lines()) {
            line.planning()
                    .intent()
                    .asked()
                    .forEach(part -> balance.merge(
                            new Arrival(line.material(), part.day()),
                            part.quantity().negate(),
                            BigFraction::add));
        }
        int status = agreed.site().statusDate().orElse(Integer.MIN_VALUE);
        return balance.entrySet().stream()
                .allMatch(entry -> entry.getKey().day() <= status
                        || Exact.decimal(entry.getValue()).signum() == 0);
    }
}
