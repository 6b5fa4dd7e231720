package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.ReadingLog;
import dev.laydown.workbook.input.cells.TextDates;
import dev.laydown.workbook.input.cells.Unanswered;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Accounts for the columns that are not read under their public names, and asks about those that could change the plan. */
final class UnknownColumns {
    private static final int MOST_NAMES = 12;
    private static final Set<Field> HOURLY = EnumSet.of(Field.DURATION, Field.REMAINING, Field.LAG);
    /** Titles near these, such as Allocation, are more often the user's own than a slip. */
    private static final Set<Field> EVERYDAY = EnumSet.of(Field.NAME, Field.UNIT, Field.LOCATION, Field.CALENDAR);

    private static final Pattern FIGURE = Pattern.compile(
            "[-+~<>]? ?\\p{Sc}?\\d[\\d.,]*( ?[-~] ?\\d[\\d.,]*)? ?[\\p{L}%][\\p{L}23 .]{0,14}|[-+]?\\p{Sc}?\\d[\\d.,]*");
    private static final Pattern TELLING =
            Pattern.compile("(?s).*(\\b(cancell?ed|void(ed)?|omit(ted)?|superseded)\\b|취소).*");
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)h|hrs?|hours?|w|wks?|weeks?|months?");
    /** Titles that tell one kind of goods from another. */
    private static final Pattern VARIETY =
            Pattern.compile(".*(size|dia(meter)?$|grade|spec|thick|colou?r|strength|규격|치수|강도|두께|직경).*");

    private static final Pattern GOODS = Pattern.compile(".*(desc|item|product|goods|particular|name|type|품|내역|명칭).*");

    // Titles of what no plan depends on: in any table, in lists of work and goods, and in a scheduler's export.
    private static final Pattern LABEL = Pattern.compile(
            "(s|sl|sr|serial|item|line|row|bill|boq|page|ref)?(no|nr|num|number|ref|id)|.*(phone|mobile|fax|drawing|invoice|전화|연락처).*|tel"
                    + "|location|zone|area|floor|level|storey|grid|순번|연번|번호|위치|층|구역|rate|amount|(total|goods)?value|금액");
    private static final Pattern MONEY = Pattern.compile(
            "(?!.*(daily|usage|waste|output|production|code|cent)).*(rate|price|cost|amount|value|budget$|tax|vat$|단가|금액|료비|자재비|노무비|경비|가액|원가|부가세).*");
    private static final Pattern SCHEDULING = Pattern.compile(
            ".*(float|slack|variance|critical|priority|여유).*|(late|latest)(start|begin).*|(actual|baseline|bl.*|atcompletion)duration|(actual|remaining|baseline)?work|.*labou?r.*|.*(uniqueid|guid)|(proj|wbs|pred|task).*id");
    private static final Pattern OTHER_DATES =
            Pattern.compile("(baseline|bl|target|late|early|remaining|re(start|end)).*");
    private static final Pattern ORDERING = Pattern.compile(
            "(order|po|purchase)?(date|day)|(date)?(ordered|raised|placed|issued|created)(on|date)?|(issue|creation)date|(발주|주문)일자?|(po)?line");

    private final Table table;
    private final Header header;

    private UnknownColumns(Table table) {
        this.table = table;
        header = table.header();
    }

    /** Call when all is read, as a column's content may have shown what it is. */
    static void ask(Table table, Findings findings) {
        Map<String, Unanswered.Column> columns = new LinkedHashMap<>();
        for (Table piece : table.pieces()) {
            UnknownColumns unknown = new UnknownColumns(piece);
            piece.header()
                    .spare()
                    .filter(title -> findings.account()
                                    .otherUse(piece.place(title.column()))
                                    .isEmpty()
                            && unknown.matters(title))
                    .forEach(title -> columns.putIfAbsent(title.name(), unknown.question(title)));
        }
        findings.ask(List.copyOf(columns.values()));
    }

    /** For a header that lacks a required column: any of its other titles may be that one. */
    static void askAll(Grid grid, Header header, Findings findings) {
        findings.ask(header.spare()
                .map(new UnknownColumns(new Table(grid, header, List.of()))::question)
                .toList());
    }

    static Optional<Field> nearMiss(Header header, Title title) {
        return header.kind().fields().stream()
                .filter(field ->
                        !header.fields().containsKey(field) && !EVERYDAY.contains(field) && title.misspells(field))
                .findFirst();
    }

    private boolean matters(Title title) {
        List<Value> values = table.filled(title.column());
        if (values.isEmpty() || header.kind().all().stream().anyMatch(title::spells)) {
            return false;
        }
        boolean inWords = switch (header.kind()) {
            case ACTIVITIES ->
                title.key().matches("(duration|time)?units?|단위") && !table.uses(Field.START) && says(values, TIME_UNIT);
            case QUANTITIES -> says(values, TELLING) || (!harmless(title) && differs(title));
            case PLACED ->
                (says(values, TELLING) && !table.uses(Field.STATUS))
                        || (VARIETY.matcher(title.key()).matches() && differs(title))
                        || (title.key().matches(".*(cancel|outstanding|receiv|delivered|미입고|취소).*")
                                && !table.uses(Field.STATUS)
                                && !table.uses(Field.RECEIVED));
            // Without its column of names, a row holds for the whole site.
            case YARDS, CLOSURES ->
                title.column() == header.left()
                        && table.column(header.kind().fields().get(0)).isEmpty()
                        && !table.is(Trait.CLOSURES_MAY_BE_OTHER_DATES);
            default -> false;
        };
        return inWords
                || nearMiss(header, title).isPresent()
                || (!harmless(title) && values.stream().anyMatch(UnknownColumns::isFigure));
    }

    private static boolean says(List<Value> values, Pattern words) {
        return values.stream()
                .anyMatch(value -> words.matcher(Words.plain(value.text())).matches());
    }

    private static boolean isFigure(Value value) {
        return value.isNumber()
                ? value.number() != 0
                : value.kind() == Value.Kind.TEXT
                        && (FIGURE.matcher(Words.plain(value.text())).matches()
                                || !TextDates.readings(value.text()).isEmpty());
    }

    private boolean harmless(Title title) {
        Predicate<Pattern> is = names -> names.matcher(title.key()).matches();
        // An Area beside a material or a quantity may well be a measure.
        return (is.test(LABEL)
                        && !(title.key().equals("area")
                                && table.filled(title.column()).stream().anyMatch(Value::isNumber)))
                || switch (header.kind()) {
                    case ACTIVITIES, LINKS ->
                        is.test(MONEY) || is.test(SCHEDULING) || (is.test(OTHER_DATES) && table.uses(Field.START));
                    case QUANTITIES, RECIPES -> is.test(MONEY);
                    case PLACED ->
                        is.test(MONEY) || is.test(ORDERING) || title.key().equals("total");
                    default -> false;
                };
    }

    /** Whether it differs between rows that are added together: of one activity, or if it names goods, of one material. */
    private boolean differs(Title title) {
        boolean goods = VARIETY.matcher(title.key()).matches()
                || (!table.uses(Field.MATERIAL) && GOODS.matcher(title.key()).matches());
        Map<List<String>, String> seen = new HashMap<>();
        for (Line line : table.lines()) {
            String text = Words.id(line.entry(line.row(), title.column(), "").text());
            String activity = Words.id(line.get(Field.ACTIVITY).text());
            boolean counts = !text.isEmpty()
                    && !line.heading()
                    && !line.total()
                    && (!activity.isEmpty() || !line.has(Field.ACTIVITY));
            List<String> sum = List.of(
                    goods ? "" : activity, Words.id(line.get(Field.MATERIAL).text()));
            if (counts && !seen.computeIfAbsent(sum, unused -> text).equals(text)) {
                return true;
            }
        }
        return false;
    }

    private Unanswered.Column question(Title title) {
        List<Field> fields = header.kind().all();
        Optional<Field> likely = nearMiss(header, title)
                .or(() -> fields.stream()
                        .filter(field -> title.key().contains(Header.keys(field).get(0))
                                && field.label().length() > 4)
                        .max(Comparator.comparingInt(field -> field.label().length())));
        return new Unanswered.Column(
                table.place(title.column()),
                table.grid().tab().name(),
                title.name(),
                Stream.concat(fields.stream().map(Field::label), Stream.of(Unanswered.IGNORE))
                        .toList(),
                likely.map(Field::label));
    }

    /** Which columns were read as what, and which passed over. Empty ones, and those under their public names, go without saying. */
    static Optional<String> describe(Table table, ReadingLog log) {
        List<String> renamed = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (Title title : table.header().titles().values()) {
            Place place = table.place(title.column());
            Optional<Field> field = table.header().fields().keySet().stream()
                    .filter(read -> table.column(read).orElseThrow() == title.column() && !log.passedOver(place))
                    .findFirst();
            boolean hours =
                    field.filter(HOURLY::contains).isPresent() && title.unit().matches("h(rs?|ours?)?");
            Optional<String> use =
                    field.map(read -> read.label() + (hours ? " in hours" : "")).or(() -> log.otherUse(place));
            if (table.uses(title.column())
                    && !title.text().equals(table.header().kind().label())
                    && !table.header().days().containsValue(title.column())
                    && use.filter(label -> Words.key(label).equals(Title.key(title.text())))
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
