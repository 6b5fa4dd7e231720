package dev.laydown.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One project to plan. Links, usages and placed orders refer to activities and materials by index. */
public record Site(
        List<Activity> activities,
        List<Material> materials,
        List<PlacedOrder> placed,
        Rules rules,
        OptionalInt statusDate,
        Optional<WorkCalendar> calendar,
        Labels labels) {
    /** The working days before the start in which a delivery day is looked for. */
    private static final int LONGEST_WAIT = 20;

    /** The working days from one weekly plan to the next. */
    public static final int WEEK = 5;

    public Site {
        activities = List.copyOf(activities);
        materials = List.copyOf(materials);
        placed = List.copyOf(placed);
    }

    public Optional<LocalDate> date(int day) {
        return calendar.map(known -> known.date(day));
    }

    /** For sentences: "day 12", or "Tue 16 Mar 2027 (day 12)" when there is a calendar. */
    public String day(int day) {
        return calendarDay(day).text();
    }

    public CalendarDay calendarDay(int day) {
        return CalendarDay.of(day, calendar);
    }

    /** The day at whose close planning starts: the status date, or day 0 before the project. */
    public int statusDay() {
        return Math.max(0, statusDate.orElse(0));
    }

    /**
     * The first day on which a new order can arrive. Without a status date, any lead time can still be met.
     * What is not stored comes in the morning, so not on a day that is already worked.
     */
    public int firstDelivery(Material material) {
        int open = material.stored() ? 0 : statusDay() + 1;
        return statusDate.isPresent() ? Math.max(open, earliestDelivery(material, statusDate.getAsInt())) : open;
    }

    /** The day on which the lead time of an order ends. Days on which its supplier is closed do not count. */
    public int earliestDelivery(Material material, int orderDay) {
        int day = orderDay;
        for (int left = material.leadTime(); left > 0; ) {
            left -= supplierClosed(material, ++day) ? 0 : 1;
        }
        return day;
    }

    /** The last day on which an order can be placed for that delivery day. */
    public int orderDay(Material material, int deliveryDay) {
        int day = deliveryDay;
        for (int left = material.leadTime(); left > 0; day--) {
            left -= supplierClosed(material, day) ? 0 : 1;
        }
        return day;
    }

    private boolean supplierClosed(Material material, int day) {
        for (Closure closure : logistics().closures()) {
            if (!closure.supplier().isEmpty() && closure.stops(material, day)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a new order may come on the day: it is a delivery day, and neither the supplier nor the site is closed. */
    public boolean deliversOn(Material material, int day) {
        int real = realDelivery(material, day);
        return open(material, day)
                && regular(material, real)
                && (real == day || orderDay(material, real) >= statusDate.orElse(Integer.MIN_VALUE));
    }

    /** Before the project a supplier delivers on its last delivery day, which counts as day 0. Any other day is itself. */
    public int realDelivery(Material material, int day) {
        return day != 0
                ? day
                : IntStream.iterate(0, before -> before > -LONGEST_WAIT, before -> before - 1)
                        .filter(before -> regular(material, before) && open(material, before))
                        .findFirst()
                        .orElse(0);
    }

    private boolean regular(Material material, int day) {
        Set<DayOfWeek> days = material.sourcing().deliveryDays();
        return days.isEmpty()
                || date(day).map(date -> days.contains(date.getDayOfWeek())).orElse(true);
    }

    /** Whether no closure holds the day. */
    public boolean open(Material material, int day) {
        return logistics().closures().stream().noneMatch(closure -> closure.stops(material, day));
    }

    public Logistics logistics() {
        return rules.logistics();
    }

    public MoveRules moving() {
        return rules.moving();
    }

    /** The price of moving one activity. A blank is a tenth of the dearest truck when moves are careful, and else 0. */
    public BigFraction moveCost() {
        return moving().moveCost().orElseGet(() -> careful() ? dearestTruck().divide(10) : BigFraction.ZERO);
    }

    /** The price of a day added to the finish. A blank is five of the dearest truck, or 0 where moves are free and nothing slips. */
    public BigFraction lateDayCost() {
        return moving().lateDayCost()
                .orElseGet(() ->
                        careful() || rules.slips().allowed() ? dearestTruck().multiply(5) : BigFraction.ZERO);
    }

    /** The price of a day on which an activity stands, or a yard is over. A blank is the dearest truck. */
    public BigFraction waitingCost() {
        return rules.slips().waitingCost().orElseGet(this::dearestTruck);
    }

    private boolean careful() {
        return moving().moves() == Moves.CAREFUL;
    }

    /** The unit in which blank prices are set. */
    public BigFraction dearestTruck() {
        return materials.stream()
                .flatMap(material -> material.sizes().trucks().stream())
                .map(Truck::cost)
                .reduce(BigFraction.ZERO, Exact::max);
    }

    /** Whether the order is still to come, as opposed to being in the stock count. */
    public boolean awaits(PlacedOrder order) {
        return statusDate.isEmpty() || order.day() > statusDate.getAsInt() || order.afterCount();
    }

    /** The day of the next weekly plan. An order whose order day is sooner is placed this week. */
    public int nextPlan() {
        return statusDate.orElse(0) + WEEK;
    }

    /** Whether it was due by the status date, and is still awaited. */
    public boolean overdue(PlacedOrder order) {
        return awaits(order) && !order.afterCount() && order.agreed() <= statusDate.orElse(Integer.MIN_VALUE);
    }

    /** A yard is measured in its materials' own unit when they all share one and take one of it each. */
    public String yardUnit(int yard) {
        List<Material> held =
                materials.stream().filter(m -> m.stored() && m.yard() == yard).toList();
        String unit = held.isEmpty() ? "" : held.get(0).unit();
        return held.stream().allMatch(m -> m.unit().equals(unit) && m.space().equals(BigFraction.ONE)) ? unit : "";
    }

    /** For sentences: 40 t. */
    public String space(int yard, BigFraction amount) {
        return (Exact.text(amount) + " " + yardUnit(yard)).strip();
    }

    /** The project as it stood before any work was done. */
    public Site withoutProgress() {
        return withActivities(activities.stream()
                        .map(a -> a.withActuals(Actuals.NONE))
                        .toList())
                .withStatusDate(OptionalInt.empty());
    }

    /** With another capacity of the main yard at the start. */
    public Site withYard(BigFraction capacity) {
        return withLogistics(logistics()
                .withYard(0, new Yard("", capacity, logistics().yards().get(0).changes())));
    }

    public Site withLogistics(Logistics other) {
        return withRules(new Rules(other, moving(), rules.assumeProgress(), rules.changeThreshold(), rules.slips()));
    }

    public Site withMoving(MoveRules other) {
        return withRules(new Rules(logistics(), other, rules.assumeProgress(), rules.changeThreshold(), rules.slips()));
    }

    public Site withActivities(List<Activity> other) {
        return new Site(other, materials, placed, rules, statusDate, calendar, labels);
    }

    public Site withMaterials(List<Material> other) {
        return new Site(activities, other, placed, rules, statusDate, calendar, labels);
    }

    public Site withPlaced(List<PlacedOrder> other) {
        return new Site(activities, materials, other, rules, statusDate, calendar, labels);
    }

    public Site withRules(Rules other) {
        return new Site(activities, materials, placed, other, statusDate, calendar, labels);
    }

    public Site withStatusDate(OptionalInt other) {
        return new Site(activities, materials, placed, rules, other, calendar, labels);
    }
}
