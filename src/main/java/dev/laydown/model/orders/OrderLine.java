package dev.laydown.model.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Goods;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import dev.laydown.model.WorkCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One material of a {@link Delivery}, and where it stands.
 *
 * @param id the Order ID of its delivery; empty until it is given one
 * @param note the buyer's own
 */
public record OrderLine(String id, int material, Stage stage, Terms terms, Planning planning, String note) {
    /** Tells a line from all others, in every plan. */
    public record Key(String id, int material) {}

    /** A line of a new truck of the search. */
    public static OrderLine planned(Site site, Order order, List<Order> truck, Stage stage) {
        int early =
                order.deliveryDay() - site.realDelivery(site.materials().get(order.material()), order.deliveryDay());
        CalendarDay due = new CalendarDay(order.deliveryDay(), site.date(order.deliveryDay() - early));
        CalendarDay ordered = new CalendarDay(order.orderDay(), site.date(order.orderDay() - early));
        Sourcing sourcing = site.materials().get(order.material()).sourcing();
        return new OrderLine(
                "",
                order.material(),
                stage,
                Terms.of(due, order.quantity())
                        .withDeal(new Deal(
                                sourcing.supplier(), Goods.unitPrice(site, order, truck), Optional.of(order.cost()))),
                new Planning(ordered, due, order.loads(), order.cost(), List.of()),
                "");
    }

    /** A row that the buyer typed. It is taken to be ordered just in time, unless a plan remembers better. */
    public static OrderLine typed(
            String id, int index, Material material, Stage stage, Terms terms, Optional<WorkCalendar> calendar) {
        CalendarDay ordered = CalendarDay.of(terms.due().number() - material.leadTime(), calendar);
        int loads = material.loadsOfPlaced(terms.quantity().abs());
        return new OrderLine(
                id, index, stage, terms, new Planning(ordered, terms.due(), loads, BigFraction.ZERO, List.of()), "");
    }

    /** Where a row of Placed Orders stands at the close of the status date, if there is one. */
    public OrderLine at(Optional<CalendarDay> status) {
        if (stage.awaited() && !Exact.less(arrived().abs(), quantity().abs())) {
            return withStage(Stage.DELIVERED);
        }
        return status.filter(today -> !terms.due().isAfter(today)).isPresent() ? whenDue() : this;
    }

    /** Where an awaited line stands once its day has come. With nothing typed under Received, it is taken to have come. */
    public OrderLine whenDue() {
        return !stage.awaited()
                ? this
                : withStage(
                        stage.assumed()
                                ? Stage.ASSUMED_DELIVERED
                                : terms.received().isPresent() ? Stage.OVERDUE : Stage.DELIVERED);
    }

    public Key key() {
        return new Key(id, material);
    }

    public int due() {
        return terms.due().number();
    }

    public int orderDay() {
        return planning.ordered().number();
    }

    public BigFraction quantity() {
        return terms.quantity();
    }

    public String poNumber() {
        return terms.poNumber();
    }

    public String supplier() {
        return terms.deal().supplier();
    }

    /** All of it at its own price, if it has one. */
    public Optional<BigFraction> goodsValue() {
        return terms.deal().unitPrice().map(quantity()::multiply);
    }

    /** What the buyer knows it by. */
    public String name() {
        return poNumber().isEmpty() ? id : poNumber();
    }

    /** What has come of it, and so is in the stock count. */
    public BigFraction arrived() {
        return terms.received().orElse(stage.delivered() ? quantity() : BigFraction.ZERO);
    }

    public BigFraction toCome() {
        return stage.coming() ? quantity().subtract(arrived()) : BigFraction.ZERO;
    }

    /** Whether it is due on a holiday or in a closure. A weekend may have been agreed, but serves no pour. */
    public boolean dueWhenClosed(Site site) {
        Material listed = site.materials().get(material);
        Material goods = supplier().isEmpty()
                ? listed
                : listed.withSourcing(listed.sourcing().withSupplier(supplier()));
        Optional<LocalDate> dayOff = terms.due()
                .date()
                .filter(date -> site.calendar()
                        .filter(calendar -> !calendar.works(date))
                        .isPresent());
        return dayOff.isEmpty()
                ? due() >= 0 && !site.open(goods, due())
                : !goods.stored() || site.calendar().orElseThrow().holidays().contains(dayOff.get());
    }

    /** Whether it is goods that go back to the supplier. */
    public boolean returned() {
        return quantity().signum() < 0;
    }

    public OrderLine withId(String other) {
        return new OrderLine(other, material, stage, terms, planning, note);
    }

    public OrderLine withMaterial(int other) {
        return new OrderLine(id, other, stage, terms, planning, note);
    }

    public OrderLine withStage(Stage other) {
        return new OrderLine(id, material, other, terms, planning, note);
    }

    public OrderLine with(Terms other) {
        return new OrderLine(id, material, stage, other, planning, note);
    }

    public OrderLine with(Deal other) {
        return with(terms.withDeal(other));
    }

    public OrderLine with(Planning other) {
        return new OrderLine(id, material, stage, terms, other, note);
    }

    public OrderLine with(Intent intent) {
        return with(new Planning(
                planning.ordered(), planning.expected(), planning.loads(), planning.cost(), planning.pours(), intent));
    }

    public OrderLine withNote(String other) {
        return new OrderLine(id, material, stage, terms, planning, other);
    }

    /** With more words in its note. */
    public OrderLine withRemark(String remark) {
        return note.contains(remark) ? this : withNote(note.isEmpty() ? remark : note + "; " + remark);
    }

    /** With each of its days replaced, as for another calendar. */
    public OrderLine withDays(UnaryOperator<CalendarDay> day) {
        return with(terms.withDue(day.apply(terms.due())))
                .with(planning.withOrdered(day.apply(planning.ordered())).withExpected(day.apply(planning.expected())));
    }
}
