package dev.laydown.workbook.input.tables;

import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells the lines of any table from its totals, and finds the rows that only the user can explain. */
public final class Rows {
    /** The answer for a line that takes its quantity off. */
    public static final String DEDUCT = "Deduct";

    private static final Pattern TOTALS_LABEL = Pattern.compile(
            "(?U)\\W*(((grand|sub|page|section|project)[ -]?)?totals?( days| duration)?|grand total:.*|sum|(합|소|총|누)? *계|รวม(เงิน|ทั้ง|ค่า|ราคา|หมวด).*|รวม|(sub)?tot(aal|ale)|summe|[bc]/[fd]|(page )?collection"
                    + "|.*\\b(carried|brought|carry) (forward|over)( (to|from) .*)?"
                    + "|(.*\\b(total|carried|carry|brought|amount)\\b.*)?\\b(to|from) (the |main |general |final |bill )?(collection|summary)( (page|sheet|of|for|below)\\b.*)?|.*이월)[\\W\\d]*");
    private static final Pattern SAYS_TOTAL = Pattern.compile(
            "(?!.*\\b(total stations?|ltd|limited|inc|llc|plc|gmbh|pty|corp|co)\\b)(((grand|sub)[ -]?)?totals?\\b.*|.*\\b(sub-?)?totals?:?|.*(합 ?계|소 ?계|총 ?계))");
    private static final Pattern OPTION =
            Pattern.compile("\\b(option|optional|alternat(e|ive)(ly)?)\\b|^(or|alt)\\b|대안|옵션");
    private static final Pattern WITHDRAWN =
            Pattern.compile("\\b(cancell?ed|voided|omitted|superseded|deleted|not required)\\b|^void$|취소|삭제");
    private static final Pattern DEDUCTION = Pattern.compile("^((deduct(ions?)?|ddt|less(?! than)|omit)\\b|공제)");
    /** 3, (3), [c] or 6=4x5. Excel turns a typed (3) into -3. */
    private static final Pattern COLUMN_NUMBER =
            Pattern.compile("(?:col(?:umn)?\\.? ?)?[-(\\[]?(\\d{1,3}|[a-z])[)\\].]?( ?[=(].*)?");

    private static final int LONGEST_LABEL = 80;
    private static final int MOST_NAMED = 5;

    private Rows() {}

    /** Words that nothing else is called by: Total alone, or Carried to summary. */
    public static boolean isTotalsLabel(String text) {
        return !text.isEmpty()
                && text.length() < LONGEST_LABEL
                && TOTALS_LABEL.matcher(Words.plain(text)).matches();
    }

    /** Such as "Total concrete", which may as well be the name of something. */
    public static boolean saysTotal(String text) {
        return isTotalsLabel(text)
                || (text.length() < LONGEST_LABEL
                        && SAYS_TOTAL.matcher(Words.plain(text)).matches());
    }

    /** Whether the row is surely a total: its name is a total's label; or it has no name, and says Total or holds nothing but sums. */
    public static boolean isTotal(Line line, String name) {
        if (!name.isEmpty()) {
            return isTotalsLabel(name);
        }
        List<Value> values = line.values();
        return line.texts().anyMatch(Rows::saysTotal)
                || (values.stream().allMatch(Value::isNumber) && values.stream().anyMatch(Value::sum));
    }

    /** Whether it only counts the columns, as bills do under their header. A row of data could not, where a name belongs. */
    static boolean numbersColumns(Line line) {
        int[] filled = line.grid().columns(line.row());
        return filled.length > 2
                && IntStream.range(0, filled.length).allMatch(k -> {
                    Matcher label = COLUMN_NUMBER.matcher(
                            Words.plain(line.grid().at(line.row(), filled[k]).shown()));
                    return label.matches()
                            && (label.group(1).equals(String.valueOf(k + 1))
                                    || label.group(1).charAt(0) == 'a' + k);
                })
                && (line.values().stream().anyMatch(value -> value.text().startsWith("("))
                        || Stream.of(Field.MATERIAL, Field.NAME, Field.UNIT, Field.BILL_DESCRIPTION)
                                .anyMatch(field -> !line.get(field).blank()));
    }

    /**
     * The question, if a row with a quantity may be a total, an option, withdrawn, or a deduction that lacks its sign.
     *
     * @param words those that name it
     * @param headings those that stand over it
     * @param sumsOthers whether its quantity is the sum of other rows that it could be the total of
     */
    public static Optional<Question> doubt(
            Line line, String words, List<String> headings, boolean sumsOthers, boolean positive) {
        Optional<String> option = Stream.concat(
                        headings.stream().filter(heading -> heading.length() < LONGEST_LABEL), line.texts())
                .filter(text -> holds(OPTION, text))
                .findFirst();
        Optional<String> withdrawn =
                line.texts().filter(text -> holds(WITHDRAWN, text)).findFirst();
        if (sumsOthers || saysTotal(words) || line.texts().anyMatch(Rows::isTotalsLabel)) {
            return Optional.of(about(
                    line,
                    words,
                    sumsOthers ? "is the sum of other rows, and may be their total" : "may be a total",
                    Question.IGNORE,
                    Question.COUNT));
        }
        if (option.isPresent()) {
            return Optional.of(about(
                    line,
                    option.filter(headings::contains)
                                    .map(heading -> heading + " > ")
                                    .orElse("")
                            + words,
                    "may be an option that was not chosen",
                    Question.IGNORE,
                    Question.COUNT));
        }
        if (withdrawn.isPresent()) {
            return withdrawn(line, words);
        }
        return positive && line.texts().anyMatch(text -> holds(DEDUCTION, text))
                ? Optional.of(about(line, words, "reads as a deduction, but has no minus sign", DEDUCT, Question.COUNT))
                : Optional.empty();
    }

    /** The question, if a note on the row says that it is cancelled. */
    public static Optional<Question> withdrawn(Line line, String words) {
        return line.texts()
                .filter(text -> holds(WITHDRAWN, text))
                .findFirst()
                .map(text -> about(
                        line,
                        words,
                        "says " + Entry.quote(text) + ", and may no longer stand",
                        Question.IGNORE,
                        Question.COUNT));
    }

    private static boolean holds(Pattern words, String text) {
        return words.matcher(Words.plain(text)).find();
    }

    /** A row is known by its words, which stay with it when the table is sorted. */
    public static Question about(Line line, String words, String doubt, String... choices) {
        String name = StringUtils.abbreviate(
                words.isEmpty() ? line.values().stream().map(Value::shown).collect(Collectors.joining(" ")) : words,
                120);
        return new Question(
                line.place(),
                "The row " + Entry.quote(name) + " " + doubt + ".",
                line.header().sheet(),
                "Row: " + name,
                List.of(choices));
    }

    /** Without the rows that the user's answers leave out. Rows that are struck out or hidden are asked about, once for the table. */
    public static Table counted(Table table, Findings findings) {
        Grid grid = table.grid();
        BitSet hidden = table.header().kind() == TableKind.ACTIVITIES ? new BitSet() : grid.hiddenRows();
        List<Line> lines = new ArrayList<>(table.lines());
        lines.removeIf(Rows::isFilteredOut);
        dropIfIgnored(lines, line -> hidden.get(line.row()), "Hidden rows", "hidden", findings);
        dropIfIgnored(
                lines,
                line -> Stream.of(
                                table.header().kind().naming(),
                                Field.NAME,
                                Field.TOTAL,
                                Field.QUANTITY,
                                Field.BILL_QUANTITY)
                        .flatMap(field -> line.header().column(field).stream())
                        .anyMatch(column -> grid.struck(line.row(), column)),
                "Struck-out rows",
                "struck out",
                findings);
        return new Table(grid, table.header(), lines);
    }

    /** A row with nothing in such a column counts, as do those that Laydown adds. */
    private static boolean isFilteredOut(Line line) {
        return line.header().titles().values().stream()
                .anyMatch(title -> title.answer()
                        .map(Answers.Answer::only)
                        .filter(only -> !only.isEmpty()
                                && !line.cell(title).blank()
                                && !only.contains(Words.id(line.cell(title).text())))
                        .isPresent());
    }

    private static void dropIfIgnored(
            List<Line> lines, Predicate<Line> marked, String subject, String how, Findings findings) {
        Predicate<Line> doubtful = marked.and(line -> !line.heading() && !line.total());
        List<Line> found = lines.stream().filter(doubtful).toList();
        if (found.isEmpty()) {
            return;
        }
        List<String> names = found.stream()
                .map(line ->
                        Entry.quote(line.get(line.header().kind().naming()).text()) + " in row " + (line.row() + 1))
                .toList();
        Question question = new Question(
                found.get(0).place(),
                "Some rows are " + how + ", and may not be meant to count: " + English.some(names, MOST_NAMED) + ".",
                found.get(0).header().sheet(),
                subject,
                List.of(Question.IGNORE, Question.COUNT));
        if (findings.ask(question).equals(Optional.of(Question.IGNORE))) {
            lines.removeIf(doubtful);
        }
    }
}
