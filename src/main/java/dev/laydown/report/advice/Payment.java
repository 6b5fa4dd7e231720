package dev.laydown.report.advice;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is owed for one line, or for the part of it that has come, at the line's own prices.
 *
 * @param period the first working day of the {@link CashFlow} period in which it is due
 * @param past whether it was due by the status date
 */
public record Payment(
        String supplier, int period, boolean past, boolean placed, BigFraction goods, BigFraction haulage) {

    /** A truck's haulage is owed once its last part has come. */
    public static List<Payment> of(Site site, List<OrderLine> lines) {
        List<Payment> payments = new ArrayList<>();
        for (OrderLine line : lines) {
            BigFraction haulage = line.terms().deal().haulage().orElse(BigFraction.ZERO);
            if (line.stage().coming()) {
                payments.add(of(site, line, line.planning().expected(), line.toCome(), haulage, false));
            }
            if (line.stage() != Stage.MISSED && !line.arrived().isZero()) {
                CalendarDay day =
                        line.due() <= site.statusDay() ? line.terms().due() : site.calendarDay(site.statusDay());
                payments.add(
                        of(site, line, day, line.arrived(), line.stage().coming() ? BigFraction.ZERO : haulage, true));
            }
        }
        return payments;
    }

    private static Payment of(
            Site site,
            OrderLine line,
            CalendarDay delivery,
            BigFraction quantity,
            BigFraction haulage,
            boolean arrived) {
        int credit = site.labels().supplier(line.supplier()).paymentDays();
        Optional<LocalDate> date =
                delivery.date().or(() -> site.date(delivery.number())).map(day -> day.plusDays(credit));
        int day = delivery.number() + credit * Site.WEEK / DayOfWeek.values().length;
        return new Payment(
                line.supplier(),
                date.map(due -> site.calendar().orElseThrow().dayOnOrAfter(due.withDayOfMonth(1)))
                        .orElseGet(() -> CashFlow.firstDay(site, day)),
                arrived
                        && date.flatMap(due -> site.date(site.statusDay()).map(today -> !due.isAfter(today)))
                                .orElse(day <= site.statusDay()),
                !line.stage().toPlace(),
                line.terms().deal().unitPrice().orElse(BigFraction.ZERO).multiply(quantity),
                haulage);
    }

    public static BigFraction total(List<Payment> payments, Predicate<Payment> wanted) {
        return Exact.sum(payments.stream()
                .filter(wanted)
                .map(one -> one.goods.add(one.haulage))
                .toList());
    }
}
