package dev.laydown.workbook.input.tables;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/** Finds the columns whose formulas lead back to our result sheets. A Start taken from there would push work later on every run. */
public final class ResultEcho {
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:'((?:[^']|'')++)'!|([\\p{L}\\d_.]++)!|(?<![\\p{L}\\d_.]))\\$?([A-Z]{1,3})(?:\\$?\\d*+:\\$?([A-Z]{1,3})|\\$?\\d++)");
    private static final int COLUMNS = 16_384;

    private final Book book;
    private final Map<String, Grid> grids = new HashMap<>();
    private final Map<Column, Boolean> answers = new HashMap<>();

    private record Column(String sheet, int index) {}

    ResultEcho(Book book) {
        this.book = book;
    }

    /** Whether the cell is a formula in such a column. */
    public boolean in(Line line, Field field) {
        Integer column = line.header().fields().get(field);
        if (column == null || !line.grid().hasFormula(line.row(), column)) {
            return false;
        }
        grids.putIfAbsent(line.grid().tab().name(), line.grid());
        return answers.computeIfAbsent(new Column(line.grid().tab().name(), column), this::leadsToResults);
    }

    private boolean leadsToResults(Column first) {
        List<String> ours = Arrays.stream(ResultSheet.values())
                .map(sheet -> sheet.nameIn(book).toLowerCase(Locale.ROOT))
                .toList();
        Set<Column> seen = new HashSet<>(Set.of(first));
        Deque<Column> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            Column column = waiting.pop();
            for (String formula : formulas(column)) {
                String text = formula.toLowerCase(Locale.ROOT);
                if (ours.stream().anyMatch(name -> text.contains("'" + name + "'!") || text.contains(name + "!"))) {
                    return true;
                }
                sources(column.sheet(), formula).filter(seen::add).forEach(waiting::add);
            }
        }
        return false;
    }

    private List<String> formulas(Column column) {
        return book.tabs().stream()
                .filter(tab -> tab.name().equalsIgnoreCase(column.sheet()))
                .map(tab -> grids.computeIfAbsent(tab.name(), unused -> book.read(tab)))
                .filter(grid -> grid.hasFormulas(column.index()))
                .flatMap(grid -> IntStream.rangeClosed(
                                0, grid.rows().isEmpty() ? 0 : grid.rows().last())
                        .mapToObj(row -> grid.formula(row, column.index())))
                .map(formula -> formula.replaceAll("(?<=[A-Z$])\\d++(?![^'(),]*['!])", "1"))
                .distinct()
                .toList();
    }

    /** A reference by a table's column name is taken to mean any column of the sheet. */
    private static Stream<Column> sources(String sheet, String formula) {
        Stream<Column> named =
                IntStream.range(0, formula.contains("[") ? COLUMNS : 0).mapToObj(index -> new Column(sheet, index));
        return Stream.concat(named, REFERENCE.matcher(formula).results().flatMap(found -> {
            String other = found.group(1) != null
                    ? found.group(1).replace("''", "'")
                    : found.group(2) != null ? found.group(2) : sheet;
            int left = CellReference.convertColStringToIndex(found.group(3));
            int right = found.group(4) == null ? left : CellReference.convertColStringToIndex(found.group(4));
            return IntStream.rangeClosed(left, right).mapToObj(index -> new Column(other, index));
        }));
    }
}
