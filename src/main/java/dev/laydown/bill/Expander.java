package dev.laydown.bill;

import dev.laydown.bill.Expansion.Cause;
import dev.laydown.bill.Expansion.Fault;
import dev.laydown.bill.Expansion.Goods;
import dev.laydown.bill.Expansion.Purchase;
import dev.laydown.bill.Expansion.Taken;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gives each line to the first recipe that fits it, and to the others that have the same Bill text. */
final class Expander {
    private final List<Taken> taken = new ArrayList<>();
    private final List<List<Taken>> alike;
    private final WordIndex index;
    private final WorkFinder work;
    private final Map<String, Goods> goods = new HashMap<>();
    private final Map<String, String> sizes = new HashMap<>();
    private final List<Purchase> purchases = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    Expander(List<Recipe> recipes, List<Goods> materials, List<WorkFinder.Candidate> activities) {
        Map<String, List<Taken>> byText = new LinkedHashMap<>();
        for (Recipe recipe : recipes) {
            List<Taken> same = byText.computeIfAbsent(recipe.key(), unused -> new ArrayList<>());
            Taken one = new Taken(recipe, same.isEmpty(), new ArrayList<>());
            same.add(one);
            taken.add(one);
        }
        alike = List.copyOf(byText.values());
        index = new WordIndex(
                alike.stream().map(same -> same.get(0).recipe().text()).toList());
        work = new WorkFinder(activities, recipes.stream().map(Recipe::work).toList());
        materials.forEach(material -> goods.put(Words.id(material.name()), material));
    }

    Expansion expand(List<BillLine> lines) {
        Map<List<Object>, List<Taken>> known = new HashMap<>();
        List<BillLine> unmatched = new ArrayList<>();
        for (BillLine line : lines) {
            List<Taken> takers = known.computeIfAbsent(
                    List.of(line.headings(), line.own(), line.superseded()), unused -> takers(line));
            takers.forEach(recipe -> take(line, recipe));
            if (takers.isEmpty()) {
                unmatched.add(line);
            }
        }
        return new Expansion(taken, purchases, unmatched, faults);
    }

    /** A recipe that fits the line's own words comes before one that needs its headings. */
    private List<Taken> takers(BillLine line) {
        return fitting(line.own())
                .or(() -> fitting(line.text()))
                .or(() -> fitting(line.text() + " | " + line.superseded()))
                .orElseGet(() ->
                        taken.stream().filter(one -> one.recipe().takesRest()).toList());
    }

    private Optional<List<Taken>> fitting(String text) {
        return index.fitting(text).mapToObj(alike::get).findFirst();
    }

    private void take(BillLine line, Taken taker) {
        Recipe recipe = taker.recipe();
        taker.lines().add(line);
        if (!recipe.buys()) {
            return;
        }
        Optional<String> unsized = recipe.sizeColumns().stream()
                .filter(column -> line.cell(column).text().isEmpty())
                .findFirst();
        String name = recipe.material(column -> line.cell(column).text());
        Goods own = goods.get(Words.id(name));
        Goods row = own != null ? own : goods.get(Words.id(recipe.family()));
        if (line.quantity().isEmpty()) {
            faults.add(new Fault(Cause.NO_QUANTITY, line, recipe, ""));
        } else if (unsized.isPresent()) {
            faults.add(new Fault(Cause.NO_SIZE, line, recipe, unsized.get()));
        } else if (row == null) {
            faults.add(new Fault(
                    Cause.UNKNOWN_MATERIAL, line, recipe, recipe.family().isEmpty() ? name : recipe.family()));
        } else {
            // "d16" and "D 16" are one size, spelled as it was first met.
            String material = own != null ? own.name() : sizes.computeIfAbsent(Words.id(name), unused -> name);
            factor(line, recipe, row)
                    .ifPresent(factor -> purchases.add(new Purchase(
                            line,
                            recipe,
                            material,
                            row,
                            factor,
                            recipe.waste().orElse(row.waste()),
                            activities(line, recipe))));
        }
    }

    private Optional<BigFraction> factor(BillLine line, Recipe recipe, Goods row) {
        if (recipe.factor().isEmpty()) {
            Optional<BigFraction> converted = Units.factor(line.unit(), row.unit());
            if (converted.isEmpty()) {
                faults.add(new Fault(Cause.NO_CONVERSION, line, recipe, row.unit()));
            }
            return converted;
        }
        BigFraction product = recipe.factor().get().number();
        for (String column : recipe.factorColumns()) {
            Optional<BigFraction> number = line.cell(column).number();
            if (number.isEmpty()) {
                faults.add(new Fault(Cause.NO_NUMBER, line, recipe, column));
                return Optional.empty();
            }
            product = product.multiply(number.get());
        }
        return Optional.of(product);
    }

    private List<Integer> activities(BillLine line, Recipe recipe) {
        if (line.activity().isPresent()) {
            return List.of(line.activity().getAsInt());
        }
        List<Integer> found = work.find(recipe.work(), line.location());
        if (found.isEmpty()) {
            Cause cause = recipe.work().isEmpty()
                    ? Cause.WORK_BLANK
                    : work.named(recipe.work()).isEmpty() ? Cause.WORK_UNKNOWN : Cause.NO_WORK_IN_LOCATION;
            faults.add(new Fault(cause, line, recipe, ""));
        }
        return found;
    }
}
