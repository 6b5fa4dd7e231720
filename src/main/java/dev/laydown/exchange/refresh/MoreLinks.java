package dev.laydown.exchange.refresh;

import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.parts.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The links that do not fit their activity's cell, on a sheet of links that each import writes anew. */
final class MoreLinks {
    /** Excel's cell holds 32,767 characters. Room is left for links that the user adds. */
    static final int CELL = 30_000;

    private static final String SHEET = "More Links";
    private static final String TITLE =
            "These links do not fit under Predecessors on Activities. Each import writes this sheet anew.";
    private static final int WIDTH = 30;

    private final List<List<String>> rows = new ArrayList<>();

    /** Returns what stands in the activity's own cell, and keeps the rest. */
    String fit(String id, List<String> links) {
        int length = 0;
        int count = 0;
        while (count < links.size() && length + links.get(count).length() <= CELL) {
            length += links.get(count++).length() + ", ".length();
        }
        links.subList(count, links.size()).forEach(link -> rows.add(List.of(link, id)));
        return String.join(", ", links.subList(0, count));
    }

    void write(Draft draft) {
        Optional<Tab> old = draft.book().tabs().stream()
                .filter(tab -> tab.cells()
                        && tab.name().startsWith(SHEET)
                        && draft.book().peek(tab, 1).at(0, 0).text().equals(TITLE))
                .findFirst();
        if (rows.isEmpty() && old.isEmpty()) {
            return;
        }
        List<List<String>> lines = new ArrayList<>(
                List.of(List.of(TITLE), List.of(), List.of(Field.LINK_FROM.label(), Field.LINK_TO.label())));
        lines.addAll(rows);
        FrameBuilder frame =
                new FrameBuilder(old.map(Tab::name).orElseGet(() -> ResultSheet.freeName(draft.book(), SHEET)));
        frame.width(0, WIDTH);
        frame.width(1, WIDTH);
        draft.put(LastImport.textSheet(frame, lines, old, false));
    }
}
