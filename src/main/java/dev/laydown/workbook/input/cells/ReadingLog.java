package dev.laydown.workbook.input.cells;

import dev.laydown.model.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Collects what the readers made of the workbook, for its {@link Reading}. */
public final class ReadingLog {

    private final Set<Place> unused = new HashSet<>();
    private final Map<Place, String> otherUses = new HashMap<>();
    private final List<String> columns = new ArrayList<>();
    private final List<String> schedule = new ArrayList<>();
    private List<String> notKept = List.of();

    public void ofColumns(String sentence) {
        columns.add(sentence);
    }

    public void ofSchedule(String sentence) {
        schedule.add(sentence);
    }

    public void notKept(List<String> ids) {
        notKept = List.copyOf(ids);
    }

    /** For a column that has a known name, but turned out to be of no use. */
    public void passOver(Place header) {
        unused.add(header);
    }

    public boolean passedOver(Place header) {
        return unused.contains(header);
    }

    /** Whether a reader has used the column, or has passed it over on purpose. */
    public boolean accountsFor(Place header) {
        return unused.contains(header) || otherUses.containsKey(header);
    }

    public Optional<String> otherUse(Place header) {
        return Optional.ofNullable(otherUses.get(header));
    }

    /** For a column whose content showed what it is. {@code header} is the cell of its title. */
    public void readAs(Place header, String use) {
        otherUses.put(header, use);
    }

    /** What the readers said of columns stands between these two. */
    public Reading reading(List<String> ofTables, List<String> ofSheets) {
        return new Reading(
                Stream.of(ofTables, columns, ofSheets).flatMap(List::stream).toList(), List.copyOf(schedule), notKept);
    }
}
