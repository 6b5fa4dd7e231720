package dev.laydown.workbook.layout;

import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sheets that Laydown writes. A sheet is ours when it has one of our names and our mark near its top. */
public enum ResultSheet {
    THIS_WEEK("This Week", Reader.BUYER),
    ORDERS("Order Table", Reader.BUYER),
    CALL_OFFS("Call-offs", Reader.BUYER),
    SUMMARY("Plan Summary", Reader.PLANNER),
    SCHEDULE("Revised Schedule", Reader.PLANNER),
    MOVED_WORK("Moved Work", Reader.PLANNER),
    STOCK("Daily Stock", Reader.PLANNER),
    CASH_FLOW("Cash Flow", Reader.PLANNER),
    SCENARIOS("Scenarios", Reader.PLANNER),
    YARD_SIZE("Yard Size", Reader.PLANNER),
    BILL_CHECK("Bill Check", Reader.PLANNER),
    CHANGES("Changes", Reader.RECORD),
    HISTORY("Plan History", Reader.RECORD),
    FITNESS("Fitness", Reader.RECORD),
    MEMORY("Laydown Data", Reader.RECORD);

    /** Who a sheet is for. The tabs stand in this order, each kind in its own colour. */
    public enum Reader {
        BUYER,
        PLANNER,
        RECORD
    }

    public static final String MARK = "Written by Laydown";
    private static final int MARK_ROWS = 20;

    private final String label;

    private final Reader reader;

    ResultSheet(String label, Reader reader) {
        this.reader = reader;
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Reader reader() {
        return reader;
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
