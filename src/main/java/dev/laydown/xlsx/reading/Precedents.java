package dev.laydown.xlsx.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/** Traces formulas back to the columns that they draw on, through any formulas there. */
public final class Precedents {
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:'((?:[^']|'')++)'!|([\\p{L}\\d_.]++)!|(?<![\\p{L}\\d_.]))\\$?([A-Z]{1,3})(?:\\$?\\d*+:\\$?([A-Z]{1,3})\\$?\\d*+|\\$?\\d++)");
    private static final Pattern NO_NAME =
            Pattern.compile("\"[^\"]*\"|(?!INDIRECT|OFFSET)\\b[\\w.]++\\(|\\b(TRUE|FALSE)\\b|\\dE[-+]?\\d");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final int COLUMNS = 16_384;

    /** What a defined name or a table's column leads to, as those are not followed. */
    public static final Column UNKNOWN = new Column("", -1);

    private final Book book;
    private final Predicate<Column> sought;
    private final Map<String, Grid> grids = new HashMap<>();
    private final Map<Column, Boolean> answers = new HashMap<>();

    /** A column of a sheet, whose name is kept in lower case. */
    public record Column(String sheet, int index) {
        public Column {
            sheet = sheet.toLowerCase(Locale.ROOT);
        }
    }

    public Precedents(Book book, Predicate<Column> sought) {
        this.book = book;
        this.sought = sought;
    }

    /** Whether the cell is a formula that leads to a column that is sought. One that is shared goes by its whole column. */
    public boolean lead(Grid grid, int row, int column) {
        if (!grid.hasFormula(row, column)) {
            return false;
        }
        Column own = new Column(grid.tab().name(), column);
        grids.putIfAbsent(own.sheet(), grid);
        String formula = grid.formula(row, column);
        return formula.isEmpty()
                ? leads(own)
                : sources(own.sheet(), formula).anyMatch(source -> sought.test(source) || leads(source));
    }

    private boolean leads(Column first) {
        return answers.computeIfAbsent(first, unused -> {
            Set<Column> seen = new HashSet<>();
            Deque<Column> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                Column column = waiting.pop();
                formulas(column)
                        .flatMap(formula -> sources(column.sheet(), formula))
                        .filter(seen::add)
                        .forEach(waiting::add);
            }
            return seen.stream().anyMatch(sought);
        });
    }

    /** A formula that is filled down counts once. */
    private Stream<String> formulas(Column column) {
        return book.tabs().stream()
                .filter(tab -> tab.name().equalsIgnoreCase(column.sheet()))
                .map(tab -> grids.computeIfAbsent(column.sheet(), unused -> book.peek(tab, Integer.MAX_VALUE)))
                .filter(grid -> grid.hasFormulas(column.index()))
                .flatMap(grid -> grid.formulaCells().stream()
                        .filter(cell -> cell.getColumn() == column.index())
                        .map(cell -> grid.formula(cell.getRow(), column.index())))
                .map(formula -> formula.replaceAll("(?<=[A-Z$])\\d++(?![^'(),]*['!])", "1"))
                .distinct();
    }

    /** A reference by a table's column name is also taken to mean any column of its own sheet. */
    private Stream<Column> sources(String sheet, String formula) {
        Stream<Column> referred = REFERENCE.matcher(formula).results().flatMap(found -> {
            String other = found.group(1) != null
                    ? found.group(1).replace("''", "'")
                    : found.group(2) != null ? found.group(2) : sheet;
            int left = CellReference.convertColStringToIndex(found.group(3));
            int right = found.group(4) == null ? left : CellReference.convertColStringToIndex(found.group(4));
            return IntStream.rangeClosed(left, Math.min(right, COLUMNS)).mapToObj(index -> new Column(other, index));
        });
        if (!LETTER.matcher(NO_NAME.matcher(REFERENCE.matcher(formula).replaceAll(""))
                        .replaceAll(""))
                .find()) {
            return referred;
        }
        Stream<Column> beside = IntStream.range(0, formula.contains("[") ? COLUMNS : 0)
                .filter(requireNonNull(grids.get(sheet))::hasFormulas)
                .mapToObj(index -> new Column(sheet, index));
        return Stream.concat(referred, Stream.concat(beside, Stream.of(UNKNOWN)));
    }
}
