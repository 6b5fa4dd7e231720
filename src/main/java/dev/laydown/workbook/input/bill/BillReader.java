package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Locations;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.conditions.YardsReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Section;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.input.tables.UnknownColumns;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.IdentityHashMap;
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
    private final Grid grid;
    private final Findings findings;
    private final List<Expansion.Goods> goods;
    private final IdentityHashMap<Table, BillLinesReader> readers = new IdentityHashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<BillCheck.PassedOver> passedOver = new ArrayList<>();
    private final List<BillLine> lines;
    private final BillCheck check;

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
        Locations locations = new Locations(
                activities.stream().map(WorkFinder.Candidate::locations).toList());
        int faults = findings.count();
        RecipesReader recipes = new RecipesReader(sheets.lines(TableKind.RECIPES), cells);
        boolean sound = findings.count() == faults;
        Set<String> wanted = recipes.recipes().stream()
                .flatMap(recipe -> Stream.concat(recipe.sizeColumns().stream(), recipe.factorColumns().stream()))
                .collect(Collectors.toSet());
        findTables();
        tables.forEach(table -> readers.put(table, new BillLinesReader(table, cells, locations, wanted, named)));
        lines = readLines(sheets);
        int before = findings.count();
        recipes.recipes().forEach(recipe -> checkColumns(recipe, recipes));
        goods = IntStream.range(0, materials.materials().size())
                .mapToObj(m ->
                        new Expansion.Goods(materials.materials().get(m).name(), materials.unit(m), materials.waste(m)))
                .toList();
        check = new BillCheck(Expansion.of(lines, recipes.recipes(), goods, activities), passedOver);
        // After a fault in the recipes, the lines' own would only repeat it.
        if (sound && findings.count() == before && !lines.isEmpty()) {
            new BillQuestions(recipes, goods, findings).ask(check.expansion());
        }
        Stream.concat(check.taken(true).stream(), check.expansion().unmatched().stream())
                .forEach(line ->
                        readers.values().forEach(reader -> reader.doubt(line).ifPresent(findings::insist)));
    }

    private void findTables() {
        List<Section> sections = Section.stacked(grid);
        for (Section section : sections) {
            Optional<Table> table = Table.nearest(section, TableKind.BILL, findings.answers())
                    .filter(found -> !found.lines().isEmpty());
            if (BillSheets.ignored(section, findings.answers())) {
                passedOver.add(new BillCheck.PassedOver(
                        section.place(), "The sheet " + section.name(), BillCheck.Reason.IGNORED));
            } else if (table.isPresent()) {
                tables.add(table.get());
            } else if (sections.size() == 1 || !section.name().isEmpty()) {
                findings.problem(
                        section.place(),
                        "No lines under a header row were found here.",
                        "Put a header row above the lines: Description, Unit, Quantity.");
            }
        }
    }

    /** Sheets with the same titles share their answers. */
    private List<BillLine> readLines(Sheets sheets) {
        boolean alike = tables.stream()
                        .map(table -> table.header().titles().values().stream()
                                .map(Title::name)
                                .toList())
                        .distinct()
                        .count()
                == 1;
        boolean anyQuantity = columns().anyMatch(BillColumns::hasQuantity);
        Map<Section, List<BillLine>> bySheet = new LinkedHashMap<>();
        for (Table table : tables) {
            BillLinesReader reader = requireNonNull(readers.get(table));
            Section section = table.header().section();
            boolean hasQuantity = reader.columns().stream().allMatch(BillColumns::hasQuantity);
            if (tables.size() > 1 && !BillSheets.counts(section, hasQuantity || !anyQuantity, findings)) {
                continue;
            }
            Table counted = sheets.countBill(table);
            reader.read(table, counted);
            bySheet.put(section, reader.lines());
            passedOver.addAll(reader.passedOver());
            int before = findings.count();
            UnknownColumns.ask(counted, alike ? grid.tab().name() : section.label(), findings);
            if (!hasQuantity && findings.count() == before) {
                findings.problem(
                        table.place(),
                        "No column of the bill is known to be its Quantity.",
                        "On a sheet named Columns, under Sheet | Column | Read as, name it in a row such as: "
                                + section.label() + " | its title | Quantity.");
            }
            LineRules.checkRepeats(
                    reader.lines(),
                    line -> List.of(line.own(), line.headings(), line.location(), line.quantity()),
                    BillLine::place,
                    findings);
        }
        BillSheets.askOfRepeats(bySheet, findings);
        return bySheet.values().stream().flatMap(List::stream).toList();
    }

    private Stream<BillColumns> columns() {
        return readers.values().stream().flatMap(reader -> reader.columns().stream());
    }

    private void checkColumns(Recipe recipe, RecipesReader recipes) {
        BiConsumer<Field, String> exists = (field, name) -> {
            if (!tables.isEmpty()
                    && columns().allMatch(some -> some.titled(name).isEmpty())) {
                List<String> titles = tables.stream()
                        .flatMap(table -> table.header().titles().values().stream())
                        .map(Title::name)
                        .distinct()
                        .toList();
                findings.reject(
                        recipes.cell(recipe, field),
                        "names " + Entry.quote(name) + ", which is no column of Bill",
                        Words.didYouMean(name, titles) + "Use one of " + English.some(titles, 10) + ".");
            }
        };
        recipe.sizeColumns().forEach(name -> exists.accept(Field.RECIPE_MATERIAL, name));
        recipe.factorColumns().forEach(name -> exists.accept(Field.FACTOR, name));
    }

    /** The open questions on the bill's sheets, columns and rows. */
    public List<Question> questions() {
        return findings.questions().stream()
                .filter(question -> question.place().sheet().equals(grid.tab().name()) && !question.answeredByRecipe())
                .toList();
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
