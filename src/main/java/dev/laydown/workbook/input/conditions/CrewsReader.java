package dev.laydown.workbook.input.conditions;

import dev.laydown.model.Crew;
import dev.laydown.model.CrewNeed;
import dev.laydown.model.Exact;
import dev.laydown.model.Place;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Declared;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Trait;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Crews table, and each activity's Crews. With no table, the crews are those that the column Crews names. */
public final class CrewsReader {
    private static final int MOST_NAMED = 6;

    private final Cells cells;
    private final Findings findings;
    /** Those in the table, which come first in {@link #names}. */
    private final Names listed = new Names();

    private final Names names = new Names();
    private final List<Crew> crews = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();
    private final Set<Integer> overloaded = new HashSet<>();
    /** The rows of Activities that have Crews and have not been asked for, by row. */
    private final Map<Integer, Line> unasked = new TreeMap<>();

    private final Set<String> otherResources = new LinkedHashSet<>();

    public CrewsReader(Sheets sheets, Cells cells) {
        this.cells = cells;
        findings = cells.findings();
        sheets.lines(TableKind.CREWS).stream().filter(line -> !line.total()).forEach(this::list);
        sheets.lines(TableKind.ACTIVITIES).stream()
                .filter(line -> !line.get(Field.CREWS).blank() && !namesOthersToo(line))
                .forEach(line -> unasked.put(line.row(), line));
    }

    private void list(Line line) {
        Entry name = findings.required(line.get(Field.CREW), "Type the crew's name, or clear the row.");
        Optional<BigFraction> available = cells.read(line, Field.AVAILABLE).findNumber();
        if (!findings.readable(name)) {
            return;
        }
        Optional<Integer> earlier = listed.find(name.text());
        if (earlier.isPresent()) {
            findings.reject(
                    name, "is listed twice: see " + places.get(earlier.get()).cell(), "Keep one row for each crew.");
        } else {
            listed.add(name.text());
            add(name.text(), available, line.get(Field.AVAILABLE).place());
        }
    }

    private int add(String name, Optional<BigFraction> available, Place place) {
        int crew = names.add(name);
        if (crew == crews.size()) {
            crews.add(new Crew(name, available));
            places.add(place);
        }
        return crew;
    }

    /** What the activity on this line takes on each day. */
    public List<CrewNeed> needs(Line line) {
        Entry entry = line.get(Field.CREWS);
        unasked.remove(line.row());
        List<CrewNeed> needs = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (CrewList.Item item : CrewList.parse(cells.text(entry), listed)) {
            Optional<Integer> crew = find(line, item.name());
            if (crew.isPresent() && !named.add(crew.get())) {
                findings.reject(entry, "names " + names.get(crew.get()) + " twice", "Name it once, with the sum.");
            } else if (crew.isPresent()) {
                size(entry, item).filter(size -> !size.isZero()).ifPresent(size -> {
                    needs.add(new CrewNeed(crew.get(), size));
                    checkSize(entry, crew.get(), size);
                });
            }
        }
        used.addAll(named);
        return needs;
    }

    private Optional<Integer> find(Line line, String name) {
        Entry entry = line.get(Field.CREWS);
        Optional<Integer> crew = listed.find(name);
        if (crew.isPresent()) {
            return crew;
        }
        if (namesOthersToo(line)) {
            otherResources.add(name);
            return Optional.empty();
        }
        if (listed.all().isEmpty()) {
            return Optional.of(add(name, Optional.empty(), entry.place()));
        }
        findings.problem(
                entry.place(),
                "The crew " + Entry.quote(name) + " is not in the Crews table.",
                listed.suggest(name, "give it a row there. Write them as Fixers: 4; Crane."));
        return Optional.empty();
    }

    /**
     * A scheduler's column of resources also lists materials and costs. And with no Crews table, a column named Crew or
     * Gang is likely the user's own note of who does the work.
     */
    private boolean namesOthersToo(Line line) {
        return Trait.CREWS_ARE_RESOURCES.holds(line.header())
                || (listed.all().isEmpty() && Trait.CREWS_MAY_BE_A_NOTE.holds(line.header()));
    }

    private Optional<BigFraction> size(Entry entry, CrewList.Item item) {
        if (item.size().isEmpty()) {
            return Optional.of(BigFraction.ONE);
        }
        Entry size = new Entry(entry.place(), Value.of(item.size()), "The number of " + item.name(), "");
        return CrewList.isSize(item.size())
                ? new Declared(cells, Field.AVAILABLE.input(), size, "").findNumber()
                : findings.reject(size, "is not a number", "Write them as Fixers: 4; Crane.");
    }

    /** Once for each crew. */
    private void checkSize(Entry entry, int crew, BigFraction size) {
        crews.get(crew)
                .available()
                .filter(available -> Exact.less(available, size) && overloaded.add(crew))
                .ifPresent(available -> findings.warn(
                        entry.place(),
                        "This takes " + Exact.text(size) + " of " + names.get(crew) + ", but only "
                                + Exact.text(available) + " are Available in " + places.get(crew)
                                + ". An overload that the schedule has is left as it is.",
                        "Mend one of the two numbers."));
    }

    /** Call when every activity's needs are read. */
    public List<Crew> crews() {
        if (listed.all().isEmpty() && !crews.isEmpty()) {
            findings.warn(
                    places.get(0),
                    "No Crews table lists " + English.some(names.all(), MOST_NAMED)
                            + ", so moves keep each within the most that the early schedule takes on one day.",
                    "To set your own limits, list them on Site Conditions under the headers Crew and Available.");
        }
        for (int crew = 0; crew < crews.size(); crew++) {
            if (!used.contains(crew) && !Rows.saysTotal(names.get(crew))) {
                findings.warn(
                        places.get(crew),
                        "The crew " + Entry.quote(names.get(crew)) + " was not used, as no activity names it.",
                        "Name it under Crews on the Activities sheet, or clear its row.");
            }
        }
        unasked.values()
                .forEach(line -> findings.warn(
                        line.get(Field.CREWS).place(),
                        "Crews were not used here, as the row is a summary, a heading or inactive.",
                        "Type them on each activity that takes them, or clear this cell."));
        if (!otherResources.isEmpty()) {
            findings.account()
                    .ofColumns("Crews and resources that no Crews table lists limit no move: "
                            + English.some(List.copyOf(otherResources), MOST_NAMED) + ".");
        }
        return crews;
    }

    /** The Available of each crew; or, with no table, the first cell that names it. */
    public List<Place> places() {
        return places;
    }
}
