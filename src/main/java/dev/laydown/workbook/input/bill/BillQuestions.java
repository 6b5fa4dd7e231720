package dev.laydown.workbook.input.bill;

import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Fault;
import dev.laydown.bill.LineKind;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.RecipeDraft;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words what an expansion could not settle, at the cell that would settle it. */
final class BillQuestions {
    private static final int MOST_NAMED = 40;
    private static final int MOST_OFFERED = 200;

    private final RecipesReader recipes;
    private final List<Expansion.Goods> goods;
    private final List<String> materials;
    private final Findings findings;

    BillQuestions(RecipesReader recipes, List<Expansion.Goods> goods, Findings findings) {
        this.recipes = recipes;
        this.goods = goods;
        materials = goods.stream().map(Expansion.Goods::name).toList();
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
        askOfUnmatched(expansion.unmatched());
        nameIdle(expansion.taken());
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
            findings.problem(
                    recipes.cell(recipe, Field.FACTOR).place(),
                    "This one Factor is for lines in " + String.join(" and ", units) + ", such as "
                            + Entry.quote(other.label()) + " in " + other.place() + ".",
                    "Give the lines of each unit a recipe of their own, or type them in one unit.");
        }
    }

    private void askOfUnmatched(List<BillLine> lines) {
        if (lines.isEmpty()) {
            return;
        }
        List<LineKind> kinds = LineKind.of(lines);
        findings.problem(
                lines.get(0).place(),
                "No finished recipe takes " + English.count(lines.size(), "line") + " of the bill: "
                        + English.some(
                                kinds.stream()
                                        .map(kind -> Entry.quote(kind.text()) + " ("
                                                + kind.lines().get(0).place().cell() + ")")
                                        .toList(),
                                MOST_NAMED)
                        + ".",
                "On Recipes, give each such Bill text a Material, or none if it buys nothing. The Bill text "
                        + Recipe.REST + " takes all the rest.");
        for (LineKind kind : kinds.subList(0, Math.min(MOST_OFFERED, kinds.size()))) {
            findings.offer(new Question(
                    kind.lines().get(0).place(),
                    "What is to be bought for " + Entry.quote(kind.text()) + "?",
                    "",
                    kind.text(),
                    Stream.of(RecipeDraft.likely(kind, goods), List.of(RecipeDraft.NONE), materials)
                            .flatMap(List::stream)
                            .distinct()
                            .toList()));
        }
    }

    /** A revised bill may have reworded a recipe's lines, which the recipe for the rest would then take in silence. */
    private void nameIdle(List<Expansion.Taken> all) {
        boolean rest = all.stream()
                .anyMatch(taken -> taken.recipe().takesRest() && !taken.lines().isEmpty());
        all.stream()
                .filter(taken -> taken.first()
                        && taken.lines().isEmpty()
                        && !taken.recipe().takesRest())
                .map(Expansion.Taken::recipe)
                .forEach(recipe -> {
                    String what = "The recipe " + Entry.quote(recipe.text()) + " takes no line of the bill";
                    if (rest && recipe.buys()) {
                        findings.confirm(
                                recipe.place(),
                                "Row: " + recipe.text(),
                                what + ", and its lines may have gone to " + Recipe.REST + ". Reword it or delete it.");
                    }
                    findings.warn(recipe.place(), what + ".", "Reword it, or delete it if it is not needed.");
                });
    }
}
