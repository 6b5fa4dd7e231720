package dev.laydown.workbook.layout;

import dev.laydown.workbook.xlsx.parts.Tab;
import dev.laydown.workbook.xlsx.reading.Book;
import dev.laydown.workbook.xlsx.reading.Grid;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sheets that Laydown writes. A sheet is ours when it has one of our names and our mark near its top. */
public enum ResultSheet {
    SUMMARY("Plan Summary"),
    ORDERS("Order Table"),
    SCHEDULE("Revised Schedule"),
    STOCK("Daily Stock"),
    FITNESS("Fitness"),
    CALL_OFFS("Call-offs"),
    MOVED_WORK("Moved Work"),
    CASH_FLOW("Cash Flow"),
    YARD_SIZE("Yard Size"),
    CHANGES("Changes"),
    HISTORY("Plan History"),
    MEMORY("Laydown Data");

    public static final String MARK = "Written by Laydown";
    private static final int MARK_ROWS = 20;

    private final String label;

    ResultSheet(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Our sheet of this kind, if the workbook has one. */
    public Optional<Tab> in(Book book) {
        Pattern ours = Pattern.compile(Pattern.quote(label) + "( \\(Laydown( \\d+)?\\))?", Pattern.CASE_INSENSITIVE);
        return book.tabs().stream()
                .filter(tab -> ours.matcher(tab.name()).matches() && marked(book.peek(tab, MARK_ROWS)))
                .findFirst();
    }

    private static boolean marked(Grid top) {
        return top.rows().stream()
                .anyMatch(row -> Arrays.stream(top.columns(row))
                        .anyMatch(column -> top.at(row, column).text().startsWith(MARK)));
    }

    /** The name to write it under: the public one, unless a sheet of the user's has that. */
    public String nameIn(Book book) {
        return in(book).map(Tab::name).orElseGet(() -> freeName(book, label));
    }

    public static String freeName(Book book, String wanted) {
        return Stream.iterate(0, n -> n + 1)
                .map(n -> n == 0 ? wanted : wanted + (n == 1 ? " (Laydown)" : " (Laydown " + n + ")"))
                .filter(name -> book.tabs().stream().noneMatch(tab -> tab.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }
}
