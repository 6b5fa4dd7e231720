package dev.laydown.workbook.input.tables;

import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.ReadingLog;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.input.cells.TextDates;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks about each filled column that is neither read nor declared harmless, and says which columns were read as what. */
public final class UnknownColumns {
    private static final int MOST_NAMES = 12;
    private static final int MOST_VALUES = 6;
    private static final Set<Field> HOURLY = EnumSet.of(Field.DURATION, Field.REMAINING, Field.LAG);
    /** The tables in which the rows of one value may be all that count, as those of one project in an order log. */
    private static final Set<TableKind> LOGS = EnumSet.of(TableKind.PLACED, TableKind.QUANTITIES, TableKind.BILL);

    private static final Pattern FIGURE = Pattern.compile(
            "[-+~<>]? ?\\p{Sc}?\\d[\\d.,]*( ?[-~] ?\\d[\\d.,]*)? ?[\\p{L}%][\\p{L}23 .]{0,14}|[-+]?\\p{Sc}?\\d[\\d.,]*");

    private final Table table;
    private final Header header;
    private final String sheet;

    private UnknownColumns(Table table, String sheet) {
        this.table = table;
        this.sheet = sheet;
        header = table.header();
    }

    /** Call when all is read, as a reader may have found a use for a column. {@code sheet} is what the answers are to name. */
    public static void ask(Table table, String sheet, Findings findings) {
        for (Table piece : table.pieces()) {
            UnknownColumns unknown = new UnknownColumns(piece, sheet);
            boolean rest = restAnswered(piece.header(), findings.answers())
                    .filter(Answers.Answer::ignores)
                    .isPresent();
            piece.header()
                    .spare()
                    .filter(title -> !findings.account().accountsFor(title.place())
                            && (!rest || title.answer().isPresent()))
                    .forEach(title -> unknown.ask(title, findings));
        }
    }

    /** The answer with * as its Column, which is for all that are left. */
    public static Optional<Answers.Answer> restAnswered(Header header, Answers answers) {
        return answers.about(header.section().scopes(header.kind()), "*").findFirst();
    }

    /** For a header that lacks a required column: any of its other titles may be that one. */
    public static void offerAll(Table table, Findings findings) {
        UnknownColumns unknown = new UnknownColumns(table, table.header().sheet());
        table.header()
                .spare()
                .forEach(title -> findings.offer(unknown.question(
                        title,
                        unknown.notKnown(title),
                        table.header().missing().stream()
                                .filter(title::misspells)
                                .findFirst())));
    }

    private void ask(Title title, Findings findings) {
        if (!table.uses(title.column()) || (title.answer().isEmpty() && Harmless.in(header.kind(), title.key()))) {
            return;
        }
        Optional<Field> taken = header.kind().spelled(title.key()).filter(header.fields()::containsKey);
        if (taken.isEmpty()) {
            if (!takesNotes()
                    || isFigures(title)
                    || likely(title)
                            .filter(title::misspells)
                            .filter(UnknownColumns::placesWork)
                            .isPresent()) {
                findings.insist(question(title, notKnown(title), likely(title)));
            }
            return;
        }
        Title read = header.title(table.column(taken.get()).orElseThrow());
        if (title.answer().isPresent()) {
            findings.reject(
                    title.answer().orElseThrow().readAs(),
                    "is also the answer in "
                            + read.answer()
                                    .map(other -> other.readAs().place())
                                    .orElse(read.place())
                                    .cell(),
                    "Only one column can be read so: Ignore the other.");
        } else if (read.answer().isEmpty() && (!takesNotes() || placesWork(taken.get()))) {
            table.lines().stream()
                    .filter(line -> !line.total() && differ(line.cell(read), line.cell(title)))
                    .findFirst()
                    .ifPresent(line -> findings.insist(question(
                            title,
                            "The columns " + Entry.quote(read.name()) + " (" + read.place() + ") and "
                                    + Entry.quote(title.name()) + " could each be "
                                    + taken.get().label() + ", and differ in "
                                    + line.cell(title).place() + ". Ignore the second to have the first read.",
                            taken)));
        }
    }

    /** A schedule has many columns of words that place no work. One with neither links nor dates may have them under another title. */
    private boolean takesNotes() {
        return header.kind() == TableKind.ACTIVITIES
                ? table.lines().size() == 1
                        || Stream.of(Field.PREDECESSORS, Field.PREDECESSOR_DETAILS, Field.SUCCESSORS, Field.START)
                                .anyMatch(header.fields()::containsKey)
                        || table.fromPrimavera()
                : EnumSet.of(TableKind.LINKS, TableKind.SETTINGS, TableKind.HOLIDAYS)
                        .contains(header.kind());
    }

    private static boolean placesWork(Field field) {
        Kind kind = field.input().kind();
        return field == Field.PREDECESSORS || !(kind == Kind.Plain.TEXT || kind == Kind.Plain.CODE);
    }

    private boolean isFigures(Title title) {
        return table.filled(title.column()).stream()
                .anyMatch(value -> isFigure(value) || (title.spells(Field.UNIT) && Spans.isUnit(value.text())));
    }

    /** Whether it is a number other than 0, or a date. */
    public static boolean isFigure(Value value) {
        return value.isNumber()
                ? value.number() != 0
                : FIGURE.matcher(Words.plain(value.text())).matches()
                        || !TextDates.readings(value.text()).isEmpty();
    }

    /** 5 is the same as "5 days". */
    private static boolean differ(Entry read, Entry other) {
        return !other.blank() && !bare(read).equals(bare(other));
    }

    private static String bare(Entry entry) {
        return entry.value().isNumber()
                ? entry.value().decimal().toPlainString()
                : Words.id(entry.text()).replaceFirst("^([\\d.]+)(d|days?)\\??$", "$1");
    }

    /** The field whose name the title misspells or holds. */
    private Optional<Field> likely(Title title) {
        return header.kind().all().stream()
                .filter(field -> title.misspells(field)
                        || (field.label().length() > 4
                                && title.key().contains(field.keys().get(0))))
                .max(Comparator.comparing(title::misspells)
                        .thenComparingInt(field -> field.label().length()));
    }

    private String notKnown(Title title) {
        return "The column " + Entry.quote(title.name())
                + table.filled(title.column()).stream()
                        .findFirst()
                        .map(value -> ", with such as " + Entry.quote(value.shown()) + ",")
                        .orElse("")
                + " is not known, and could change what is bought."
                + likely(title)
                        .filter(title::misspells)
                        .map(field -> " Did you mean " + Entry.quote(field.label()) + "?")
                        .orElse("");
    }

    private Question question(Title title, String what, Optional<Field> likely) {
        List<String> values = table.filled(title.column()).stream()
                .filter(value -> LOGS.contains(header.kind()) && !isFigure(value))
                .map(Value::shown)
                .distinct()
                .limit(MOST_VALUES + 1)
                .toList();
        List<String> only = values.size() > MOST_VALUES
                ? List.of()
                : values.stream().map(value -> "Only " + value).toList();
        List<String> choices = Stream.of(
                        likely
                                .filter(field -> title.misspells(field)
                                        && !header.fields().containsKey(field))
                                .map(Field::label)
                                .stream(),
                        only.stream().filter(unused -> only.size() > 1 && header.kind() == TableKind.PLACED),
                        Stream.of(Question.IGNORE),
                        likely.map(Field::label).stream(),
                        only.stream(),
                        header.kind().all().stream().map(Field::label))
                .flatMap(some -> some)
                .distinct()
                .toList();
        return new Question(title.place(), what, sheet, title.name(), choices);
    }

    /** Which columns were read as what, and which passed over. Empty ones, and those under their public names, go without saying. */
    public static Optional<String> describe(Table table, ReadingLog log) {
        List<String> renamed = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (Title title : table.header().titles().values()) {
            Optional<Field> field =
                    table.header().field(title.column()).filter(unused -> !log.passedOver(title.place()));
            boolean hours =
                    field.filter(HOURLY::contains).isPresent() && title.unit().matches("h(rs?|ours?)?");
            Optional<String> use =
                    field.map(read -> read.label() + (hours ? " in hours" : "")).or(() -> log.otherUse(title.place()));
            if (table.uses(title.column())
                    && !title.text().equals(table.header().kind().label())
                    && !table.header().days().containsValue(title.column())
                    && use.filter(label -> Words.title(label).equals(Words.title(title.text())))
                            .isEmpty()) {
                use.ifPresentOrElse(
                        label -> renamed.add(Entry.quote(title.text()) + " as " + label),
                        () -> passed.add(Entry.quote(title.text())));
            }
        }
        return Stream.of(
                        renamed.isEmpty() ? "" : "read " + String.join(", ", renamed),
                        passed.isEmpty() ? "" : "passed over " + English.some(passed, MOST_NAMES))
                .filter(part -> !part.isEmpty())
                .reduce((first, second) -> first + "; " + second)
                .map(parts -> table.header().kind().label() + ": " + parts + ".");
    }
}
