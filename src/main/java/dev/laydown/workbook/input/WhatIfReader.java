package dev.laydown.workbook.input;

import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.WorkCalendar;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.workbook.input.cells.Dates;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.QuotesReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.conditions.YardsReader;
import dev.laydown.workbook.input.tables.DateOrder;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Variation;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Value;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;

/** Reads the sheet What If, and finds the rival quotes. A scenario is a few cells that are read otherwise, so any input can be one. */
final class WhatIfReader {
    private static final int MOST = 20;
    private static final Value CLEARED = Value.of("-");

    /** What is typed once for a Load group. */
    private static final Set<Field> OF_THE_TRUCK = Set.of(Field.SUPPLIER, Field.DELIVERY_DAYS, Field.DELIVERIES);

    private final Sheets sheets;
    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final List<Line> activities;
    private final boolean from1904;
    private final Findings findings;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    /** One scenario, while its rows are read. */
    private static final class Draft {
        final Entry name;
        final List<String> words = new ArrayList<>();
        final Map<Setting, Entry> settings = new EnumMap<>(Setting.class);
        final Map<Tab, Map<CellAddress, Value>> cells = new HashMap<>();
        final Map<Place, Place> typedAt = new HashMap<>();

        Draft(Entry name) {
            this.name = name;
        }

        /** A column that the table lacks is put to its right. */
        Place put(Line line, Field field, Value value) {
            Map<CellAddress, Value> own = cells.computeIfAbsent(line.grid().tab(), unused -> new HashMap<>());
            int top = line.header().row();
            Value title = Value.of(field.label());
            int column = line.header()
                    .column(field)
                    .orElseGet(() -> IntStream.iterate(
                                    Collections.max(line.header().titles().keySet()) + 1, next -> next + 1)
                            .filter(next -> line.grid().at(top, next).isBlank()
                                    && own.getOrDefault(new CellAddress(top, next), title)
                                            .equals(title))
                            .findFirst()
                            .orElseThrow());
            if (!line.has(field)) {
                own.put(new CellAddress(top, column), title);
            }
            own.put(new CellAddress(line.row(), column), value);
            return line.grid().place(line.row(), column);
        }
    }

    WhatIfReader(
            Sheets sheets,
            SettingsReader settings,
            MaterialsReader materials,
            List<Line> activities,
            boolean from1904) {
        this.sheets = sheets;
        this.settings = settings;
        this.materials = materials;
        this.activities = activities;
        this.from1904 = from1904;
        findings = settings.cells().findings();
    }

    List<WhatIf> read() {
        Optional<Draft> above = Optional.empty();
        for (Line line : sheets.lines(TableKind.WHAT_IF)) {
            Entry name = line.get(Field.SCENARIO);
            if (name.blank() && above.isEmpty()) {
                findings.required(name, "Type a name for this scenario.");
            } else if (findings.readable(name)) {
                above = Optional.of(drafts.computeIfAbsent(Words.id(name.text()), unused -> new Draft(name)));
            }
            above.filter(unused -> !line.heading()).ifPresent(draft -> read(line, draft));
        }
        List<String> suppliers = materials.suppliers().all();
        List<WhatIf> all = new ArrayList<>();
        drafts.values().stream()
                .filter(draft -> !draft.words.isEmpty())
                .forEach(draft -> all.add(new WhatIf(
                        draft.name,
                        Scenario.Kind.WHAT_IF,
                        String.join("; ", draft.words) + ".",
                        new Variation(draft.settings, draft.cells, "", suppliers),
                        draft.typedAt)));
        materials.quotes().stream()
                .filter(row -> !row.supplier()
                        .equals(materials
                                .materials()
                                .get(row.material())
                                .sourcing()
                                .supplier()))
                .collect(Collectors.groupingBy(QuotesReader.Row::supplier, LinkedHashMap::new, Collectors.toList()))
                .forEach((rival, rows) -> all.add(new WhatIf(
                        rows.get(0).line().get(Field.SUPPLIER).part(rival),
                        Scenario.Kind.RIVAL,
                        "Buy "
                                + English.some(
                                        rows.stream()
                                                .map(row -> materials
                                                        .materials()
                                                        .get(row.material())
                                                        .name())
                                                .distinct()
                                                .toList(),
                                        4)
                                + " from " + rival.replaceAll("\\.$", "") + ".",
                        new Variation(Map.of(), Map.of(), rival, suppliers),
                        rows.stream()
                                .flatMap(row -> TableKind.QUOTES.all().stream()
                                        .map(field -> row.line().get(field).place()))
                                .filter(place -> !place.cell().isEmpty())
                                .collect(Collectors.toMap(place -> place, place -> place)))));
        if (all.size() > MOST) {
            findings.warn(
                    all.get(MOST).name().place(),
                    "This scenario and those after it were not planned, as the limit is " + MOST
                            + ", with the rival quotes.",
                    "Delete those that you no longer need.");
        }
        return all.stream().limit(MOST).toList();
    }

    private void read(Line line, Draft draft) {
        Entry item = line.get(Field.SUBJECT);
        Entry input = findings.required(line.get(Field.INPUT), "Type the setting or the column that is to change.");
        Entry value = line.get(Field.NEW_VALUE);
        if (value.value().isBlank()) {
            findings.required(value, "Type what you would type there, or a dash to clear it.");
        } else if (findings.readable(input)) {
            String key = Words.key(input.text());
            boolean mainYard = !item.blank()
                    && YardsReader.isMain(item.text())
                    && TableKind.YARDS.spelled(key).equals(Optional.of(Field.CAPACITY));
            Optional<Setting> setting = mainYard
                    ? Optional.of(Setting.YARD_CAPACITY)
                    : Setting.spelled(key).filter(unused -> item.blank());
            setting.ifPresentOrElse(known -> set(draft, known, value), () -> change(draft, item, input, value));
            draft.words.add((item.blank() ? "" : item.text() + ": ") + input.text() + " "
                    + (value.value().isDate()
                            ? date(value).map(Labels::date).orElse("")
                            : value.value().shown()));
        }
    }

    private void set(Draft draft, Setting setting, Entry value) {
        draft.settings.put(setting, new Entry(value.place(), value.value(), setting.label(), ""));
        draft.typedAt.put(value.place(), value.place());
        if (setting == Setting.START_DATE) {
            settings.calendar()
                    .ifPresent(now -> date(value)
                            .ifPresent(start -> shift(
                                    draft, now, new WorkCalendar(start, now.week(), now.holidays(), now.extraDays()))));
        }
    }

    private Optional<LocalDate> date(Entry entry) {
        return new Dates(findings.quiet(), from1904).date(entry);
    }

    /** Every date on a row that the scheduler has dated keeps its working day's number. */
    private void shift(Draft draft, WorkCalendar now, WorkCalendar then) {
        List<Line> lines = sheets.lines(TableKind.ACTIVITIES);
        DateOrder order = new DateOrder(lines);
        for (Line line : lines) {
            for (Field field : TableKind.ACTIVITIES.all()) {
                if (field.input().kind() == Kind.Plain.DAY
                        && !(line.get(Field.START).blank()
                                && line.get(Field.FINISH).blank())) {
                    Entry cell = order.settle(line.get(field));
                    Optional.of(cell)
                            .filter(one -> one.value().isDate() || !one.text().matches("\\d{0,4}"))
                            .flatMap(this::date)
                            .ifPresent(date -> {
                                int day = now.dayOnOrBefore(date);
                                LocalDate moved = then.date(day).plusDays(ChronoUnit.DAYS.between(now.date(day), date));
                                double time =
                                        cell.value().isDate() ? cell.value().number() % 1 : 0;
                                draft.put(
                                        line,
                                        field,
                                        Value.of(DateUtil.getExcelDate(moved, from1904) + time, "yyyy-mm-dd"));
                            });
                }
            }
        }
    }

    private void change(Draft draft, Entry item, Entry input, Entry value) {
        String name = Words.id(item.text());
        Map<TableKind, List<Line>> named = new EnumMap<>(TableKind.class);
        named.put(
                TableKind.MATERIALS,
                goods(material -> item.blank()
                        ? materials.materials().size() == 1
                        : Words.id(material.name()).equals(name)
                                || Words.id(material.loadGroup()).equals(name)));
        named.put(TableKind.YARDS, rows(sheets.lines(TableKind.YARDS), Field.YARD_NAME, name));
        List<Line> byId = rows(activities, Field.ID, name);
        named.put(TableKind.ACTIVITIES, byId.isEmpty() ? rows(activities, Field.NAME, name) : byId);
        named.values().removeIf(List::isEmpty);
        Optional<TableKind> table = named.keySet().stream()
                .filter(kind -> kind.spelled(Words.key(input.text()))
                        .filter(field -> field != kind.naming())
                        .isPresent())
                .findFirst();
        if (table.isPresent()) {
            Field field = table.get().spelled(Words.key(input.text())).orElseThrow();
            List<Line> lines = named.getOrDefault(table.get(), List.of());
            Set<String> groups = materials.materials().stream()
                    .filter(one -> Words.id(one.name()).equals(name))
                    .map(Material::loadGroup)
                    .collect(Collectors.toSet());
            Stream.concat(
                            lines.stream(),
                            goods(one -> OF_THE_TRUCK.contains(field)
                                            && !one.loadGroup().isEmpty()
                                            && groups.contains(one.loadGroup()))
                                    .stream())
                    .forEach(line -> {
                        draft.typedAt.put(draft.put(line, field, value.value()), value.place());
                        // Beside both its dates, a Duration would be overruled.
                        if (field == Field.DURATION
                                && !line.get(Field.START).blank()
                                && !line.get(Field.FINISH).blank()) {
                            draft.put(line, Field.FINISH, CLEARED);
                        }
                    });
        } else if (named.isEmpty() && !item.blank()) {
            List<String> names =
                    materials.materials().stream().map(Material::name).toList();
            findings.reject(
                    item,
                    "is no material, Load group, yard or activity",
                    Words.didYouMean(item.text(), names)
                            + "Type its name or its ID, or leave Item blank for a setting.");
        } else {
            List<String> inputs = (item.blank()
                            ? Arrays.stream(Setting.values()).map(Setting::label)
                            : named.keySet().stream()
                                    .flatMap(kind -> kind.fields().stream())
                                    .map(Field::label))
                    .toList();
            findings.reject(
                    input,
                    item.blank() ? "is no setting" : "is no column of " + Entry.quote(item.text()) + " that can change",
                    Words.didYouMean(input.text(), inputs)
                            + (item.blank()
                                    ? "For a column, name its material, yard or activity under Item."
                                    : "Type a column's title, or clear Item for a setting."));
        }
    }

    private List<Line> goods(Predicate<Material> wanted) {
        return IntStream.range(0, materials.materials().size())
                .filter(m -> wanted.test(materials.materials().get(m)))
                .mapToObj(materials.lines()::get)
                .toList();
    }

    private static List<Line> rows(List<Line> lines, Field field, String name) {
        return lines.stream()
                .filter(line ->
                        !name.isEmpty() && Words.id(line.get(field).text()).equals(name))
                .toList();
    }
}
