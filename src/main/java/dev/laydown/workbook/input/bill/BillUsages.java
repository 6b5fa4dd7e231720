package dev.laydown.workbook.input.bill;

import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Purchase;
import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Exact;
import dev.laydown.model.Place;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.layout.Field;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Hands what a bill buys to the activities, and makes a material for each size that has no row. */
final class BillUsages {
    private BillUsages() {}

    /** Purchases that go the same way, and so can be added up before they are shared. */
    private record Route(Place recipe, String material, String location, OptionalInt activity, boolean deducts) {}

    static void add(
            Expansion expansion,
            List<WorkFinder.Candidate> work,
            MaterialsReader materials,
            UsageSums sums,
            Findings findings) {
        Map<Route, List<Purchase>> routes = expansion.purchases().stream()
                .collect(Collectors.groupingBy(
                        one -> new Route(
                                one.recipe().place(),
                                one.material(),
                                one.line().location(),
                                one.line().activity(),
                                one.net().signum() < 0),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Purchase> alike : routes.values()) {
            Purchase largest = alike.stream()
                    .max(Comparator.comparingDouble(one -> Math.abs(one.net().doubleValue())))
                    .orElseThrow();
            int material = material(largest, materials, findings);
            BigFraction total = Exact.of(Exact.decimal(Expansion.total(alike)));
            int days = largest.activities().stream()
                    .mapToInt(i -> work.get(i).duration())
                    .sum();
            for (int i : largest.activities()) {
                BigFraction share = total.multiply(work.get(i).duration()).divide(days);
                sums.add(
                        i,
                        material,
                        new UsageSums.Part(
                                largest.line().place(), share, largest.recipe().useOn(), Map.of(), Optional.empty()));
            }
        }
    }

    private static int material(Purchase purchase, MaterialsReader materials, Findings findings) {
        int row = materials.named(purchase.goods().name()).orElseThrow();
        if (!purchase.ofFamily()) {
            return row;
        }
        if (materials.materials().get(row).stock().signum() > 0) {
            findings.confirm(
                    materials.lines().get(row).get(Field.STOCK).place(),
                    "Stock: " + purchase.goods().name(),
                    "The sizes of " + purchase.goods().name()
                            + " do not share its Stock on hand, and would be ordered in full. Give each size that is in stock a row of its own, under its full name.");
        }
        return materials.addSize(row, purchase.material());
    }
}
