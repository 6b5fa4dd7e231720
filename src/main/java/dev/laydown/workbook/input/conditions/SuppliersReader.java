package dev.laydown.workbook.input.conditions;

import dev.laydown.model.SupplierTerms;
import dev.laydown.text.Phrasebook;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the Suppliers table. */
public final class SuppliersReader {
    private SuppliersReader() {}

    /** {@code known} are those of the materials and of the placed orders. */
    public static List<SupplierTerms> read(Sheets sheets, Cells cells, Names known) {
        Findings findings = cells.findings();
        Map<String, SupplierTerms> suppliers = new LinkedHashMap<>();
        for (Line line : sheets.lines(TableKind.SUPPLIERS)) {
            Entry name = findings.required(line.get(Field.SUPPLIER), "Type the supplier's name, or clear the row.");
            Entry language = line.get(Field.LANGUAGE);
            SupplierTerms supplier = new SupplierTerms(
                    known.find(cells.text(name)).map(known::get).orElse(name.text()),
                    cells.read(line, Field.PAYMENT_DAYS).findWhole().orElse(0),
                    language.blank()
                            ? Locale.ENGLISH
                            : Phrasebook.language(cells.text(language))
                                    .or(() -> findings.reject(
                                            language,
                                            "is no language that call-offs are written in",
                                            "Type English or Korean."))
                                    .orElse(Locale.ENGLISH));
            if (!name.blank() && known.find(name.text()).isEmpty()) {
                findings.warn(
                        name.place(),
                        name.quoted() + " has no material, quote or order, so this row was not used.",
                        known.suggest(name.text(), "type it under Supplier in the Materials table."));
            } else if (!suppliers
                    .computeIfAbsent(supplier.name(), unused -> supplier)
                    .equals(supplier)) {
                findings.reject(name, "has another row, with other terms", "Keep one of the two.");
            }
        }
        return List.copyOf(suppliers.values());
    }
}
