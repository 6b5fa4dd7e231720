package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.Expansion;
import dev.laydown.bill.Factor;
import dev.laydown.bill.Recipe;
import dev.laydown.model.Exact;
import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Recipes table, and remembers each recipe's row for the messages about it. */
final class RecipesReader {
    private static final String CLEAR_DRAFT = "Check each on Bill Check, and then clear its Draft cell.";

    private final Cells cells;
    private final Findings findings;
    private final Map<Recipe, Line> rows = new LinkedHashMap<>();

    RecipesReader(List<Line> lines, Cells cells) {
        this.cells = cells;
        findings = cells.findings();
        Map<List<Object>, Place> seen = new HashMap<>();
        for (Line line : lines) {
            read(line).ifPresent(recipe -> {
                Place twin = seen.putIfAbsent(
                        List.of(recipe.key(), Words.id(recipe.material()), Words.id(recipe.work()), recipe.useOn()),
                        recipe.place());
                if (twin != null && recipe.buys()) {
                    findings.problem(
                            recipe.place(),
                            "This recipe and that in " + twin.cell() + " both buy " + recipe.material()
                                    + " for the same lines.",
                            "Delete one. If both are meant, add their Factors up in one row.");
                }
                rows.put(recipe, line);
            });
        }
    }

    private Optional<Recipe> read(Line line) {
        Entry text = line.get(Field.BILL_TEXT);
        Entry material = line.get(Field.RECIPE_MATERIAL);
        boolean nothing = LineRules.saysNothing(material);
        int before = findings.count();
        if (text.blank() && line.values().size() == 1 && isDraft(line)) {
            return Optional.empty();
        }
        findings.readable(
                findings.required(text, "Type some words of the lines that this recipe is for, or clear the row."));
        if (!nothing && !isDraft(line)) {
            findings.readable(
                    findings.required(material, "Type a material from the Materials table, or none to buy nothing."));
        }
        Recipe recipe = new Recipe(
                text.place(),
                text.text(),
                nothing || material.blank() ? "" : material.text(),
                factor(line.get(Field.FACTOR)),
                LineRules.waste(line, cells),
                cells.text(line.get(Field.WORK)),
                LineRules.useOn(line, cells));
        // A draft with no material takes no lines, so that a later recipe may, and those that are left are asked about.
        return Optional.of(recipe).filter(unused -> findings.count() == before && (nothing || !material.blank()));
    }

    private static boolean isDraft(Line line) {
        return !line.get(Field.DRAFT).blank()
                && !Words.key(line.get(Field.DRAFT).text()).equals("no");
    }

    private Optional<Factor> factor(Entry cell) {
        if (!findings.readable(cell)) {
            return Optional.empty();
        }
        Optional<Factor> factor = cell.value().isNumber()
                ? Optional.of(cell.value())
                        .filter(value -> value.number() > 0 && !value.isDate())
                        .map(value -> new Factor(exact(value.decimal()), List.of()))
                : Factor.parse(cell.text());
        return factor.or(() -> findings.reject(
                cell,
                "is not a factor",
                "Type a number above 0, or a column of Bill times a number, as Length * 0.00158."));
    }

    /** =1/3 is that fraction, but a small factor keeps all its digits. */
    private static BigFraction exact(BigDecimal number) {
        BigFraction near = Numbers.exact(number);
        return Math.abs(near.doubleValue() / number.doubleValue() - 1) < 1e-12 ? near : Exact.of(number);
    }

    List<Recipe> recipes() {
        return List.copyOf(rows.keySet());
    }

    /** The recipe's cell, or its first where the table lacks that column. */
    Entry cell(Recipe recipe, Field field) {
        Line line = requireNonNull(rows.get(recipe));
        return line.has(field) ? line.get(field) : new Entry(recipe.place(), Value.BLANK, field.label(), "");
    }

    void warnOfDrafts(Expansion expansion) {
        List<Place> drafts = expansion.taken().stream()
                .filter(taken -> !taken.lines().isEmpty() && isDraft(requireNonNull(rows.get(taken.recipe()))))
                .map(taken -> cell(taken.recipe(), Field.DRAFT).place())
                .toList();
        if (!drafts.isEmpty()) {
            findings.warn(
                    drafts.get(0),
                    "The plan rests on " + English.count(drafts.size(), "recipe") + " that the import drafted: "
                            + English.some(drafts.stream().map(Place::cell).toList(), 8) + ".",
                    CLEAR_DRAFT);
        }
    }
}
