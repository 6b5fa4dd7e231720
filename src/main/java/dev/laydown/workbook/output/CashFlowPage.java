package dev.laydown.workbook.output;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.CashFlow;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.text.English;
import java.util.List;

/** Cash Flow: goods and haulage by the month of delivery. */
final class CashFlowPage {
    private static final int MOST_NAMED = 6;

    private CashFlowPage() {}

    /** With neither prices nor dates it would say nothing that the Order Table does not. */
    static boolean wanted(Plan plan) {
        Site site = plan.site();
        return (OrderFacts.priced(site) || site.calendar().isPresent())
                && plan.lines().stream().anyMatch(line -> line.stage().coming());
    }

    static void write(Page page, Plan plan, Values values) {
        Site site = plan.site();
        boolean priced = OrderFacts.priced(site);
        String across = values.dated() ? "Month" : "From day";
        Listing<CashFlow> listing = new Listing<>(CashFlow.of(site, plan.lines()), values);
        listing.add(
                across,
                period -> values.dated()
                        ? values.date(period.firstDay()).with(look -> look.withFormat("mmm yyyy"))
                        : Values.whole(period.firstDay()));
        listing.add("Goods", period -> priced ? values.money(period.goods()) : Values.text(""));
        listing.add("Haulage", period -> values.money(period.haulage()));
        listing.add("Total", period -> values.money(period.goods().add(period.haulage())));
        listing.add("Total so far", period -> values.money(period.soFar()));
        if (!priced) {
            listing.hide("Goods", "Total");
        }
        page.table(listing, 0);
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
        charts.print();
    }

    private static String lead(Site site, boolean dated) {
        List<String> unpriced = site.materials().stream()
                .filter(material -> material.sourcing().unitPrice().isEmpty())
                .map(Material::name)
                .toList();
        String goods = !OrderFacts.priced(site)
                ? " Give the materials a Unit price to see the goods too."
                : " Goods include placed orders"
                        + (unpriced.isEmpty()
                                ? "."
                                : ", and leave out what has no Unit price: " + English.some(unpriced, MOST_NAMED)
                                        + ".");
        return "Deliveries still to come, by "
                + (dated
                        ? "the month in which they arrive."
                        : CashFlow.DAYS_WITHOUT_DATES + " working days, as there is no Start date.")
                + " Haulage is that of the orders still to place." + goods;
    }
}
