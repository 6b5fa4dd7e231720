package dev.laydown.workbook.input.bill;

import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Fault;
import dev.laydown.bill.LineKind;
import dev.laydown.bill.Recipe;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Words what an expansion could not settle, at the cell that would settle it. */
final class BillQuestions {
    private static final int MOST_NAMED = 6;
    private static final int LINES_NAMED = 200;

    private final RecipesReader recipes;
    private final List<String> materials;
    private final Findings findings;

    BillQuestions(RecipesReader recipes, List<String> materials, Findings findings) {
        this.recipes = recipes;
        this.materials = materials;
        this.findings = findings;
    }

    void ask(Expansion expansion) {
        // Hundreds of lines may share one fault, and one cell mends them all.
        expansion.faults().stream()
                .collect(Collectors.groupingBy(
                        fault -> List.of(
                                fault.cause(),
                                fault.recipe().place(),
                                fault.subject(),
                                fault.cause() == Expansion.Cause.NO_WORK_IN_LOCATION
                                        ? Words.id(fault.line().location())
                                        : ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(this::problem);
        expansion.taken().forEach(this::checkUnits);
        warnOfUnmatched(expansion.unmatched());
        recipes.warnOfDrafts(expansion);
    }

    private void problem(List<Fault> alike) {
        Fault fault = alike.get(0);
        BillLine line = fault.line();
        Recipe recipe = fault.recipe();
        String lines = Entry.quote(line.label()) + " (" + line.place()
                + (alike.size() > 1 ? " and " + English.count(alike.size() - 1, "more line") : "") + ")";
        Entry work = recipes.cell(recipe, Field.WORK);
        switch (fault.cause()) {
            case NO_QUANTITY ->
                alike.forEach(one -> findings.problem(
                        one.line().place(),
                        "The quantity of " + Entry.quote(one.line().label()) + " is not a number.",
                        "Type one plain number, or R.O. if nothing is to be bought."));
            case NO_SIZE, NO_NUMBER ->
                alike.forEach(one -> findings.problem(
                        one.line().cell(one.subject()).place(),
                        "The recipe in " + recipe.place() + " needs "
                                + (one.cause() == Expansion.Cause.NO_SIZE
                                        ? "this line's "
                                        : "a number for this line's ")
                                + one.subject() + ".",
                        "Type it, or give such lines a recipe of their own above that one."));
            case UNKNOWN_MATERIAL ->
                findings.problem(
                        recipes.cell(recipe, Field.RECIPE_MATERIAL).place(),
                        "Material " + Entry.quote(fault.subject()) + " is not in the Materials table.",
                        Words.didYouMean(fault.subject(), materials)
                                + "Give it a full row there, or type none here to buy nothing.");
            case NO_CONVERSION ->
                findings.problem(
                        recipes.cell(recipe, Field.FACTOR).place(),
                        "Factor is missing: " + lines + " is in " + line.unit() + ", and " + recipe.material()
                                + " is in " + fault.subject() + ".",
                        "Type how many " + fault.subject() + " one " + line.unit()
                                + " takes. If the recipe is not meant for that line, put another above it.");
            case WORK_BLANK ->
                findings.problem(
                        work.place(),
                        "Work is missing.",
                        "Type a word from the names of the activities that use it, or none under Material to buy nothing.");
            case WORK_UNKNOWN ->
                findings.reject(
                        work,
                        "is in no activity's name",
                        "Type words that the name of the work holds, on Activities. A milestone or a summary uses nothing.");
            case NO_WORK_IN_LOCATION ->
                findings.problem(
                        line.place(),
                        lines + " finds no work: no activity that fits " + work.quoted() + " (" + work.place()
                                + ") has the Location " + Entry.quote(line.location()) + ".",
                        "Type that under Location on Activities, for the work that uses it. One activity may have several, with commas between.");
        }
    }

    /** A factor is for one unit, so a line in another is likely one that the recipe was not meant for. */
    private void checkUnits(Expansion.Taken taken) {
        Recipe recipe = taken.recipe();
        List<String> units = BillLine.totals(taken.lines()).keySet().stream()
                .filter(unit -> !unit.isEmpty())
                .toList();
        if (recipe.buys() && recipe.factor().isPresent() && units.size() > 1) {
            BillLine other = taken.lines().stream()
                    .filter(line -> line.unit().equals(units.get(1)))
                    .findFirst()
                    .orElseThrow();
            findings.warn(
                    recipes.cell(recipe, Field.FACTOR).place(),
                    "This one Factor was used for lines in " + String.join(" and ", units) + ", such as "
                            + Entry.quote(other.label()) + " in " + other.place() + ".",
                    "Give the lines of each unit a recipe of their own.");
        }
    }

    private void warnOfUnmatched(List<BillLine> lines) {
        if (!lines.isEmpty()) {
            List<String> kinds = LineKind.of(lines.subList(0, Math.min(LINES_NAMED, lines.size()))).stream()
                    .map(kind -> Entry.quote(kind.text()))
                    .toList();
            findings.warn(
                    lines.get(0).place(),
                    "Nothing is ordered for " + English.count(lines.size(), "line")
                            + " of the bill with no finished recipe: "
                            + String.join(", ", kinds.subList(0, Math.min(MOST_NAMED, kinds.size())))
                            + (kinds.size() > MOST_NAMED || lines.size() > LINES_NAMED ? " and more" : "") + ".",
                    "Bill Check lists them, ready to copy to Recipes. Give each a Material there, or none if it buys nothing.");
        }
    }
}
