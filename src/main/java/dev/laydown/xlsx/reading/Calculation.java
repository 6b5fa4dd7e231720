package dev.laydown.xlsx.reading;

import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.w3c.dom.Element;

/**
 * What the results that are saved with a workbook's formulas are worth.
 *
 * <p>Libraries that cannot calculate save 0 for every formula, and ask Excel to calculate on opening. Laydown asks the
 * same of Excel, so the request alone proves nothing. It therefore leaves its finding in the workbook's {@code calcId},
 * for the next run to read. Excel takes either number for an older version's, and replaces it when it saves.
 */
public enum Calculation {
    /** A spreadsheet program worked them out. */
    SAVED("0"),
    /** They are zeros that stand for "not known". The number is the one that such libraries write. */
    PLACEHOLDERS("124519");

    private final String id;

    Calculation(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    /** {@code settings} is the workbook's {@code calcPr}. */
    public static Calculation of(Book book, Optional<Element> settings) {
        String id = settings.map(found -> found.getAttribute("calcId")).orElse("");
        if (settings.filter(found -> Xml.isTrue(found.getAttribute("fullCalcOnLoad")))
                        .isEmpty()
                || id.equals(SAVED.id)) {
            return SAVED;
        }
        // In a workbook of format 1 the request is Laydown's own, and comes with no finding.
        boolean ownRequest = !id.equals(PLACEHOLDERS.id)
                && book.tabs().stream().anyMatch(tab -> tab.name().startsWith("Laydown Data"));
        return !ownRequest && onlyZeros(book) ? PLACEHOLDERS : SAVED;
    }

    private static boolean onlyZeros(Book book) {
        AtomicBoolean other = new AtomicBoolean();
        for (Tab tab : book.tabs()) {
            if (tab.cells()
                    && !other.get()
                    && SheetOutline.of(book.archive(), tab).formulas()) {
                Xml.scan(book.archive(), tab.part(), other::get, xml -> {
                    if (xml.getLocalName().equals("f")) {
                        Xml.skip(xml);
                        if (Xml.nextSibling(xml) && xml.getLocalName().equals("v")) {
                            other.set(!xml.getElementText().matches("0?|0\\.0"));
                        }
                    }
                });
            }
        }
        return !other.get();
    }
}
