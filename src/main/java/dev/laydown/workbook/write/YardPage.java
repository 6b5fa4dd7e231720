package dev.laydown.workbook.write;

import dev.laydown.plan.Plan;
import dev.laydown.plan.Status;
import dev.laydown.plan.YardSize;
import dev.laydown.site.Site;

/** Yard Size: what more or less space does to the cost. */
final class YardPage {
    private YardPage() {}

    static void write(Page page, Plan plan, Values values) {
        Site site = plan.site();
        Listing<YardSize> listing = new Listing<>(plan.yardSizes(), values);
        listing.add("Yard capacity", size -> Values.quantity(size.capacity()));
        listing.add("Status", size -> Values.status(size.status()));
        listing.add("Total cost", size -> size.status() == Status.OK ? values.money(size.cost()) : Values.text(""));
        listing.add(
                "Saving on today",
                size -> size.status() == Status.OK && plan.status() == Status.OK
                        ? values.money(plan.cost().subtract(size.cost()))
                        : Values.text(""));
        listing.add(
                "Note",
                size -> Values.text(
                        size.capacity().equals(site.rules().yardCapacity())
                                ? "Today's yard"
                                : size.status() == Status.OK ? "" : "No OK plan found"));
        page.table(listing, 0);
        page.lead(
                "More space is worth its saving. The other sizes get a shorter search, so a full run at one of them may cost a little less.");
        new Charts(page, listing)
                .points(
                        new Charts.Subject(
                                "Cost against yard capacity"
                                        + (site.yardUnit().isEmpty() ? "" : " in " + site.yardUnit()),
                                "Yard capacity",
                                "Total cost",
                                0,
                                listing.size()),
                        new Charts.Curve("Total cost", Palette.BLUE, false));
    }
}
