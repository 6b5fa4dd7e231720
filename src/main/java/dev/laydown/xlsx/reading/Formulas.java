package dev.laydown.xlsx.reading;

import dev.laydown.model.Note;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.parts.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Gives a formula's result. One that was saved with it always holds; only a missing one is worked out. */
public final class Formulas {
    private static final Value UNKNOWN = Value.error("");

    private final Book book;
    private final Optional<Element> settings;
    private @Nullable Calculation calculation;
    private @Nullable Evaluator evaluator;

    /** {@code settings} is the workbook's {@code calcPr}. */
    Formulas(Book book, Optional<Element> settings) {
        this.book = book;
        this.settings = settings;
    }

    public Calculation calculation() {
        if (calculation == null) {
            calculation = Calculation.of(book, settings);
        }
        return calculation;
    }

    Value result(Tab tab, int row, int column, Optional<Value> saved, String format) {
        if (saved.isPresent() && calculation() != Calculation.PLACEHOLDERS) {
            return saved.get();
        }
        return Poi.alone(() -> evaluator().evaluate(tab, row, column, format)).orElse(UNKNOWN);
    }

    private Evaluator evaluator() {
        if (evaluator == null) {
            evaluator = new Evaluator(book.archive(), calculation() != Calculation.PLACEHOLDERS);
        }
        return evaluator;
    }

    /** Why the results given so far may differ from those that Excel would show. */
    List<Note> warnings() {
        List<Note> warnings = new ArrayList<>();
        if (manual()
                && book.tabs().stream()
                        .anyMatch(tab -> tab.cells()
                                && SheetOutline.of(book.archive(), tab).formulas())) {
            warnings.add(new Note(
                    "Calculation is set to Manual, so your formulas may be out of date: those that Laydown reads, and those that point at the plan.",
                    "In Excel, choose Formulas > Calculation Options > Automatic, save and plan again."));
        }

        return warnings;
    }

    private boolean manual() {
        return settings.filter(found -> found.getAttribute("calcMode").equals("manual"))
                .isPresent();
    }
}
