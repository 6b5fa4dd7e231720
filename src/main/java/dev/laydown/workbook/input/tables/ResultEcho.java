package dev.laydown.workbook.input.tables;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Precedents;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Finds the cells whose formulas lead back to our result sheets. A Start taken from there would push work later on every run. */
public final class ResultEcho {
    private final Precedents precedents;

    ResultEcho(Book book) {
        Map<String, Boolean> ours = new HashMap<>();
        precedents = new Precedents(
                book,
                column -> ours.computeIfAbsent(
                        column.sheet(),
                        name -> Arrays.stream(ResultSheet.values())
                                .anyMatch(sheet -> sheet.nameIn(book).equalsIgnoreCase(name))));
    }

    public boolean in(Line line, Field field) {
        return line.header()
                .column(field)
                .filter(column -> precedents.lead(line.grid(), line.row(), column))
                .isPresent();
    }
}
