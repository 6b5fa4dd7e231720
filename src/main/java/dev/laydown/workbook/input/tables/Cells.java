package dev.laydown.workbook.input.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.layout.Field;
import java.util.Optional;
import java.util.Set;

/** The readers for each kind of cell, and where they report to. */
public record Cells(Findings findings, Numbers numbers, Spans spans, Days days) {

    private static final Set<String> NO = Set.of("no", "n", "false", "0", "off", "아니오", "아니요", "불가", "불가능");

    /** The line's cell in that column, to be read as the column is declared. */
    public Declared read(Line line, Field field) {
        return new Declared(this, field.input(), line.get(field), "");
    }

    /** An x is refused: it means yes on an English form and no on a Korean one. */
    public Optional<Boolean> yesNo(Entry entry) {
        if (!findings.readable(entry)) {
            return Optional.empty();
        }
        String word = entry.value().isNumber() ? entry.value().decimal().toPlainString() : Words.id(entry.text());
        return entry.saysYes() || NO.contains(word)
                ? Optional.of(entry.saysYes())
                : findings.reject(entry, "is neither Yes nor No", "Type Yes or No.");
    }

    public String text(Entry entry) {
        return findings.readable(entry) ? entry.text() : "";
    }

    /** Whether it is a plain No. */
    public boolean saysNo(Entry entry) {
        return NO.contains(Words.id(entry.text()));
    }
}
