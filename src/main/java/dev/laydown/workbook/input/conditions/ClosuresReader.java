package dev.laydown.workbook.input.conditions;

import dev.laydown.model.Closure;
import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.input.tables.Trait;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the Closures table. */
public final class ClosuresReader {
    private static final Set<String> THE_SITE =
            Set.of("site", "thesite", "thesiteitself", "gate", "sitegate", "all", "allsuppliers", "현장", "전체");

    private final Cells cells;
    private final Findings findings;
    private final Names suppliers;
    private final List<Closure> closures = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    public ClosuresReader(Sheets sheets, Cells cells, Names suppliers) {
        this.cells = cells;
        findings = cells.findings();
        this.suppliers = suppliers;
        sheets.lines(TableKind.CLOSURES).stream().filter(this::isClosure).forEach(this::read);
    }

    /** A table of From and To, with nothing to say what of, could as well list holidays or the user's own phases. */
    private boolean isClosure(Line line) {
        Header header = line.header();

        if (line.has(Field.CLOSED_SUPPLIER)
                || !Trait.CLOSURES_MAY_BE_OTHER_DATES.holds(header)
                || TableKind.CLOSURES
                        .keys()
                        .contains(Words.key(line.grid().tab().name()))) {
            return true;
        }
        header.spare().map(Title::place).forEach(findings.account()::passOver);
        Place place = line.grid().place(header.row(), header.left());
        String remedy = "For days with no deliveries, name its columns Closed from and Closed to. For days off, list"
                + " each date under the header Holiday.";
        if (line.has(Field.HOLIDAY)) {
            findings.problem(place, "Holidays cannot be given as a first and a last day.", remedy);
        } else {
            findings.ask(new Question(
                    place,
                    "This table of dates is not read. " + remedy,
                    place.sheet(),
                    "Table of dates",
                    List.of(Question.IGNORE)));
        }
        return false;
    }

    private void read(Line line) {
        checkWhose(line);
        Optional<String> supplier = supplier(line.get(Field.CLOSED_SUPPLIER));
        Entry first = findings.required(
                line.get(Field.CLOSED_FROM), "Type the first date or day with no deliveries, or clear the row.");
        Entry last = line.get(Field.CLOSED_TO);
        if (!first.blank()) {
            findings.required(last, "Type the last date or day with no deliveries. For one day, type that day again.");
        }
        Optional<Days.Day> from = cells.days().day(first);
        Optional<Days.Day> to = cells.days().day(last);
        if (from.isEmpty() || to.isEmpty()) {
            return;
        }
        if (Days.Day.IN_TIME.compare(from.get(), to.get()) > 0) {
            findings.reject(
                    last, "is before the Closed from in " + first.place().cell(), "Swap the two, or mend one of them.");
        } else if (to.get().onOrBefore() < Math.max(0, from.get().onOrAfter())) {
            findings.warn(
                    first.place(),
                    "This closure was not used, as it holds no working day of the project.",
                    "Check its dates, or clear the row.");
        } else if (supplier.isPresent()) {
            closures.add(
                    new Closure(supplier.get(), from.get().onOrAfter(), to.get().onOrBefore()));
            places.add(last.place());
        }
    }

    /** A row that means one material must not close the whole site. */
    private void checkWhose(Line line) {
        if (!line.get(Field.MATERIAL).blank() && line.get(Field.CLOSED_SUPPLIER).blank()) {
            findings.problem(
                    line.get(Field.MATERIAL).place(),
                    "A closure is of a supplier or of the site, not of a material.",
                    "Give the material a Supplier in the Materials table, and type that here under the header Supplier.");
        }
    }

    /** Spelled as in the Materials table; or the empty name, for the site itself. */
    private Optional<String> supplier(Entry entry) {
        String name = cells.text(entry);
        return suppliers
                .find(name)
                .map(suppliers::get)
                .or(() -> name.isEmpty() || THE_SITE.contains(Words.id(name))
                        ? Optional.of("")
                        : findings.reject(
                                entry,
                                "is the Supplier of no material",
                                suppliers.suggest(
                                        name,
                                        "type it under Supplier in the Materials table. A blank closes the site"
                                                + " itself.")));
    }

    public List<Closure> closures() {
        return closures;
    }

    /** The Closed to of each. */
    public List<Place> places() {
        return places;
    }
}
