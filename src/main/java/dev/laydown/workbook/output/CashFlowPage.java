package dev.laydown.workbook.output;

import dev.laydown.bill.BillCheck;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.CashFlow;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.report.advice.Payment;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.xlsx.editing.Cell;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Cash Flow: goods and haulage by the month in which they are due, and by supplier. */
final class CashFlowPage {
    private static final int MOST_NAMED = 6;
    private static final int NAME_WIDTH = 22;

    private CashFlowPage() {}

    /** With neither prices nor dates it would say nothing that the Order Table does not. */
    static boolean wanted(Plan plan) {
        Site site = plan.site();
        return (OrderFacts.priced(site) || site.calendar().isPresent())
                && plan.lines().stream().anyMatch(line -> line.stage().coming());
    }

    static void write(Page page, Plan plan, Values values, Optional<BillCheck> bill) {
        Site site = plan.site();
        boolean priced = OrderFacts.priced(site);
        String across = values.dated() ? "Month" : "From day";
        Listing<CashFlow> listing = new Listing<>(CashFlow.of(site, plan.book().all()), values);
        listing.add(
                across,
                period -> values.dated()
                        ? values.date(period.firstDay()).with(look -> look.withFormat("mmm yyyy"))
                        : Values.whole(period.firstDay()));
        listing.add("Goods", period -> priced ? values.money(period.goods()) : Values.text(""));
        listing.add("Haulage", period -> values.money(period.haulage()));
        listing.add("Total", period -> values.money(period.total()));
        listing.add("Total so far", period -> values.money(period.soFar()));
        if (priced) {
            listing.add("Placed", period -> values.money(period.placed()));
            listing.add("Still to order", period -> values.money(period.total().subtract(period.placed())));
        } else {
            listing.hide("Goods", "Total");
        }
        page.table(listing, 0);
        int below = priced
                        && (bill.isPresent()
                                || plan.lines().stream()
                                        .anyMatch(line -> !line.supplier().isEmpty()))
                ? bySupplier(page, Page.HEADER_ROW + listing.size() + 2, plan, values, bill)
                : 0;
        page.lead(lead(site, values.dated()));

        Charts charts = new Charts(page, listing, false);
        String currency = site.labels().currency();
        Charts.Subject subject = new Charts.Subject(
                (priced ? "Goods and haulage" : "Haulage") + (values.dated() ? " by month" : " by period"),
                across,
                currency.isEmpty() ? "Cost" : "Cost in " + currency,
                0,
                listing.size());
        Charts.Curve haulage = new Charts.Curve("Haulage", Palette.ORANGE, false);
        if (priced) {
            charts.bars(subject, new Charts.Curve("Goods", Palette.BLUE, false), haulage);
        } else {
            charts.bars(subject, haulage);
        }
        charts.print(below);
    }

    /** Returns the last row that it takes. */
    private static int bySupplier(Page page, int top, Plan plan, Values values, Optional<BillCheck> bill) {
        Map<String, List<Payment>> payments = Payment.of(
                        plan.site(), plan.book().all())
                .stream()
                .collect(Collectors.groupingBy(Payment::supplier, TreeMap::new, Collectors.toList()));
        Map<String, BigFraction> billed =
                bill.map(check -> billed(check, plan.site())).orElse(Map.of());
        Listing<Map.Entry<String, List<Payment>>> listing = new Listing<>(List.copyOf(payments.entrySet()), values);
        BiConsumer<String, Predicate<Payment>> sum =
                (name, wanted) -> listing.add(name, one -> values.money(Payment.total(one.getValue(), wanted)));
        listing.add("Supplier", one -> Values.wrapped(one.getKey().isEmpty() ? "None named" : one.getKey()));
        sum.accept("Due already", Payment::past);
        sum.accept("Placed", payment -> payment.placed() && !payment.past());
        sum.accept("Still to order", payment -> !payment.placed());
        sum.accept("In all", payment -> true);
        if (!billed.isEmpty()) {
            listing.add(
                    "Bill amount",
                    one -> Optional.ofNullable(billed.get(one.getKey()))
                            .map(values::money)
                            .orElse(Values.text("")));
        }
        IntStream.range(0, listing.names().size())
                .forEach(column -> page.width(
                        column, Math.max(page.widthOf(column, column), Math.min(NAME_WIDTH, listing.width(column)))));
        page.put(top, 0, Cell.of("By supplier", Palette.SECTION));
        page.line(top + 1, 0, listing.header());
        IntStream.range(0, listing.size()).forEach(k -> page.line(top + 2 + k, 0, listing.row(k)));
        return top + 1 + listing.size();
    }

    /** The bill's own amounts, by supplier. A line that buys several materials counts once, for the first. */
    private static Map<String, BigFraction> billed(BillCheck bill, Site site) {
        Map<String, String> suppliers = new HashMap<>();
        site.materials()
                .forEach(material -> suppliers.put(
                        Words.id(material.name()), material.sourcing().supplier()));
        Set<Place> seen = new HashSet<>();
        Map<String, BigFraction> amounts = new HashMap<>();
        bill.expansion().purchases().stream()
                .filter(one -> seen.add(one.line().place()))
                .forEach(one -> one.line()
                        .rate()
                        .flatMap(rate -> one.line().quantity().map(rate::multiply))
                        .ifPresent(amount -> amounts.merge(
                                suppliers.getOrDefault(Words.id(one.material()), ""), amount, BigFraction::add)));
        return amounts;
    }

    private static String lead(Site site, boolean dated) {
        List<String> unpriced = site.materials().stream()
                .filter(material -> !material.sourcing().priced())
                .map(Material::name)
                .toList();
        String goods = !OrderFacts.priced(site)
                ? " Give the materials a Unit price to see the goods too."
                : unpriced.isEmpty()
                        ? ""
                        : " Goods leave out what has no Unit price: " + English.some(unpriced, MOST_NAMED) + ".";
        return "Money still to fall due, for placed orders and new ones, by "
                + (dated ? "month." : CashFlow.DAYS_WITHOUT_DATES + " working days, as there is no Start date.")
                + " It is due on delivery, or after the supplier's Payment days." + goods;
    }
}
