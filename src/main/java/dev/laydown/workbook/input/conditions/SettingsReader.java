package dev.laydown.workbook.input.conditions;

import dev.laydown.model.Closure;
import dev.laydown.model.Crew;
import dev.laydown.model.Labels;
import dev.laydown.model.Logistics;
import dev.laydown.model.MoveRules;
import dev.laydown.model.Moves;
import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.model.Rules;
import dev.laydown.model.SlipRules;
import dev.laydown.model.SupplierTerms;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.Yard;
import dev.laydown.search.Choices;
import dev.laydown.search.Method;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.DateList;
import dev.laydown.workbook.input.cells.Dates;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.input.cells.Weekdays;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Declared;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Settings and Holidays tables. */
public final class SettingsReader {
    private final Findings findings;
    private final Map<Setting, Entry> entries = new EnumMap<>(Setting.class);
    private final Optional<Table> table;
    private final Set<DayOfWeek> week;
    private final Optional<WorkCalendar> calendar;
    private final Cells cells;
    private final Optional<Days.Day> status;

    /** {@code firstStart} stands in for a blank Start date. */
    public SettingsReader(
            Sheets sheets, boolean from1904, Findings findings, Supplier<Optional<LocalDate>> firstStart) {
        this.findings = findings;
        table = sheets.table(TableKind.SETTINGS);
        table.ifPresent(found -> found.lines().forEach(this::collect));
        entries.putAll(sheets.variation().settings());
        Dates dates = new Dates(findings, from1904);
        week = readWeek();
        NavigableSet<LocalDate> holidays = new TreeSet<>();
        Optional<Table> holidayTable = sheets.table(TableKind.HOLIDAYS);
        holidayTable.ifPresent(found -> holidays(found, dates, holidays));
        NavigableSet<LocalDate> extra = DateList.read(get(Setting.EXTRA_DAYS), dates, findings);
        calendar = (get(Setting.START_DATE).blank() ? firstStart.get() : dates.date(get(Setting.START_DATE)))
                .map(start -> new WorkCalendar(start, week, holidays, extra));
        if (!(holidays.isEmpty() && extra.isEmpty()) && lacksCalendar()) {
            findings.warn(
                    holidays.isEmpty()
                            ? get(Setting.EXTRA_DAYS).place()
                            : holidayTable.orElseThrow().place(),
                    (holidays.isEmpty() ? "The extra days" : "The holidays")
                            + " were not used, as the project has no Start date.",
                    "Add the setting Start date.");
        }
        Numbers numbers = new Numbers(findings);
        Days days = new Days(findings, dates, calendar, !get(Setting.START_DATE).blank());
        cells = new Cells(findings, numbers, new Spans(findings, numbers, week.size()), days);
        status = days.day(get(Setting.STATUS_DATE));
    }

    private void collect(Line line) {
        Entry name = line.get(Field.SETTING);
        Entry value = line.get(Field.VALUE);
        Optional<Answers.Answer> answer = findings.answers()
                .about(List.of(line.header().sheet(), name.place().sheet()), "Setting: " + name.text())
                .findFirst();
        String key = Words.key(answer.map(Answers.Answer::readAs).orElse(name).text());
        Optional<Setting> setting = Setting.spelled(key);
        if (setting.isPresent()) {
            Entry entry = new Entry(value.place(), value.value(), setting.get().label(), Words.bracketed(name.text()));
            Entry earlier = get(setting.get());
            if (!isSet(setting.get(), earlier)) {
                entries.put(setting.get(), entry);
            } else if (isSet(setting.get(), entry) && !entry.value().equals(earlier.value())) {
                findings.problem(
                        entry.place(),
                        entry.label() + " is also set in " + earlier.place().cell() + ".",
                        "Delete one of the two.");
            }
        } else if ((!value.blank() || Words.key(value.text()).equals("none"))
                && !Harmless.in(TableKind.SETTINGS, key)
                && answer.filter(Answers.Answer::ignores).isEmpty()) {
            List<String> choices = Stream.concat(
                            Stream.of(Question.IGNORE),
                            Arrays.stream(Setting.values()).map(Setting::label))
                    .sorted(Comparator.comparing(label -> !Words.near(key, Words.key(label))))
                    .toList();
            findings.insist(new Question(
                    name.place(),
                    "The setting " + Entry.quote(name.text()) + " is not known. "
                            + Words.didYouMean(name.text(), choices) + "Rename it, or say what it is.",
                    line.header().sheet(),
                    "Setting: " + name.text(),
                    choices));
        }
    }

    /** None is one of the choices of Moves, and elsewhere a way to write a blank. */
    private static boolean isSet(Setting setting, Entry entry) {
        return !entry.blank() || (setting == Setting.MOVES && !entry.value().isBlank());
    }

    private Set<DayOfWeek> readWeek() {
        Entry entry = get(Setting.WORKING_DAYS);
        Optional<Set<DayOfWeek>> typed = !findings.readable(entry)
                ? Optional.empty()
                : Weekdays.week(entry.text())
                        .or(() -> findings.reject(
                                entry,
                                "is not a list of weekdays",
                                "Type Mon-Fri, Mon-Sat, or a list such as Mon, Tue, Thu."));
        return typed.or(() -> Weekdays.week(Setting.WORKING_DAYS.input().fallback()))
                .orElseThrow();
    }

    private void holidays(Table found, Dates dates, Set<LocalDate> holidays) {
        for (Line line : found.lines()) {
            Entry entry = line.get(Field.HOLIDAY);
            if (line.heading() && !entry.text().matches("(?s).*\\d.*")) {
                boolean beside = Arrays.stream(line.grid().columns(line.row()))
                        .anyMatch(column -> line.header().span().contains(column)
                                && line.grid().at(line.row(), column).isDate());
                if (beside) {
                    findings.reject(entry, "is not a date", "Put the header Holiday over the column of dates.");
                }
            } else {
                dates.date(entry).ifPresent(holidays::add);
            }
        }
    }

    /** A setting that is absent is a blank at the table's header. */
    public Entry get(Setting setting) {
        return entries.getOrDefault(
                setting, new Entry(table.map(Table::place).orElse(Place.NOWHERE), Value.BLANK, setting.label(), ""));
    }

    public Declared read(Setting setting) {
        return new Declared(cells, setting.input(), get(setting), "");
    }

    /** Whether the workbook has a Settings table. */
    boolean found() {
        return table.isPresent();
    }

    /** False where a Start date is typed and has a problem of its own, so that one mistake gets one message. */
    boolean lacksCalendar() {
        return calendar.isEmpty() && get(Setting.START_DATE).blank();
    }

    public Set<DayOfWeek> week() {
        return week;
    }

    public Cells cells() {
        return cells;
    }

    public Optional<Days.Day> status() {
        return status;
    }

    public boolean allowSplitting() {
        return read(Setting.ALLOW_SPLITTING).yes();
    }

    public boolean useScheduledDates() {
        return read(Setting.USE_SCHEDULED_DATES).yes();
    }

    public BigFraction hoursPerDay() {
        return read(Setting.HOURS_PER_DAY).number();
    }

    public Labels labels(List<SupplierTerms> suppliers) {
        return new Labels(
                cells.text(get(Setting.PROJECT)),
                cells.text(get(Setting.CURRENCY)),
                cells.text(get(Setting.SITE_ADDRESS)),
                cells.text(get(Setting.CONTACT)),
                suppliers);
    }

    public Optional<WorkCalendar> calendar() {
        return calendar;
    }

    /** {@code safetyTyped} is whether any material has Safety days of the user's own. */
    public Rules rules(List<Yard> yards, List<Closure> closures, List<Crew> crews, boolean safetyTyped) {
        Moves moves = read(Setting.MOVES).choice(Moves.class).orElseThrow();
        boolean slips = cells.yesNo(get(Setting.ALLOW_FOR_SLIPS)).orElse(!safetyTyped);
        return new Rules(
                new Logistics(
                        yards,
                        closures,
                        read(Setting.GATE_LIMIT).findWhole().stream()
                                .mapToInt(Integer::intValue)
                                .findFirst()),
                new MoveRules(
                        moves,
                        read(Setting.FLOAT_RESERVE).whole(),
                        read(Setting.DELAY_COST).number(),
                        priceOfMoving(Setting.MOVE_COST, moves),
                        slips ? read(Setting.LATE_DAY_COST).findNumber() : priceOfMoving(Setting.LATE_DAY_COST, moves),
                        crews),
                read(Setting.ASSUME_PROGRESS).yes(),
                read(Setting.CHANGE_THRESHOLD).number(),
                new SlipRules(slips, read(Setting.WAITING_COST).findNumber()));
    }

    private Optional<BigFraction> priceOfMoving(Setting setting, Moves moves) {
        Optional<BigFraction> price = read(setting).findNumber();
        if (moves == Moves.NONE && price.filter(amount -> !amount.isZero()).isPresent()) {
            findings.warn(
                    get(setting).place(),
                    setting.label() + " has no effect while Moves is None.",
                    "Clear it, or set Moves to Careful.");
        }
        return price;
    }

    public Choices choices() {
        return new Choices(
                read(Setting.METHOD).choice(Method.class).orElse(null),
                read(Setting.POPULATION).findWhole().orElse(null),
                read(Setting.GENERATIONS).findWhole().orElse(null),
                read(Setting.CROSSOVER_RATE)
                        .findNumber()
                        .map(BigFraction::doubleValue)
                        .orElse(null),
                read(Setting.CROSSOVER_POINTS).findWhole().orElse(null),
                read(Setting.MUTATION_RATE)
                        .findNumber()
                        .map(BigFraction::doubleValue)
                        .orElse(null),
                read(Setting.ELITE).findWhole().orElse(null),
                read(Setting.SEED).findNumber().map(BigFraction::longValue).orElse(null),
                read(Setting.YARD_STUDY).yes(),
                null);
    }
}
