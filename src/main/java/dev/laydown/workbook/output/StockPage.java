package dev.laydown.workbook.output;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.YardPeriod;
import dev.laydown.report.wording.SlipWords;
import dev.laydown.report.wording.YardSeries;
import dev.laydown.simulation.Prospects;
import dev.laydown.text.English;
import dev.laydown.verify.Replay;
import dev.laydown.xlsx.editing.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** Daily Stock: each material's or load group's days, one under another. */
final class StockPage {
    private static final String LIKELY_LOW = "Likely low";
    private static final String LIKELY_HIGH = "Likely high";
    private static final int MOST_NAMED = 3;

    private final Plan plan;
    private final Site site;
    private final Replay replay;
    private final Values values;
    private final StockRows rows;
    private final boolean grouped;

    private StockPage(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        site = plan.site();
        replay = plan.replay();
        rows = new StockRows(site, replay);
        grouped = rows.blocks().stream().anyMatch(StockRows.Block::sum);
    }

    static void write(Page page, Plan plan, Values values) {
        StockPage stock = new StockPage(plan, values);
        Listing<StockRows.Row> listing = stock.listing();
        page.table(listing, 1);
        page.lead(stock.lead());
        Charts charts = new Charts(page, listing, true);
        if (stock.grouped) {
            IntPredicate members = index -> stock.rows.rows().get(index).block().member();
            page.foldRows(members);
            charts.skipRows(members);
        }
        YardPeriod.yardsInUse(plan.site()).forEach(yard -> stock.chartYard(charts, yard));
        stock.rows
                .charted()
                .filter(block -> !block.member())
                .limit(StockRows.MOST_CHARTED)
                .forEach(block -> stock.chartStock(charts, block));
        charts.print();
    }

    private Listing<StockRows.Row> listing() {
        Listing<StockRows.Row> listing = new Listing<>(rows.rows(), values);
        listing.add(
                "Material",
                at -> at.block().member()
                        ? Values.note(at.block().name())
                        : Values.text(at.block().name()));
        listing.addDay("Day", "Date", StockRows.Row::day);
        listing.add("Unit", at -> Values.centred(at.block().unit()));
        listing.add("Use before moves", at -> Values.quantity(earlyUse(at)));
        listing.add("Use", at -> Values.quantity(at.stock().use()));
        listing.add("Deliveries", at -> Values.quantity(at.stock().delivered()));
        listing.add("Closing stock", at -> Values.quantity(at.stock().closing()));
        listing.add("Safety level", at -> Values.quantity(at.stock().safety()));
        listing.add("Yard use", ofYard(this::yardUse));
        listing.add("Yard capacity", ofYard((yard, day) -> Values.quantity(replay.capacity(yard, day))));
        listing.add("Supply", at -> Values.status(rows.status(at)));
        listing.add(
                "Waste",
                at -> stored(at.block())
                        ? Values.text("")
                        : Values.quantity(at.stock().waste()));
        listing.add("Yard", at -> Values.centred(yardName(at.block())));
        plan.prospects().map(Prospects::yards).ifPresent(yards -> {
            listing.add(
                    LIKELY_LOW,
                    ofYard((yard, day) -> Values.decimal(yards.get(yard).lowOn(day), "#,##0.0")));
            listing.add(
                    LIKELY_HIGH,
                    ofYard((yard, day) -> Values.decimal(yards.get(yard).highOn(day), "#,##0.0")));
        });
        if (grouped) {
            listing.add(
                    "Part of",
                    at -> Values.note(
                            at.block().member()
                                    ? site.materials().get(at.block().first()).loadGroup()
                                    : ""));
            listing.add("Low on", at -> Values.note(lacking(at)));
        }
        if (plan.status() == Status.OK) {
            listing.hide("Low on");
        }
        listing.hide("Part of");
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

    /** A column by yard and day. It is blank for what is not stored, and for a group that lives in several yards. */
    private Function<StockRows.Row, Cell> ofYard(BiFunction<Integer, Integer, Cell> cell) {
        Map<List<Integer>, Cell> known = new HashMap<>();
        return at -> {
            OptionalInt yard = rows.yard(at.block().materials());
            return yard.isEmpty()
                    ? Values.text("")
                    : known.computeIfAbsent(
                            List.of(yard.getAsInt(), at.day()), unused -> cell.apply(yard.getAsInt(), at.day()));
        };
    }

    private String yardName(StockRows.Block block) {
        OptionalInt yard = rows.yard(block.materials());
        return yard.isPresent() ? YardSeries.name(site, yard.getAsInt()) : stored(block) ? "Several" : "Not stored";
    }

    /** The members of a group that are short or below their safety stock. */
    private String lacking(StockRows.Row at) {
        return English.some(
                at.block().materials().stream()
                        .filter(m ->
                                at.block().sum() && replay.stock(m, at.day()).status() != Status.OK)
                        .map(m -> site.materials().get(m).name())
                        .toList(),
                MOST_NAMED);
    }

    /** An order that comes after the finish may take the plan past the baseline's last day. */
    private BigFraction earlyUse(StockRows.Row at) {
        Replay baseline = plan.comparison().baseline();
        return at.day() > baseline.lastDay()
                ? BigFraction.ZERO
                : rows.total(at.block(), m -> baseline.stock(m, at.day()).use());
    }

    private Cell yardUse(int yard, int day) {
        Cell cell = Values.quantity(replay.yard(yard, day));
        boolean overfull = plan.status() != Status.OK && Exact.less(replay.capacity(yard, day), replay.yard(yard, day));
        return overfull ? cell.with(look -> look.withFill(Palette.of(Status.YARD_OVERFULL))) : cell;
    }

    private String lead() {
        List<StockRows.Block> shown =
                rows.blocks().stream().filter(block -> !block.member()).toList();
        return "Stock at the close of each day. Yard use is that of all materials in the same yard."
                + (site.materials().stream().allMatch(Material::stored)
                        ? ""
                        : " What is left of a material that is not stored is waste.")
                + (plan.prospects().isPresent() ? " " + SlipWords.RANGE : "")
                + (grouped
                        ? " A load group's rows add up its materials, which are folded beneath: press 2 at the top left to see them."
                        : "")
                + (shown.stream().allMatch(StockRows.Block::everyDay)
                        ? ""
                        : " Materials with no chart have only the days on which their stock moves.")
                + (rows.cutShort() ? " The sheet has no room for the last materials." : "")
                + " The charts are to the right"
                + (shown.size() > StockRows.MOST_CHARTED
                        ? ", for the first " + StockRows.MOST_CHARTED + (grouped ? "." : " materials.")
                        : ".");
    }

    private void chartYard(Charts charts, int yard) {
        List<Charts.Curve> curves = new ArrayList<>();
        if (plan.prospects().isPresent()) {
            curves.add(new Charts.Curve(LIKELY_LOW, Palette.SILVER, false));
            curves.add(new Charts.Curve(LIKELY_HIGH, Palette.GREY, false));
        }
        curves.add(new Charts.Curve("Yard use", Palette.BLUE, false));
        curves.add(new Charts.Curve("Yard capacity", Palette.RED, true));
        rows.inYard(yard)
                .ifPresent(block -> charts.lines(
                        subject(YardSeries.title(site, yard), YardSeries.unit(site, yard), block),
                        true,
                        curves.toArray(Charts.Curve[]::new)));
    }

    private void chartStock(Charts charts, StockRows.Block block) {
        String unit = block.unit().isEmpty() ? "Quantity" : block.unit();
        if (stored(block)) {
            charts.lines(
                    subject(block.name() + ": stock against the safety level", unit, block),
                    false,
                    new Charts.Curve("Closing stock", Palette.BLUE, false),
                    new Charts.Curve("Safety level", Palette.ORANGE, false));
        } else {
            charts.bars(
                    subject(block.name() + ": daily use and waste", unit, block),
                    new Charts.Curve("Use", Palette.BLUE, false),
                    new Charts.Curve("Waste", Palette.ORANGE, false));
        }
        if (rows.rows().subList(block.from(), block.from() + rows.days()).stream()
                .anyMatch(at -> !earlyUse(at).equals(at.stock().use()))) {
            charts.lines(
                    subject(block.name() + ": daily use before and after moves", unit, block),
                    true,
                    new Charts.Curve("Use before moves", Palette.SILVER, false),
                    new Charts.Curve("Use", Palette.BLUE, false));
        }
    }

    private Charts.Subject subject(String title, String unit, StockRows.Block block) {
        return new Charts.Subject(
                title, values.dated() ? "Date" : "Day", unit, block.from(), block.from() + rows.days());
    }

    private boolean stored(StockRows.Block block) {
        return site.materials().get(block.first()).stored();
    }
}
