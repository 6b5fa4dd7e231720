package dev.laydown.report;

import dev.laydown.model.Order;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.advice.Advice;
import dev.laydown.report.advice.BillBalance;
import dev.laydown.report.advice.Comparison;
import dev.laydown.report.advice.Pegging;
import dev.laydown.schedule.Network;
import dev.laydown.search.Generation;
import dev.laydown.search.Settings;
import dev.laydown.simulation.Prospects;
import dev.laydown.verify.Replay;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.OrderBook;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.weekly.progress.Review;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A verified plan.
 *
 * @param site as planned, with anything that was assumed filled in
 * @param slots one for each activity
 * @param orders the new ones, by delivery day
 * @param actions what the buyer is to do this week, the most urgent first
 * @param balances one for each material
 * @param prospects how it is likely to turn out, where the site allows for slips
 * @param pegging which work each delivery is for
 * @param review what has happened up to the status date
 * @param changes since the plan of the status date before
 * @param memory what the workbook is to remember, this plan included
 */
public record Plan(
        Site site,
        Network network,
        List<Slot> slots,
        List<Order> orders,
        Replay replay,

        Settings settings,
        List<Generation> generations,
        Advice advice,
        Review review,
        OrderBook book,
        List<Action> actions,
        List<BillBalance> balances,
        Optional<Prospects> prospects,
        Pegging pegging,
        Optional<Changes> changes,
        Memory memory) {

    /** The rows of the Order Table: what is still to come, by delivery day, and then what has come. */
    public List<OrderLine> lines() {
        return book.listed();
    }

    /** The workbook's cells. */
    public Places places() {
        return review.today().places();
    }

    public Status status() {
        return replay.status();
    }

    public BigFraction cost() {
        return replay.cost();
    }

    public BigFraction saving() {
        return comparison().baseline().cost().subtract(cost());
    }

    /** Whether this plan and the baseline are both OK, so that their costs can be compared. */
    public boolean comparable() {
        return status() == Status.OK && comparison().baseline().status() == Status.OK;
    }

    public BigFraction savingFromMoves() {
        return activitiesMoved() == 0
                ? BigFraction.ZERO
                : comparison().unmoved().cost().subtract(comparison().costWithoutCover());
    }

    public boolean optimal() {
        return comparison().optimal();
    }

    /** How far the cost is above the bound, as a share of the cost. */
    public double gap() {
        return optimal() || cost().isZero()
                ? 0
                : cost().subtract(comparison().bound()).divide(cost()).doubleValue();
    }

    public int delay(int activity) {
        return network.delay(slots.get(activity), activity);
    }

    public int activitiesMoved() {
        return (int) IntStream.range(0, slots.size()).filter(i -> delay(i) > 0).count();
    }

    /** The orders still to place, the most urgent first. */
    public List<Order> newOrders() {
        return orders.stream().sorted(Comparator.comparingInt(Order::orderDay)).toList();
    }

    /** The lines that are still to place, the most urgent first. */
    public List<OrderLine> toPlace() {
        return book.all().stream()
                .filter(line -> line.stage().toPlace())
                .sorted(Comparator.comparingInt(OrderLine::orderDay))
                .toList();
    }

    /** How many deliveries are still to place, however many lines each has. */
    public int ordersToPlace() {
        return Delivery.of(toPlace()).size();
    }

    /** The actions on orders that are placed already. */
    public List<Action> followUps() {
        return actions.stream()
                .filter(action -> action.kind() != Action.Kind.PLACE)
                .toList();
    }

    public Comparison comparison() {
        return advice.comparison();
    }
}
