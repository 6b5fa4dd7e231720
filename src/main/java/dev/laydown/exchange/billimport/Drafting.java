package dev.laydown.exchange.billimport;

import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Goods;
import dev.laydown.bill.LineKind;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.RecipeDraft;
import dev.laydown.bill.Suggestions;
import dev.laydown.bill.WorkFinder;
import dev.laydown.exchange.refresh.Draft;
import dev.laydown.exchange.refresh.ImportedRow;
import dev.laydown.exchange.refresh.TableEdit;
import dev.laydown.report.wording.BillWords;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.ColumnAnswers;
import dev.laydown.workbook.input.bill.BillReader;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.reading.Book;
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
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Adds to a workbook what its bill still lacks: answers for columns, locations, recipes and materials. Nothing that was typed is changed. */
final class Drafting {
    private static final Look HEADER =
            Look.PLAIN.withInk(11, true, "FFFFFF").withFill("1F3864").with(Look.Layout.HEADING);
    private static final int MOST_DRAFTS = 500;
    private static final int MOST_NAMED = 12;

    private final Draft draft;
    private final List<String> lines;

    /** @param lines where to say what was drafted */
    Drafting(Draft draft, List<String> lines) {
        this.draft = draft;
        this.lines = lines;
    }

    /** Call it within {@link Poi#alone}. */
    static NewSheet emptyRecipes(Book book) {
        List<Field> fields = TableKind.RECIPES.fields();
        XSSFSheet frame = new XSSFWorkbook().createSheet(TableKind.RECIPES.label());
        frame.getCTWorksheet().unsetDimension();
        Template.colourTab(frame);
        frame.createFreezePane(0, 3);
        frame.getPrintSetup().setLandscape(true);
        frame.setFitToPage(true);
        frame.getPrintSetup().setFitHeight((short) 0);
        fields.forEach(field -> frame.setColumnWidth(
                fields.indexOf(field),
                256
                        * switch (field) {
                            case BILL_TEXT, RECIPE_MATERIAL -> 48;
                            case WORK, DRAFT -> 26;
                            default -> 12;
                        }));
        List<List<Cell>> rows = List.of(
                List.of(Cell.of(TableKind.RECIPES.label(), Look.PLAIN.withInk(16, true, "1F3864"))),
                List.of(Cell.of(
                        "A line of Bill goes to the first recipe whose words are all in it. Work is a word of the activities' names. The Material none buys nothing.",
                        Look.PLAIN.withInk(11, false, "6B6B6B"))),
                fields.stream().map(field -> Cell.of(field.label(), HEADER)).toList());
        return new NewSheet(
                frame, rows.size(), row -> new NewSheet.Row(rows.get(row), 0), List.of(), Optional.empty(), false);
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

    /** A guess is written down, so that it can be seen and overruled. Returns whether a column became the quantity. */
    boolean columns(BillReader bill) {
        String sheet = bill.grid().tab().name();
        Map<String, String> answers = new LinkedHashMap<>(bill.guesses());
        List<String> choices = bill.quantityChoices();
        choices.forEach(name -> answers.put(name, choices.size() == 1 ? Field.QUANTITY.label() : ""));
        bill.unread().forEach(name -> answers.putIfAbsent(name, ""));
        if (!answers.isEmpty()) {
            draft.change(book -> ColumnAnswers.revise(
                    book,
                    answers.entrySet().stream()
                            .map(answer -> new ColumnAnswers.Answer(sheet, answer.getKey(), answer.getValue()))
                            .toList()));
            lines.add("Drafted on Columns: "
                    + English.some(
                            answers.entrySet().stream()
                                    .map(answer -> Entry.quote(answer.getKey())
                                            + (answer.getValue().isEmpty()
                                                    ? " for you to answer"
                                                    : " as " + answer.getValue()))
                                    .toList(),
                            MOST_NAMED)
                    + ".");
        }
        return choices.size() == 1;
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
        List<RecipeDraft> drafts = RecipeDraft.of(
                kinds.subList(0, Math.min(MOST_DRAFTS, kinds.size())), bill.lines(), bill.goods(), suggestions);
        drafts.forEach(recipe -> table.add(ImportedRow.of(TableKind.RECIPES)
                .with(Field.BILL_TEXT, recipe.kind().text())
                .with(Field.RECIPE_MATERIAL, recipe.material())
                .with(Field.WORK, recipe.work())
                .with(
                        Field.DRAFT,
                        English.count(recipe.kind().lines().size(), "line") + ": "
                                + BillWords.amounts(recipe.kind().lines()))));
        draft.apply(table);
        if (!drafts.isEmpty()) {
            long unnamed = drafts.stream()
                    .filter(recipe -> recipe.material().isEmpty())
                    .count();
            lines.add("Drafted " + English.count(drafts.size(), "recipe") + ", the largest first"
                    + (unnamed == 0 ? "" : "; " + unnamed + " of the smaller have no Material yet")
                    + (kinds.size() > drafts.size() ? ". Bill Check will list the other kinds of line." : "."));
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
                .forEach(goods -> table.add(ImportedRow.of(TableKind.MATERIALS)
                        .with(Field.MATERIAL, goods.name())
                        .with(Field.UNIT, goods.unit().isEmpty() ? "unit" : goods.unit())));
        draft.apply(table);
        if (table.added() > 0) {
            lines.add("Added " + English.count(table.added(), "row")
                    + " to the Materials table. Delete any that you do not order, and type none in its recipe.");
        }
    }
}
