package dev.laydown.exchange.billimport;

import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Goods;
import dev.laydown.bill.LineKind;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.RecipeDraft;
import dev.laydown.bill.Suggestions;
import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Question;
import dev.laydown.report.wording.BillWords;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.input.bill.BillReader;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds to a workbook what its bill still lacks: answers for columns, locations, recipes and materials. Nothing that was typed is changed. */
final class Drafting {

    private static final int MOST_DRAFTS = 500;
    private static final int MOST_NAMED = 12;

    private final Draft draft;
    private final List<String> lines;

    /** @param lines where to say what was drafted */
    Drafting(Draft draft, List<String> lines) {
        this.draft = draft;
        this.lines = lines;
    }

    /** The rows of Activities that can use anything, by row. */
    Map<Integer, WorkFinder.Candidate> activities() {
        TableEdit table = draft.edit(TableKind.ACTIVITIES);
        Map<Integer, WorkFinder.Candidate> found = new LinkedHashMap<>();
        table.rows().stream()
                .filter(row -> !table.text(row, Field.SUMMARY).equalsIgnoreCase("yes")
                        && !table.text(row, Field.DURATION).equals("0"))
                .forEach(row -> found.put(
                        row,
                        new WorkFinder.Candidate(
                                table.text(row, Field.ID),
                                table.text(row, Field.NAME),
                                1,
                                table.text(row, Field.LOCATION))));
        return found;
    }

    Optional<BillReader> survey() {
        return BillReader.survey(draft.book(), List.copyOf(activities().values()));
    }

    /** Gives each open question its row on Columns, so that one word answers it. */
    void questions(BillReader bill) {
        List<Question> open = bill.questions().stream().limit(MOST_DRAFTS).toList();
        draft.answer(
                open.stream().map(question -> new Question.Answer(question, "")).toList());
        if (!open.isEmpty()) {
            lines.add("Listed " + English.count(open.size(), "question")
                    + " on the sheet Columns, for you to answer under Read as.");
        }
    }

    /** Returns whether any was suggested. */
    boolean locations(Suggestions suggestions) {
        TableEdit table = draft.edit(TableKind.ACTIVITIES);
        List<String> located = new ArrayList<>();
        activities()
                .forEach((row, activity) -> suggestions.location(activity).ifPresent(location -> {
                    table.set(
                            row,
                            Field.LOCATION,
                            activity.locations().isEmpty() ? location : activity.locations() + ", " + location);
                    located.add(activity.id());
                }));
        draft.apply(table);
        if (!located.isEmpty()) {
            lines.add("Gave a Location to the activities whose names hold one of the bill's: "
                    + English.some(located, MOST_NAMED) + ".");
        }
        return !located.isEmpty();
    }

    void recipes(BillReader bill, Suggestions suggestions) {
        TableEdit table = draft.edit(TableKind.RECIPES);
        Set<String> listed = table.rows().stream()
                .map(row -> Recipe.key(table.text(row, Field.BILL_TEXT)))
                .collect(Collectors.toSet());
        List<LineKind> kinds = LineKind.of(bill.check().expansion().unmatched()).stream()
                .filter(kind -> !Recipe.key(kind.text()).isEmpty() && !listed.contains(Recipe.key(kind.text())))
                .toList();
        List<RecipeDraft> drafts = RecipeDraft.exact(
                RecipeDraft.of(
                        kinds.subList(0, Math.min(MOST_DRAFTS, kinds.size())), bill.lines(), bill.goods(), suggestions),
                bill.check().expansion().taken().stream()
                        .map(Expansion.Taken::recipe)
                        .toList(),
                bill.lines());
        drafts.forEach(recipe -> table.add(TypedRow.of(TableKind.RECIPES)
                .with(Field.BILL_TEXT, recipe.kind().text())
                .with(Field.RECIPE_MATERIAL, recipe.material())
                .with(Field.WORK, recipe.work())
                .with(
                        Field.DRAFT,
                        English.count(recipe.kind().lines().size(), "line") + ": "
                                + BillWords.amounts(recipe.kind().lines())
                                + BillWords.rates(recipe.kind().lines())
                                + RecipeDraft.likely(recipe.kind(), bill.goods()).stream()
                                        .filter(unused -> recipe.material().isEmpty())
                                        .findFirst()
                                        .map(name -> ". Perhaps " + name)
                                        .orElse(""))));
        draft.apply(table);
        if (!drafts.isEmpty()) {
            long unnamed = drafts.stream()
                    .filter(recipe -> recipe.material().isEmpty())
                    .count();
            lines.add("Drafted " + English.count(drafts.size(), "recipe") + ", the largest first"
                    + (unnamed == 0 ? "" : "; " + unnamed + " have no Material yet")
                    + (kinds.size() > drafts.size()
                            ? ". A recipe with the Bill text * takes the other kinds of line."
                            : "."));
        }
        Stream<Goods> named = bill.check().expansion().faults().stream()
                .filter(fault -> fault.cause() == Expansion.Cause.UNKNOWN_MATERIAL)
                .map(fault -> new Goods(
                        fault.subject(),
                        fault.recipe().factor().isEmpty() ? fault.line().unit() : "",
                        BigFraction.ZERO));
        materials(Stream.concat(named, drafts.stream().flatMap(recipe -> recipe.newRow().stream()))
                .toList());
    }

    private void materials(List<Goods> missing) {
        TableEdit table = draft.edit(TableKind.MATERIALS);
        Set<String> seen = new HashSet<>();
        // A row with a name alone would be read as a heading.
        missing.stream()
                .filter(goods -> seen.add(Words.id(goods.name()))
                        && table.find(Words.id(goods.name())).isEmpty())
                .forEach(goods -> table.add(TypedRow.of(TableKind.MATERIALS)
                        .with(Field.MATERIAL, goods.name())
                        .with(Field.UNIT, goods.unit().isEmpty() ? "unit" : goods.unit())));
        draft.apply(table);
        if (table.added() > 0) {
            lines.add("Added " + English.count(table.added(), "row")
                    + " to the Materials table. Delete any that you do not order, and type none in its recipe.");
        }
    }
}
