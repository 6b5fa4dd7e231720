package dev.laydown.app.cli;

import dev.laydown.app.service.Outcome;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.CashFlow;
import dev.laydown.report.advice.Comparison;
import dev.laydown.report.advice.YardPeriod;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.MoveWords;
import dev.laydown.report.wording.ScenarioWords;
import dev.laydown.report.wording.SlipWords;
import dev.laydown.simulation.Prospects;
import dev.laydown.weekly.progress.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

        List<Spending> cashFlow,
        List<ToDo> actions,
        List<Balance> materials,
        @Nullable Slips slips,
        BigDecimal wholeCost,
        List<Alternative> scenarios) {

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
            BigDecimal waste,
            String orderId) {}

    record ToDo(
            String kind,
            String orderId,
            String poNumber,
            String material,
            BigDecimal quantity,
            @Nullable Integer fromDay,
            @Nullable String fromDate,
            @Nullable Integer toDay,
            @Nullable String toDate,
            String why,
            String supplier,
            @Nullable Integer byDay,
            @Nullable String byDate) {}

    record Slips(
            BigDecimal expectedCost,
            double chanceOfWaiting,
            int likelyFinishDay,
            @Nullable String likelyFinishDate,
            int draws,
            @Nullable Slips allowingForNothing) {}

    record Balance(String name, BigDecimal bill, BigDecimal overBill) {}

    record Moved(String id, int startDay, int finishDay, int daysMoved, int floatLeft, String reason) {}

    record YardUse(String name, BigDecimal peak, int overfullDays) {}

    record Spending(int firstDay, @Nullable String month, BigDecimal goods, BigDecimal haulage, BigDecimal placed) {}

    record Alternative(
            String name,
            String status,
            @Nullable BigDecimal wholeCost,
            @Nullable String finishDate,
            String note) {}

    static PlanJson of(Outcome.Planned planned) {
        Plan plan = planned.plan();
        Site site = plan.site();
        Comparison comparison = plan.comparison();
        ActionWords words = new ActionWords(plan);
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
                plan.network().finishDate(site).map(LocalDate::toString).orElse(null),
                plan.activitiesMoved(),
                site.labels().currency(),
                plan.settings().method().toString(),
                plan.settings().seed(),
                planned.saved().toString(),
                planned.backup().map(Path::toString).orElse(null),
                plan.toPlace().stream().map(line -> order(plan, line)).toList(),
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
                CashFlow.of(site, plan.book().all()).stream()
                        .map(period -> spending(site, period))
                        .toList(),
                plan.actions().stream()
                        .flatMap(one -> one.items().stream().map(item -> action(site, words, one, item)))
                        .toList(),
                plan.balances().stream()
                        .map(one -> new Balance(
                                site.materials().get(one.material()).name(),
                                Exact.decimal(one.bill()),
                                Exact.decimal(one.over())))
                        .toList(),
                plan.prospects()
                        .map(all ->
                                slips(site, all.plan(), all.draws(), slips(site, all.unprepared(), all.draws(), null)))
                        .orElse(null),
                Exact.decimal(plan.replay().wholeCost()),
                plan.advice().scenarios().stream()
                        .map(one -> new Alternative(
                                one.name(),
                                one.figures()
                                        .map(own -> own.status().toString())
                                        .orElse("Not planned"),
                                one.figures()
                                        .map(own -> Exact.decimal(own.wholeCost()))
                                        .orElse(null),
                                date(one.figures().map(Scenario.Figures::finish)),
                                (one.change() + " " + ScenarioWords.verdict(plan, one)).strip()))
                        .toList());
    }

    private static NewOrder order(Plan plan, OrderLine line) {
        Site site = plan.site();
        Material material = site.materials().get(line.material());
        Integer needed = orNull(plan.pegging().neededBy(line));
        return new NewOrder(
                material.name(),
                Exact.decimal(line.quantity()),
                material.unit(),
                line.orderDay(),
                date(Optional.of(line.planning().ordered())),
                line.due(),
                date(Optional.of(line.terms().due())),
                Exact.decimal(line.planning().cost()),
                line.planning().loads(),
                line.supplier(),
                line.goodsValue().map(Exact::decimal).orElse(null),
                needed,
                date(site, needed),
                Exact.decimal(plan.replay().stock(line.material(), line.due()).waste()),
                line.id());
    }

    private static ToDo action(Site site, ActionWords words, Action action, Action.Item item) {
        OrderLine line = item.line();
        Material material = site.materials().get(line.material());
        Optional<CalendarDay> from = ActionWords.from(action);
        Optional<CalendarDay> by =
                action.kind() == Action.Kind.PLACE ? Optional.of(line.planning().ordered()) : words.by(action);
        return new ToDo(
                action.kind().name().toLowerCase(Locale.ROOT),
                line.id(),
                line.poNumber(),
                material.name(),
                Exact.decimal(item.quantity()),
                number(from),
                date(from),
                number(action.to()),
                date(action.to()),
                words.why(action),
                line.supplier(),
                number(by),
                date(by));
    }

    private static Slips slips(Site site, Prospects.Figures figures, int draws, @Nullable Slips unprepared) {
        return new Slips(
                Exact.decimal(SlipWords.rounded(figures.expectedCost())),
                figures.chanceOfWaiting(),
                figures.likelyFinish(),
                date(site, figures.likelyFinish()),
                draws,
                unprepared);
    }

    private static @Nullable Integer number(Optional<CalendarDay> day) {
        return day.map(CalendarDay::number).orElse(null);
    }

    private static @Nullable String date(Optional<CalendarDay> day) {
        return day.flatMap(CalendarDay::date).map(LocalDate::toString).orElse(null);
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

    private static Spending spending(Site site, CashFlow period) {
        return new Spending(
                period.firstDay(),
                site.date(period.firstDay())
                        .map(date -> YearMonth.from(date).toString())
                        .orElse(null),
                Exact.decimal(period.goods()),
                Exact.decimal(period.haulage()),
                Exact.decimal(period.placed()));
    }

    private static @Nullable Integer orNull(OptionalInt day) {
        return day.isPresent() ? day.getAsInt() : null;
    }

    private static @Nullable String date(Site site, @Nullable Integer day) {
        return day == null ? null : site.date(day).map(LocalDate::toString).orElse(null);
    }
}
