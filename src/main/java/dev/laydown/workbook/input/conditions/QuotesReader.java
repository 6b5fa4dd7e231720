package dev.laydown.workbook.input.conditions;

import dev.laydown.model.Quote;
import dev.laydown.model.Sourcing;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Quotes table. */
public final class QuotesReader {
    private final Cells cells;
    private final Findings findings;
    private final List<Row> rows = new ArrayList<>();

    /** {@code supplier} is spelled as it first was. */
    public record Row(Line line, int material, String supplier) {}

    QuotesReader(Sheets sheets, Cells cells, Names materials, Names suppliers) {
        this.cells = cells;
        findings = cells.findings();
        for (Line line : sheets.lines(TableKind.QUOTES)) {
            if (line.heading()) {
                continue;
            }
            Entry name = findings.required(line.get(Field.MATERIAL), "Type the material that this price is for.");
            String supplier = cells.text(findings.required(line.get(Field.SUPPLIER), "Type whose price it is."));
            findings.required(line.get(Field.UNIT_PRICE), "Type the price of one unit, or clear the row.");
            if (!name.blank() && !supplier.isEmpty()) {
                materials
                        .find(name.text())
                        .or(() -> findings.reject(
                                name,
                                "is not in the Materials table",
                                materials.suggest(name.text(), "give it a full row there.")))
                        .ifPresent(m -> rows.add(new Row(line, m, suppliers.get(suppliers.add(supplier)))));
            }
        }
    }

    public List<Row> rows() {
        return rows;
    }

    List<Row> of(int material, String supplier) {
        return rows.stream()
                .filter(row -> row.material == material && row.supplier.equals(supplier))
                .toList();
    }

    /** The longest that is typed. */
    Optional<Integer> leadTime(int material, String supplier) {
        return of(material, supplier).stream()
                .flatMap(row -> cells.read(row.line, Field.QUOTED_LEAD_TIME).findWhole().stream())
                .max(Integer::compare);
    }

    /** {@code loadUnit} is that of the trucks, if it is known. A load that had no price would be taken to be free. */
    Sourcing priced(Sourcing source, int material, String unit, String loadUnit) {
        Map<Quote, Line> quotes = new TreeMap<>(Quote.BY_DATE_AND_LOAD);
        for (Row row : of(material, source.supplier())) {
            Line line = row.line;
            int day = cells.days()
                    .day(line.get(Field.VALID_FROM))
                    .map(Days.Day::onOrAfter)
                    .orElse(Quote.ALWAYS);
            BigFraction load = cells.read(line, Field.FROM_LOAD).in(loadUnit).number();
            SourcingReader.price(cells, line.get(Field.UNIT_PRICE), unit, cells.text(line.get(Field.UNIT)))
                    .ifPresent(price -> {
                        Quote quote = new Quote(day, load, price);
                        Line twin = quotes.putIfAbsent(quote, line);
                        if (twin != null && quotes.keySet().stream().noneMatch(quote::equals)) {
                            findings.reject(
                                    line.get(Field.UNIT_PRICE),
                                    "differs from that in "
                                            + twin.get(Field.UNIT_PRICE).place().cell()
                                            + ", which is for the same load and day",
                                    "Type its From load or its Valid from, or clear one of the two.");
                        }
                    });
        }
        Sourcing priced = source.withPrices(source.unitPrice(), List.copyOf(quotes.keySet()));
        if (!quotes.isEmpty() && priced.price(0, BigFraction.ZERO).isEmpty()) {
            findings.problem(
                    quotes.values().iterator().next().get(Field.UNIT_PRICE).place(),
                    "No price is given for the smaller loads or the earlier days than this one is for.",
                    "Type the material's Unit price in the Materials table.");
        }
        return priced;
    }
}
