package dev.laydown.app.cli;

import dev.laydown.advice.CashFlow;
import dev.laydown.advice.Comparison;
import dev.laydown.advice.OrderFacts;
import dev.laydown.advice.Overflow;
import dev.laydown.advice.YardPeriod;
import dev.laydown.app.service.Outcome;
import dev.laydown.plan.Plan;
import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.site.Exact;
import dev.laydown.site.Material;
import dev.laydown.site.Site;
import dev.laydown.wording.MoveWords;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A plan as {@link Json} writes it. The component names are the public field names, so add to them and rename none. */
record PlanJson(
        String status,
        BigDecimal totalCost,
        BigDecimal baselineCost,
        String baselineStatus,
        BigDecimal saving,
        BigDecimal savingFromMoves,
        BigDecimal lowerBound,
        boolean optimal,
        int finishDay,
        @Nullable String finishDate,
        int activitiesMoved,
        String currency,
        String method,
        long seed,
        String savedIn,
        @Nullable String backup,
        List<NewOrder> orders,
        boolean noOkPlanExists,
        String moves,
        BigDecimal addedLateness,
        @Nullable Integer finishWithWaiting,
        @Nullable String finishWithWaitingDate,
        BigDecimal costWithNoMoves,
        String statusWithNoMoves,
        List<Moved> movedWork,
        List<YardUse> yards,
        List<PutOff> putOff,
        List<Spending> cashFlow) {

    record NewOrder(
            String material,
            BigDecimal quantity,
            String unit,
            int orderDay,
            @Nullable String orderDate,
            int deliveryDay,
            @Nullable String deliveryDate,
            BigDecimal cost,
            int loads,
            String supplier,
            @Nullable BigDecimal goodsValue,
            @Nullable Integer neededByDay,
            @Nullable String neededByDate,
            BigDecimal waste) {}

    record Moved(String id, int startDay, int finishDay, int daysMoved, int floatLeft, String reason) {}

    record YardUse(String name, BigDecimal peak, int overfullDays) {}

    record PutOff(
            String poNumber,
            String material,
            BigDecimal quantity,
            int deliveryDay,
            BigDecimal fits,
            @Nullable Integer untilDay,
            @Nullable String untilDate) {}

    record Spending(int firstDay, @Nullable String month, BigDecimal goods, BigDecimal haulage) {}

    static PlanJson of(Outcome.Planned planned) {
        Plan plan = planned.plan();
        Site site = plan.site();
        Comparison comparison = plan.comparison();
        Integer waiting = orNull(plan.advice().finishWithWaiting());
        return new PlanJson(
                plan.status().toString(),
                Exact.decimal(plan.cost()),
                Exact.decimal(comparison.baseline().cost()),
                comparison.baseline().status().toString(),
                Exact.decimal(plan.saving()),
                Exact.decimal(plan.savingFromMoves()),
                Exact.decimal(comparison.bound()),
                plan.optimal(),
                plan.network().finish(),
                date(site, plan.network().finish()),
                plan.activitiesMoved(),
                site.labels().currency(),
                plan.settings().method().toString(),
                plan.settings().seed(),
                planned.saved().toString(),
                planned.backup().map(Path::toString).orElse(null),
                plan.newOrders().stream().map(order -> order(plan, order)).toList(),
                plan.advice().impossible(),
                site.moving().moves().toString(),
                BigDecimal.valueOf(comparison.addedLateness()).setScale(2, RoundingMode.HALF_UP),
                waiting,
                date(site, waiting),
                Exact.decimal(comparison.unmoved().cost()),
                comparison.unmoved().status().toString(),
                plan.advice().reasons().keySet().stream()
                        .map(i -> moved(plan, i))
                        .toList(),
                YardPeriod.yardsInUse(site).stream()
                        .map(yard -> yard(plan, yard))
                        .toList(),
                plan.advice().overflows().stream()
                        .flatMap(overflow -> overflow.putOff().stream())
                        .map(one -> putOff(site, one))
                        .toList(),
                CashFlow.of(site, plan.orders()).stream()
                        .map(period -> spending(site, period))
                        .toList());
    }

    private static NewOrder order(Plan plan, Order order) {
        Site site = plan.site();
        Material material = site.materials().get(order.material());
        Integer needed = orNull(OrderFacts.neededBy(site, plan.replay(), order));
        return new NewOrder(
                material.name(),
                Exact.decimal(order.quantity()),
                material.unit(),
                order.orderDay(),
                date(site, order.orderDay()),
                order.deliveryDay(),
                date(site, order.deliveryDay()),
                Exact.decimal(order.cost()),
                order.loads(),
                material.sourcing().supplier(),
                OrderFacts.goodsValue(site, order).map(Exact::decimal).orElse(null),
                needed,
                date(site, needed),
                Exact.decimal(plan.replay()
                        .stock(order.material(), order.deliveryDay())
                        .waste()));
    }

    private static Moved moved(Plan plan, int i) {
        Slot slot = plan.slots().get(i);
        return new Moved(
                plan.site().activities().get(i).id(),
                slot.startDay(),
                slot.end(),
                plan.delay(i),
                plan.network().totalFloat(i) - plan.delay(i),
                MoveWords.reason(plan, i));
    }

    private static YardUse yard(Plan plan, int yard) {
        return new YardUse(
                plan.site().logistics().yards().get(yard).name(),
                Exact.decimal(plan.replay().peakYard(yard)),
                plan.replay().overfullDays(yard).size());
    }

    private static PutOff putOff(Site site, Overflow.PutOff one) {
        Order order = one.order();
        Integer until = orNull(one.until());
        return new PutOff(
                order.poNumber(),
                site.materials().get(order.material()).name(),
                Exact.decimal(order.quantity()),
                order.deliveryDay(),
                Exact.decimal(one.fits()),
                until,
                date(site, until));
    }

    private static Spending spending(Site site, CashFlow period) {
        return new Spending(
                period.firstDay(),
                site.date(period.firstDay())
                        .map(date -> YearMonth.from(date).toString())
                        .orElse(null),
                Exact.decimal(period.goods()),
                Exact.decimal(period.haulage()));
    }

    private static @Nullable Integer orNull(OptionalInt day) {
        return day.isPresent() ? day.getAsInt() : null;
    }

    private static @Nullable String date(Site site, @Nullable Integer day) {
        return day == null ? null : site.date(day).map(LocalDate::toString).orElse(null);
    }
}
