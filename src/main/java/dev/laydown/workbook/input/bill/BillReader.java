package dev.laydown.workbook.input.bill;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Locations;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.bill.BillTitles.Column;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Unanswered;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.conditions.YardsReader;
import dev.laydown.workbook.input.tables.Answers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the sheets Bill and Recipes, and expands the one by the other. */
public final class BillReader {
    private static final List<String> CHOICES =
            BillField.ANSWERS.stream().map(BillField::label).toList();

    private final Grid grid;
    private final Findings findings;
    private final List<Expansion.Goods> goods;
    private final List<BillLayout.Sheet> layout;
    private final List<BillLine> lines;
    private final BillCheck check;
    private final List<Column> unread;

    /** @param named finds the activity that a line itself names, and reports one that it cannot find */
    BillReader(
            Grid grid,
            Sheets sheets,
            MaterialsReader materials,
            Cells cells,
            List<WorkFinder.Candidate> activities,
            Function<Entry, Optional<Integer>> named) {
        this.grid = grid;
        findings = cells.findings();
        List<Answers.Answer> answers = sheets.answers().forSheet(grid.tab().name());
        Locations locations = new Locations(
                activities.stream().map(WorkFinder.Candidate::locations).toList());
        layout = BillLayout.of(grid, answers, locations);
        RecipesReader recipes = new RecipesReader(sheets.lines(TableKind.RECIPES), cells);
        Set<String> wanted = recipes.recipes().stream()
                .flatMap(recipe -> Stream.concat(recipe.sizeColumns().stream(), recipe.factorColumns().stream()))
                .collect(Collectors.toSet());
        int before = findings.count();
        answers.forEach(this::checkAnswer);
        layout.forEach(this::checkHeader);
        BillLinesReader reader = new BillLinesReader(cells, locations, wanted, named);
        layout.forEach(reader::read);
        lines = reader.lines();
        recipes.recipes().forEach(recipe -> checkColumns(recipe, recipes));
        unread = parts().filter(BillPart::hasQuantity)
                .flatMap(part -> part.unread().stream()
                        .filter(column -> wanted.stream()
                                .noneMatch(title -> part.titled(title).equals(Optional.of(column)))))
                .toList();
        findings.ask(distinct(unread)
                .map(column -> new Unanswered.Column(
                        column.place(), grid.tab().name(), column.name(), CHOICES, Optional.empty()))
                .toList());
        LineRules.checkRepeats(
                lines, line -> List.of(line.text(), line.location(), line.quantity()), BillLine::place, findings);
        goods = IntStream.range(0, materials.materials().size())
                .mapToObj(m ->
                        new Expansion.Goods(materials.materials().get(m).name(), materials.unit(m), materials.waste(m)))
                .toList();
        check = new BillCheck(Expansion.of(lines, recipes.recipes(), goods, activities), reader.passedOver());
        // After a fault in the columns, the lines' own would only repeat it.
        if (findings.count() == before) {
            new BillQuestions(recipes, goods.stream().map(Expansion.Goods::name).toList(), findings)
                    .ask(check.expansion());
        }
        tellColumns();
    }

    private Stream<BillPart> parts() {
        return layout.stream().flatMap(sheet -> sheet.parts().stream());
    }

    private static Stream<Column> distinct(List<Column> columns) {
        return columns.stream()
                .collect(Collectors.toMap(Column::name, Function.identity(), (one, other) -> one, LinkedHashMap::new))
                .values()
                .stream();
    }

    private void checkAnswer(Answers.Answer answer) {
        if (answer.ignores()) {
            return;
        }
        if (BillField.ANSWERS.stream()
                        .noneMatch(field ->
                                field.keys().contains(Words.key(answer.readAs().text())))
                && BillField.guess(answer.readAs().text()) != BillField.MONEY) {
            findings.reject(
                    answer.readAs(),
                    "is no column of a bill",
                    Words.didYouMean(answer.readAs().text(), CHOICES) + "Type one of " + String.join(", ", CHOICES)
                            + ".");
        } else if (parts().flatMap(part -> part.columns().stream())
                .noneMatch(column -> column.answer().equals(Optional.of(answer)))) {
            findings.warn(
                    answer.column().place(),
                    "This row was not used, as Bill has no " + answer.column().quoted()
                            + ", or an earlier row answers for it.",
                    "Type the title as it stands there, or delete the row.");
        }
    }

    private void checkHeader(BillLayout.Sheet sheet) {
        if (sheet.parts().isEmpty()) {
            findings.problem(
                    sheet.place(),
                    "No lines under a header row were found here.",
                    "Put a header row above the lines: Description, Unit, Quantity.");
        }
        sheet.parts().stream().filter(part -> !part.hasQuantity()).forEach(part -> {
            List<String> names = part.candidates().stream().map(Column::name).toList();
            Place place = (names.isEmpty() ? part.columns() : part.candidates())
                    .get(0)
                    .place();
            findings.problem(
                    place,
                    names.size() > 1
                            ? "The columns "
                                    + English.some(
                                            names.stream().map(Entry::quote).toList(), 8)
                                    + " could each be the Quantity, and they differ."
                            : "No column of the bill is known to be its Quantity.",
                    "On a sheet named Columns, under the headers Sheet | Column | Read as, name the right one in a row such as: "
                            + place.sheet() + " | " + (names.isEmpty() ? "its title" : names.get(0)) + " | Quantity.");
        });
    }

    private void checkColumns(Recipe recipe, RecipesReader recipes) {
        List<String> titles = parts().flatMap(part -> part.columns().stream())
                .map(Column::name)
                .distinct()
                .toList();
        BiConsumer<Field, String> exists = (field, title) -> {
            if (!titles.isEmpty() && parts().allMatch(part -> part.titled(title).isEmpty())) {
                findings.reject(
                        recipes.cell(recipe, field),
                        "names " + Entry.quote(title) + ", which is no column of Bill",
                        Words.didYouMean(title, titles) + "Use one of " + English.some(titles, 10) + ".");
            }
        };
        recipe.sizeColumns().forEach(title -> exists.accept(Field.RECIPE_MATERIAL, title));
        recipe.factorColumns().forEach(title -> exists.accept(Field.FACTOR, title));
    }

    private void tellColumns() {
        List<String> read = Stream.concat(
                        guesses().entrySet().stream()
                                .map(guess -> Entry.quote(guess.getKey()) + " as " + guess.getValue()),
                        parts().flatMap(part -> part.across().stream())
                                .map(column -> Entry.quote(column.name()) + " as a location's quantities"))
                .distinct()
                .toList();
        if (!read.isEmpty()) {
            findings.account().ofColumns("Bill: read " + English.some(read, 12) + ".");
        }
    }

    /** By a column's name, the Quantity or Location that it was taken for with neither that title nor an answer. */
    public Map<String, String> guesses() {
        Map<String, String> guesses = new LinkedHashMap<>();
        BiConsumer<Optional<Column>, BillField> note = (found, field) -> found.filter(column ->
                        column.answer().isEmpty() && !Words.key(column.title()).equals(Words.key(field.label())))
                .ifPresent(column -> guesses.put(column.name(), field.label()));
        parts().forEach(part -> {
            note.accept(
                    part.total().filter(column -> part.across().isEmpty() && column.field() != BillField.QUANTITY),
                    BillField.QUANTITY);
            note.accept(part.first(BillField.LOCATION), BillField.LOCATION);
        });
        return guesses;
    }

    /** The names of the columns that could be the Quantity, where none is known to be. */
    public List<String> quantityChoices() {
        return parts().filter(part -> !part.hasQuantity())
                .flatMap(part -> part.candidates().stream())
                .map(Column::name)
                .distinct()
                .toList();
    }

    /** The names of the other columns that the user is asked about. */
    public List<String> unread() {
        return distinct(unread).map(Column::name).toList();
    }

    public Grid grid() {
        return grid;
    }

    /** The rows of Materials. */
    public List<Expansion.Goods> goods() {
        return goods;
    }

    public List<BillLine> lines() {
        return lines;
    }

    public BillCheck check() {
        return check;
    }

    /** The workbook's bill as far as it can be read, whatever else is amiss in the workbook. Nothing is reported. */
    public static Optional<BillReader> survey(Book book, List<WorkFinder.Candidate> activities) {
        Findings findings = new Findings();
        Sheets sheets = new Sheets(book, findings, UnaryOperator.identity());
        SettingsReader settings = new SettingsReader(sheets, book.from1904(), findings, Optional::empty);
        MaterialsReader materials = new MaterialsReader(sheets, settings, new YardsReader(sheets, settings));
        return sheets.bill()
                .map(grid -> new BillReader(
                        grid, sheets, materials, settings.cells(), activities, unused -> Optional.empty()));
    }
}
