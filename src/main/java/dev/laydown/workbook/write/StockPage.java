package dev.laydown.workbook.write;

import dev.laydown.advice.YardPeriod;
import dev.laydown.plan.Plan;
import dev.laydown.result.Status;
import dev.laydown.result.StockDay;
import dev.laydown.site.Exact;
import dev.laydown.site.Material;
import dev.laydown.site.Site;
import dev.laydown.verify.Replay;
import dev.laydown.wording.YardSeries;
import dev.laydown.workbook.xlsx.editing.Cell;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Daily Stock: each material's days, one material under another. */
final class StockPage {
    private static final int MOST_CHARTED = 12;

    private record Day(int material, int day) {}

    private final Plan plan;
    private final Site site;
    private final Replay replay;
    private final Values values;
    private final int days;

    private StockPage(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        site = plan.site();
        replay = plan.replay();
        days = replay.lastDay() - replay.firstDay() + 1;
    }

    static void write(Page page, Plan plan, Values values) {
        StockPage stock = new StockPage(plan, values);
        Listing<Day> listing = stock.listing();
        page.table(listing, 1);
        page.lead(stock.lead());
        Charts charts = new Charts(page, listing, true);
        YardPeriod.yardsInUse(plan.site()).forEach(yard -> stock.chartYard(charts, yard));
        IntStream.range(0, plan.site().materials().size())
                .limit(MOST_CHARTED)
                .forEach(m -> stock.chartMaterial(charts, m));
        charts.print();
    }

    private Listing<Day> listing() {
        List<Day> rows = IntStream.range(0, days * site.materials().size())
                .mapToObj(k -> new Day(k / days, replay.firstDay() + k % days))
                .toList();
        Listing<Day> listing = new Listing<>(rows, values);
        listing.add("Material", at -> Values.text(material(at).name()));
        listing.addDay("Day", "Date", Day::day);
        listing.add("Unit", at -> Values.centred(material(at).unit()));
        listing.add("Use before moves", at -> Values.quantity(earlyUse(at)));
        listing.add("Use", at -> Values.quantity(stock(at).use()));
        listing.add("Deliveries", at -> Values.quantity(stock(at).delivered()));
        listing.add("Closing stock", at -> Values.quantity(stock(at).closing()));
        listing.add("Safety level", at -> Values.quantity(stock(at).safety()));
        listing.add(
                "Yard use", at -> material(at).stored() ? yardUse(material(at).yard(), at.day()) : Values.text(""));
        listing.add(
                "Yard capacity",
                at -> material(at).stored()
                        ? Values.quantity(replay.capacity(material(at).yard(), at.day()))
                        : Values.text(""));
        listing.add("Supply", at -> Values.status(stock(at).status()));
        listing.add(
                "Waste",
                at -> material(at).stored()
                        ? Values.text("")
                        : Values.quantity(stock(at).waste()));
        listing.add(
                "Yard",
                at -> Values.centred(
                        material(at).stored()
                                ? YardSeries.name(site, material(at).yard())
                                : "Not stored"));
        if (plan.activitiesMoved() == 0) {
            listing.hide("Use before moves");
        }
        if (site.materials().stream().allMatch(Material::stored)) {
            listing.hide("Waste");
        }
        if (YardPeriod.yardsInUse(site).size() < 2) {
            listing.hide("Yard");
        }
        return listing;
    }

    /** An order that comes after the finish may take the plan past the baseline's last day. */
    private BigFraction earlyUse(Day at) {
        Replay baseline = plan.comparison().baseline();
        return at.day() > baseline.lastDay()
                ? BigFraction.ZERO
                : baseline.stock(at.material(), at.day()).use();
    }

    private Cell yardUse(int yard, int day) {
        Cell cell = Values.quantity(replay.yard(yard, day));
        boolean overfull = plan.status() != Status.OK && Exact.less(replay.capacity(yard, day), replay.yard(yard, day));
        return overfull ? cell.with(look -> look.withFill(Palette.of(Status.YARD_OVERFULL))) : cell;
    }

    private String lead() {
        return "Stock at the close of each day. Yard use is that of all materials in the same yard."
                + (site.materials().stream().allMatch(Material::stored)
                        ? ""
                        : " What is left of a material that is not stored is waste.")
                + " The charts are to the right"
                + (site.materials().size() > MOST_CHARTED ? ", for the first " + MOST_CHARTED + " materials." : ".");
    }

    /** Drawn from the rows of the first material that is kept there. */
    private void chartYard(Charts charts, int yard) {
        int first = IntStream.range(0, site.materials().size())
                .filter(m -> site.materials().get(m).stored()
                        && site.materials().get(m).yard() == yard)
                .findFirst()
                .orElseThrow();
        charts.lines(
                subject(YardSeries.title(site, yard), YardSeries.unit(site, yard), first),
                true,
                new Charts.Curve("Yard use", Palette.BLUE, false),
                new Charts.Curve("Yard capacity", Palette.RED, true));
    }

    private void chartMaterial(Charts charts, int m) {
        Material material = site.materials().get(m);
        String unit = material.unit().isEmpty() ? "Quantity" : material.unit();
        if (material.stored()) {
            charts.lines(
                    subject(material.name() + ": stock against the safety level", unit, m),
                    false,
                    new Charts.Curve("Closing stock", Palette.BLUE, false),
                    new Charts.Curve("Safety level", Palette.ORANGE, false));
        } else {
            charts.bars(
                    subject(material.name() + ": daily use and waste", unit, m),
                    new Charts.Curve("Use", Palette.BLUE, false),
                    new Charts.Curve("Waste", Palette.ORANGE, false));
        }
        if (IntStream.rangeClosed(replay.firstDay(), replay.lastDay())
                .mapToObj(day -> new Day(m, day))
                .anyMatch(at -> !earlyUse(at).equals(stock(at).use()))) {
            charts.lines(
                    subject(material.name() + ": daily use before and after moves", unit, m),
                    true,
                    new Charts.Curve("Use before moves", Palette.SILVER, false),
                    new Charts.Curve("Use", Palette.BLUE, false));
        }
    }

    private Charts.Subject subject(String title, String unit, int m) {
        return new Charts.Subject(title, values.dated() ? "Date" : "Day", unit, m * days, (m + 1) * days);
    }

    private Material material(Day at) {
        return site.materials().get(at.material());
    }

    private StockDay stock(Day at) {
        return replay.stock(at.material(), at.day());
    }
}
