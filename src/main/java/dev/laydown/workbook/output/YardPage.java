package dev.laydown.workbook.output;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.report.advice.YardSize;
import dev.laydown.report.wording.YardSeries;
import dev.laydown.xlsx.editing.Cell;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Yard Size: what more or less space does to the cost, one yard at a time. */
final class YardPage {
    private YardPage() {}

    static void write(Page page, Plan plan, Values values) {
        Site site = plan.site();
        List<YardSize> sizes = plan.advice().yardSizes();
        Map<Integer, YardSize> today = sizes.stream()
                .filter(YardSize::today)
                .collect(Collectors.toMap(YardSize::yard, size -> size, (a, b) -> a, TreeMap::new));
        UnaryOperator<YardSize> todays = size -> Objects.requireNonNull(today.get(size.yard()));
        Function<YardSize, Cell> objective =
                size -> size.status() == Status.OK ? values.money(size.objective()) : Values.text("");
        boolean delayPriced = !site.moving().delayCost().isZero();
        boolean priced = sizes.stream().anyMatch(size -> !size.objective().equals(size.cost()));
        boolean changing = sizes.stream().anyMatch(size -> size.periods().size() > 1);
        String compared = delayPriced ? "With delay cost" : priced ? "With price of moves" : "Total cost";

        Listing<YardSize> listing = new Listing<>(sizes, values);
        listing.add("Yard capacity", size -> Values.quantity(size.capacity()));
        listing.add("Status", size -> Values.status(size.status()));
        listing.add("Total cost", size -> size.status() == Status.OK ? values.money(size.cost()) : Values.text(""));
        if (delayPriced) {
            listing.add(compared, objective);
        }
        listing.add(
                "Saving on today",
                size -> size.status() == Status.OK && plan.status() == Status.OK
                        ? values.money(todays.apply(size).objective().subtract(size.objective()))
                        : Values.text(""));
        listing.add("Note", size -> Values.centred(note(size, todays.apply(size))));
        if (priced && !delayPriced) {
            listing.add(compared, objective);
        }
        if (today.size() > 1) {
            listing.add("Yard", size -> Values.centred(YardSeries.name(site, size.yard())));
        }
        if (changing) {
            listing.add(
                    "Capacity in each period",
                    size -> Values.note(size.periods().stream()
                            .map(period -> Exact.text(period.capacity()))
                            .collect(Collectors.joining(", then "))));
        }
        page.table(listing, 0);
        page.lead(
                "More space is worth its saving. The other sizes get a shorter search, so a full run at one of them may cost a little less."
                        + (today.size() > 1 ? " One yard changes at a time." : "")
                        + (changing ? " A yard that changes is scaled in every period, and listed by its largest." : "")
                        + (priced
                                ? " Savings count the price of moved work"
                                        + (OrderFacts.priced(site)
                                                ? ", and what the goods cost above their least."
                                                : ".")
                                : ""));

        Charts charts = new Charts(page, listing, today.size() > 1);
        int from = 0;
        for (int yard : today.keySet()) {
            int until = from
                    + (int) sizes.stream().filter(size -> size.yard() == yard).count();
            String title = (today.size() > 1
                            ? YardSeries.name(site, yard) + ": cost against capacity"
                            : "Cost against yard capacity")
                    + (site.yardUnit(yard).isEmpty() ? "" : " in " + site.yardUnit(yard));
            charts.points(
                    new Charts.Subject(title, "Yard capacity", compared, from, until),
                    new Charts.Curve(compared, Palette.BLUE, false));
            from = until;
        }
        charts.print();
    }

    private static String note(YardSize size, YardSize today) {
        if (size.today()) {
            return "Today's yard";
        }
        if (size.percent() < today.percent() && size.beats(today)) {
            return "This plan would fit today's yard too";
        }
        return size.status() == Status.OK ? "" : "No OK plan found";
    }
}
