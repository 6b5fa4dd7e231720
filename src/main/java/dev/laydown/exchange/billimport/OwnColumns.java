package dev.laydown.exchange.billimport;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.bill.BillLayout;
import dev.laydown.workbook.input.bill.BillLayout.Piece;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Carries the columns that the user added to Bill, such as Activity, over to the same lines of a revised bill. */
final class OwnColumns {
    private final Grid before;
    private final Grid after;
    private final BillCopy copy;
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final Map<String, Integer> lost = new LinkedHashMap<>();
    private final int width;

    /** Writes them into {@code copy}, which {@code after} was made from. */
    OwnColumns(Grid before, Grid after, BillCopy copy) {
        this.before = before;
        this.after = after;
        this.copy = copy;
        width = copy.width();
        List<Piece> revised = BillLayout.pieces(after);
        for (Piece old : BillLayout.pieces(before)) {
            revised.stream()
                    .filter(piece -> piece.sheet().equals(old.sheet())
                            && !Collections.disjoint(
                                    piece.words().keySet(), old.words().keySet()))
                    .forEach(piece -> old.added(piece).forEach((name, column) -> carry(old, piece, name, column)));
        }
    }

    /** Lines are the same if their words and heading are. Several such lines must agree, or be as many as before. */
    private void carry(Piece old, Piece revised, String name, int column) {
        List<String> shared = old.words().keySet().stream()
                .filter(revised.words()::containsKey)
                .toList();
        Map<List<String>, List<Integer>> now = byWords(after, revised, shared);
        byWords(before, old, shared).forEach((words, rows) -> {
            List<Integer> same = now.getOrDefault(words, List.of());
            boolean agree =
                    rows.stream().map(row -> before.at(row, column)).distinct().count() == 1;
            if (same.isEmpty() || !(agree || same.size() == rows.size())) {
                rows.stream()
                        .filter(row -> !before.at(row, column).isBlank())
                        .forEach(unused -> lost.merge(name, 1, Integer::sum));
                return;
            }
            for (int k = 0; k < same.size(); k++) {
                int from = rows.get(agree ? 0 : k);
                if (!before.at(from, column).isBlank()) {
                    int place = places.computeIfAbsent(name, unused -> width + places.size());
                    revised.headerRows()
                            .forEach(header ->
                                    copy.put(header, place, Cell.of(name, Look.PLAIN.withInk(11, true, "000000"))));
                    copy.put(same.get(k), place, BillFile.cell(before, from, column));
                }
            }
        });
    }

    private static Map<List<String>, List<Integer>> byWords(Grid grid, Piece piece, List<String> shared) {
        Map<List<String>, List<Integer>> rows = new HashMap<>();
        String heading = "";
        for (int row : piece.rows()) {
            List<String> words = shared.stream()
                    .map(name ->
                            Words.id(grid.at(row, requireNonNull(piece.words().get(name)))
                                    .shown()))
                    .toList();
            heading = words.stream().filter(some -> !some.isEmpty()).count() == 1
                            && piece.quantities().stream()
                                    .allMatch(column -> grid.at(row, column).isBlank())
                    ? String.join("", words)
                    : heading;
            rows.computeIfAbsent(List.of(heading, String.join("|", words)), unused -> new ArrayList<>())
                    .add(row);
        }
        return rows;
    }

    boolean carried() {
        return !places.isEmpty();
    }

    void tell(List<String> lines, List<Note> remarks) {
        if (carried()) {
            lines.add("Kept your own columns of Bill, on the lines that are still there: "
                    + String.join(", ", places.keySet()) + ".");
        }
        lost.forEach((name, count) -> remarks.add(new Note(
                English.count(count, "cell") + " of the column " + Entry.quote(name)
                        + " could not be kept, as the revised bill has neither that column nor just those lines.",
                "Type what is still needed. The backup holds them.")));
    }
}
