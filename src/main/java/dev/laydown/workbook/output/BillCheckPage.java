package dev.laydown.workbook.output;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Purchase;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.RecipeDraft;
import dev.laydown.model.Exact;
import dev.laydown.model.Place;
import dev.laydown.model.Site;
import dev.laydown.text.English;
import dev.laydown.text.Units;
import dev.laydown.xlsx.editing.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.numbers.fraction.BigFraction;

/** Bill Check: one table, so that a filter on a material shows its total, its recipes and every line behind it. */
final class BillCheckPage {
    private static final Cell BLANK = Values.text("");

    private final BillCheck check;
    private final Site site;
    private final List<Row> rows = new ArrayList<>();

    /** The columns, from the left. Bill text to Work are in the order of Recipes. */
    private enum Column {
        ROW("Row"),
        TEXT("Bill text"),
        MATERIAL("Material"),
        FACTOR("Factor"),
        WASTE("Waste"),
        WORK("Work"),
        LINES("Lines"),
        QUANTITY("Quantity"),
        UNIT("Bill unit"),
        COMES_TO("Comes to"),
        MATERIAL_UNIT("Unit"),
        LOCATION("Location"),
        CELL("Cell");

        final String title;

        Column(String title) {
            this.title = title;
        }
    }

    private static final class Row {
        final Map<Column, Cell> cells = new EnumMap<>(Column.class);
        String fill = "";

        Row with(Column column, Cell cell) {
            cells.put(column, cell);
            return this;
        }

        Row with(Column column, String text) {
            return with(
                    column,
                    column == Column.TEXT || column == Column.MATERIAL ? Values.wrapped(text) : Values.note(text));
        }

        Cell get(Column column) {
            return cells.getOrDefault(column, BLANK).with(look -> look.withFill(fill));
        }
    }

    private BillCheckPage(BillCheck check, Site site) {
        this.check = check;
        this.site = site;
    }

    static void write(Page page, BillCheck check, Site site, Values values) {
        BillCheckPage table = new BillCheckPage(check, site);
        table.totals();

        table.materials();
        table.recipes();
        table.lines();
        Listing<Row> listing = new Listing<>(table.rows, values);
        Arrays.stream(Column.values()).forEach(column -> listing.add(column.title, row -> row.get(column)));
        // With these, the table prints on one page across.
        Map.of(
                        Column.TEXT,
                        32,
                        Column.MATERIAL,
                        12,
                        Column.FACTOR,
                        8,
                        Column.WASTE,
                        7,
                        Column.WORK,
                        10,
                        Column.LINES,
                        7,
                        Column.LOCATION,
                        11)
                .forEach((column, most) -> listing.limit(column.title, most));
        page.table(listing, 0);

        page.lead("Recipes buy for " + English.count(check.taken(true).size(), "line") + " and say none for "
                + check.taken(false).size() + ". "
                + "Words can mislead, so read what each recipe took. Filter on a Material to trace its quantity.");
    }

    private Row add(String kind, String text, String fill) {
        Row row = new Row().with(Column.ROW, Values.text(kind)).with(Column.TEXT, text);
        row.fill = fill;
        rows.add(row);
        return row;
    }

    /** A row for each unit that the lines are in. */
    private static void byUnit(List<BillLine> lines, BiFunction<String, List<BillLine>, Row> row) {
        Map<String, String> standard = new HashMap<>();
        lines.stream()
                .collect(Collectors.groupingBy(
                        line -> standard.computeIfAbsent(line.unit(), Units::standard),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((unit, some) -> BillLine.totals(some)
                        .forEach((spelling, total) -> row.apply(unit, some)
                                .with(Column.LINES, Values.whole(some.size()))
                                .with(Column.QUANTITY, Values.quantity(total))
                                .with(Column.UNIT, spelling)));
    }

    /** In each unit, the two parts add up to the bill. */
    private void totals() {
        List<BillLine> bought = check.taken(true);
        List<BillLine> none = check.taken(false);

        byUnit(Stream.of(bought, none).flatMap(List::stream).toList(), (unit, all) -> {
            Row total = add("Bill total", "All lines in this unit", Palette.PALE_BLUE);
            BiConsumer<String, List<BillLine>> part = (text, lines) -> byUnit(
                    lines.stream()
                            .filter(line -> Units.standard(line.unit()).equals(unit))
                            .toList(),
                    (same, some) -> add("Of which", text, ""));
            part.accept("Bought by a recipe", bought);
            part.accept("Buys nothing", none);

            return total;
        });
    }

    /** What the plan uses beyond the bill is from Daily Quantities. */
    private void materials() {
        Map<String, BigFraction> used = new HashMap<>();
        site.activities()
                .forEach(activity -> activity.usages()
                        .forEach(usage -> used.merge(
                                site.materials().get(usage.material()).name(),
                                Exact.sum(usage.daily()),
                                BigFraction::add)));
        check.expansion().byMaterial().forEach((material, purchases) -> {
            BigFraction total = Expansion.total(purchases);
            BigFraction net = Exact.sum(purchases.stream().map(Purchase::net).toList());
            BigFraction besides = used.getOrDefault(material, total).subtract(total);
            boolean typed = Math.abs(besides.doubleValue()) > 1e-6 * purchases.size();
            BiConsumer<Row, BigFraction> amount =
                    (row, quantity) -> comesTo(row.with(Column.MATERIAL, material), purchases, quantity);
            amount.accept(
                    add("Material", "All that the work uses", Palette.PALE_BLUE)
                            .with(Column.LINES, Values.whole(purchases.size())),
                    typed ? total.add(besides) : total);
            if (typed || !net.equals(total)) {
                amount.accept(add("Of which", "From the bill, before waste", ""), net);
            }
            if (!net.equals(total)) {
                amount.accept(add("Of which", "Waste", ""), total.subtract(net));
            }
            if (typed) {
                amount.accept(add("Of which", "From Daily Quantities", ""), besides);
            }
        });
    }

    private static Row comesTo(Row row, List<Purchase> purchases, BigFraction quantity) {
        return row.with(Column.COMES_TO, Values.quantity(quantity))
                .with(Column.MATERIAL_UNIT, purchases.get(0).goods().unit());
    }

    private Map<Place, List<Purchase>> byRecipe() {
        return check.expansion().purchases().stream()
                .collect(Collectors.groupingBy(purchase -> purchase.recipe().place()));
    }

    private void recipes() {
        Map<Place, List<Purchase>> byRecipe = byRecipe();
        for (Expansion.Taken taken : check.expansion().taken()) {
            Recipe recipe = taken.recipe();
            if (taken.lines().isEmpty()) {
                recipe(recipe, recipe.material(), Palette.PALE_YELLOW).with(Column.LINES, Values.whole(0));
            } else if (!recipe.buys()) {
                byUnit(taken.lines(), (unit, some) -> recipe(recipe, "", ""));
            }
            byRecipe.getOrDefault(recipe.place(), List.of()).stream()
                    .collect(Collectors.groupingBy(
                            one -> List.of(
                                    one.material(), Units.standard(one.line().unit())),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .forEach(alike -> byUnit(
                            alike.stream().map(Purchase::line).toList(),
                            (unit, some) -> comesTo(
                                    recipe(recipe, alike.get(0).material(), ""), alike, Expansion.total(alike))));
        }
    }

    private Row recipe(Recipe recipe, String material, String fill) {
        return add("Recipe", recipe.text(), fill)
                .with(Column.MATERIAL, material.isEmpty() ? RecipeDraft.NONE : material)
                .with(Column.WORK, recipe.work())
                .with(Column.CELL, recipe.place().toString());
    }

    private void lines() {
        IdentityHashMap<List<Integer>, String> ids = new IdentityHashMap<>();
        Map<Place, List<Purchase>> byRecipe = byRecipe();
        for (Expansion.Taken taken : check.expansion().taken()) {
            Recipe recipe = taken.recipe();
            if (!taken.lines().isEmpty()) {
                add("Lines of", recipe.text(), Palette.PALE_BLUE)
                        .with(Column.CELL, recipe.place().toString());
            }
            if (!recipe.buys()) {
                taken.lines().forEach(line -> line("Line", line).with(Column.MATERIAL, RecipeDraft.NONE));
            }
            byRecipe.getOrDefault(recipe.place(), List.of())
                    .forEach(one -> comesTo(line("Line", one.line()), List.of(one), one.quantity())
                            .with(Column.MATERIAL, one.material())
                            .with(Column.FACTOR, Values.decimal(one.factor().doubleValue(), "General"))
                            .with(
                                    Column.WASTE,
                                    one.waste().isZero()
                                            ? BLANK
                                            : Values.decimal(one.waste().doubleValue(), "0.0%"))
                            .with(
                                    Column.WORK,
                                    ids.computeIfAbsent(
                                            one.activities(),
                                            some -> English.some(
                                                    some.stream()
                                                            .map(i -> site.activities()
                                                                    .get(i)
                                                                    .id())
                                                            .toList(),
                                                    6))));
        }

        check.passedOver()
                .forEach(row -> add(
                                switch (row.reason()) {
                                    case TOTAL -> "Total row";
                                    case NO_QUANTITY -> "No quantity";
                                    case IGNORED -> "Ignored";
                                },
                                row.text(),
                                "")
                        .with(Column.CELL, row.place().toString()));
    }

    /** A recipe may have fitted by a heading, so the headings are shown. */
    private Row line(String kind, BillLine line) {
        String own = Stream.of(line.description(), line.size(), line.remarks())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" | "));
        return add(
                        kind,
                        Stream.concat(
                                        line.headings().stream().map(heading -> StringUtils.abbreviate(heading, 80)),
                                        Stream.of(StringUtils.abbreviate(own, 400)))
                                .collect(Collectors.joining(" > ")),
                        "")
                .with(Column.QUANTITY, line.quantity().map(Values::quantity).orElse(BLANK))
                .with(Column.UNIT, line.unit())
                .with(Column.LOCATION, line.location())
                .with(Column.CELL, line.place().toString());
    }
}
