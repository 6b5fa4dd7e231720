package dev.laydown.workbook.input.cells;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a workbook was read, in a few sentences that ask nothing of the user. A clean template has none.
 *
 * @param columns which columns were read as what, and which columns and sheets were passed over
 * @param schedule which rows are not work, and how many activities keep their scheduled dates
 * @param notKept the ID of every activity that does not keep its scheduled dates
 */
public record Reading(List<String> columns, List<String> schedule, List<String> notKept) {
    public static final Reading NONE = new Reading(List.of(), List.of(), List.of());

    public List<String> lines() {
        return Stream.concat(columns.stream(), schedule.stream()).toList();
    }
}
