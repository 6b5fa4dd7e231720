package dev.laydown.exchange.billimport;

import dev.laydown.exchange.billimport.BillVersion.Row;
import dev.laydown.model.Note;
import dev.laydown.model.orders.Pairing;
import dev.laydown.text.English;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.UsersFormulas;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A three-way merge of the bill that was imported last, the revised one, and the sheet Bill. The revised bill gives the order of the rows. What the user has typed, added or deleted stays so. */
final class BillMerge {
    private static final int LISTED = 40;

    private final BillVersion held;
    private final BillVersion revised;

    private final UsersFormulas formulas;
    private final List<Slot> slots = new ArrayList<>();
    private final NavigableMap<Integer, Integer> newRows = new TreeMap<>();
    private final Map<String, Integer> ownColumns = new HashMap<>();
    private final int width;
    private final List<String> kept = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();

    /** A row of the merged sheet, and what it is in each version. {@code under} is the revised row whose columns it has. */
    private record Slot(int index, Optional<Row> was, Optional<Row> typed, Optional<Row> now, Row under) {}

    /** With no {@code last} import, all that the sheet holds is the user's. */
    BillMerge(Book book, Optional<Grid> last, Grid sheet, Grid bill) {
        boolean allTyped = last.isEmpty();
        formulas = new UsersFormulas(book, sheet);
        revised = new BillVersion(bill);
        held = new BillVersion(sheet);
        BillVersion base = last.map(BillVersion::new).orElse(held);
        base.nameAs(
                revised,
                title -> TableKind.BILL.spelled(title.key()).map(Field::name).orElse(title.name()));
        if (!allTyped) {
            held.nameAs(base, Title::column);
        }
        width = revised.rows().stream()
                        .flatMap(row -> row.filled().values().stream())
                        .reduce(0, Math::max)
                + 1;
        arrange(allTyped ? List.of() : base.rows());
    }

    private void arrange(List<Row> base) {
        Pairing<Row> typedSince = BillVersion.pair(base, held.rows());
        Pairing<Row> revisedSince = BillVersion.pair(base, revised.rows());
        Map<Row, Row> typedByBase = new HashMap<>();
        IntStream.range(0, held.rows().size())
                .forEach(k -> typedSince
                        .was(k)
                        .ifPresent(was -> typedByBase.put(was, held.rows().get(k))));
        // A line that the user added may be in the revised bill too.
        List<Integer> fresh = revisedSince.added();
        Pairing<Row> both = BillVersion.pair(
                typedSince.added().stream().map(held.rows()::get).toList(),
                fresh.stream().map(revised.rows()::get).toList());
        List<Optional<Row>> typed = IntStream.range(0, revised.rows().size())
                .mapToObj(k -> revisedSince.was(k).isPresent()
                        ? revisedSince.was(k).map(typedByBase::get)
                        : both.was(Collections.binarySearch(fresh, k)))
                .toList();

        // Any other row with something of the user's goes under the row that it stood under.
        Map<Row, Integer> placed = new HashMap<>();
        IntStream.range(0, typed.size()).forEach(k -> typed.get(k).ifPresent(row -> placed.put(row, k)));
        Map<Integer, List<Integer>> following = new HashMap<>();
        int above = -1;
        for (int k = 0; k < held.rows().size(); k++) {
            Row row = held.rows().get(k);
            above = placed.getOrDefault(row, above);
            if (!placed.containsKey(row)
                    && !typedCells(typedSince.was(k), row, Optional.empty()).isEmpty()) {
                following.computeIfAbsent(above, unused -> new ArrayList<>()).add(k);
            }
        }
        int shift = 0;
        for (int k = -1; k < typed.size(); k++) {
            Row now = revised.rows().get(Math.max(0, k));
            int index = k < 0 ? -1 : now.index();
            if (k >= 0 && (typed.get(k).isPresent() || revisedSince.was(k).isEmpty())) {
                slots.add(new Slot(index + shift, revisedSince.was(k), typed.get(k), Optional.of(now), now));
            } else if (k >= 0) {
                shift--;
            }
            for (int own : following.getOrDefault(k, List.of())) {
                slots.add(new Slot(
                        index + ++shift,
                        typedSince.was(own),
                        Optional.of(held.rows().get(own)),
                        Optional.empty(),
                        now));
            }
        }
        slots.forEach(slot -> slot.typed().ifPresent(row -> newRows.put(row.index(), slot.index())));
    }

    /** The names of the cells that are the user's: changed or cleared since the last import, or in a column of words that the revised bill lacks. */
    private Set<String> typedCells(Optional<Row> was, Row typed, Optional<Row> now) {
        return Stream.concat(
                        typed.filled().keySet().stream(), was.stream().flatMap(row -> row.filled().keySet().stream()))
                .filter(name -> !BillVersion.content(typed.at(name))
                                .equals(was.map(row -> BillVersion.content(row.at(name)))
                                        .orElse(""))
                        || typed.column(name)
                                .filter(column -> held.grid().hasFormula(typed.index(), column))
                                .isPresent()
                        || (now.filter(row -> row.column(name).isEmpty()).isPresent()
                                && typed.header()
                                        .flatMap(header -> typed.column(name).flatMap(header::field))
                                        .filter(field -> field == Field.BILL_ACTIVITY || field == Field.BILL_LOCATION)
                                        .isPresent()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    BillSheet sheet() {
        BillSheet sheet = new BillSheet();
        for (Slot slot : slots) {
            Map<Integer, Cell> cells = new HashMap<>();
            slot.now()
                    .ifPresent(now -> now.filled()
                            .values()
                            .forEach(column -> cells.put(column, BillSheet.cell(revised.grid(), now.index(), column))));
            slot.typed()
                    .ifPresent(typed -> (slot.now().isEmpty()
                                    ? typed.filled().keySet()
                                    : typedCells(slot.was(), typed, slot.now()))
                            .forEach(name -> keep(slot, typed, name, cells)));
            boolean dropped = slot.now().isEmpty() && slot.was().isPresent();
            if (dropped) {
                gone.add("row " + (slot.index() + 1));
            }
            boolean struck = dropped || merged(slot, Row::struck);
            if (struck != slot.now().filter(Row::struck).isPresent()) {
                cells.replaceAll((column, cell) -> cell.with(look -> struck
                        ? look.struckOut()
                        : Look.PLAIN.withInk(11, look.ink().bold(), "000000").withFormat(look.format())));
            }
            sheet.put(slot.index(), cells, merged(slot, Row::hidden));
            slot.now().ifPresent(now -> sheet.mergeAs(revised.grid(), now.index(), slot.index()));
        }
        return sheet;
    }

    /** As the user has set it, or else as the revised bill has it. */
    private static boolean merged(Slot slot, Predicate<Row> state) {
        boolean was = slot.was().filter(state).isPresent();
        return slot.typed()
                .map(state::test)
                .filter(typed -> typed != was)
                .orElse(slot.now().filter(state).isPresent());
    }

    private void keep(Slot slot, Row typed, String name, Map<Integer, Cell> cells) {
        int column = columnFor(slot, name);
        cells.put(
                column,
                typed.column(name)
                        .map(from -> formulas.carry(
                                BillSheet.cell(held.grid(), typed.index(), from),
                                typed.index(),
                                from,
                                this::newRow,
                                other -> other < 0
                                                || other >= BillLimits.MOST_COLUMNS
                                                || !typed.name(other).matches("[^#].*")
                                        ? other
                                        : columnFor(slot, typed.name(other))))
                        .orElse(Cell.NONE));
        slot.now()
                .map(now -> now.at(name))
                .filter(value -> !value.isBlank()
                        && Stream.concat(Stream.of(typed), slot.was().stream())
                                .noneMatch(
                                        row -> BillVersion.content(row.at(name)).equals(BillVersion.content(value))))
                .ifPresent(value ->
                        kept.add(held.grid().place(slot.index(), column) + " (the bill has " + value.shown() + ")"));
    }

    private int columnFor(Slot slot, String name) {
        return slot.under()
                .column(name)
                .orElseGet(() -> ownColumns.computeIfAbsent(name, unused -> width + ownColumns.size()));
    }

    private int newRow(int row) {
        return Optional.ofNullable(newRows.floorEntry(row))
                .map(above -> above.getValue() + row - above.getKey())
                .orElse(row);
    }

    /** Call it after {@link #sheet}. */
    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!kept.isEmpty()) {
            notes.add(new Note(
                    "What you had typed was kept, though the revised bill differs, in " + English.some(kept, LISTED)
                            + ".",
                    "To follow the bill, type its value."));
        }
        if (!gone.isEmpty()) {
            notes.add(new Note(
                    "The revised bill lacks lines on which you had typed, and they are struck out: "
                            + English.some(gone, LISTED) + ".",
                    "Delete those rows of Bill, once you have moved what is still needed."));
        }
        return notes;
    }
}
