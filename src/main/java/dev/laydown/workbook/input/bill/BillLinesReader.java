package dev.laydown.workbook.input.bill;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.BillLine;
import dev.laydown.bill.Ditto;
import dev.laydown.bill.Headings;
import dev.laydown.bill.Locations;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.bill.BillTitles.Column;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tells the lines of Bill from its headings and totals, and gives each line all that stands over it. */
final class BillLinesReader {
    private static final Pattern GENERIC_NAME = Pattern.compile(
            "(?iu)^((sheet|bill|boq|section|page|table|시트)(?!\\p{L})[ .]*(no(?!\\p{L})[ .]*)?[\\d.]*|\\d+[.)])[ :.-]*");
    /** So many lines back, a total's first line is looked for. */
    private static final int LONGEST_SUM = 5_000;

    private final Cells cells;
    private final Findings findings;
    private final Headings headings;
    private final Set<String> wanted;
    private final Function<Entry, Optional<Integer>> activities;
    private final Numbers quiet = new Numbers(new Findings());
    private final List<BillLine> lines = new ArrayList<>();
    private final List<BillCheck.PassedOver> passedOver = new ArrayList<>();
    private final List<Double> figures = new ArrayList<>();
    private Optional<BillRow> last = Optional.empty();
    private Ditto.Resolved described = Ditto.Resolved.NONE;

    /** @param wanted the titles of the columns that recipes refer to */
    BillLinesReader(
            Cells cells, Locations locations, Set<String> wanted, Function<Entry, Optional<Integer>> activities) {
        this.cells = cells;
        this.wanted = wanted;
        this.activities = activities;
        findings = cells.findings();
        headings = new Headings(locations);
    }

    void read(BillLayout.Sheet sheet) {
        headings.beginSheet(GENERIC_NAME.matcher(sheet.name()).replaceFirst(""));
        sheet.titles().forEach(headings::title);
        figures.clear();
        sheet.parts().stream().filter(BillPart::hasQuantity).forEach(this::read);
    }

    private void read(BillPart part) {
        List<BillRow> rows = new ArrayList<>();
        for (int index : part.rows()) {
            BillRow row = new BillRow(part, index, last);
            rows.add(row);
            last = row.isItem() || !row.measured().isEmpty() ? Optional.of(row) : last;
        }
        Map<String, Column> named = new HashMap<>();
        wanted.forEach(title -> part.titled(title).ifPresent(column -> named.put(Words.key(title), column)));
        for (int k = 0; k < rows.size(); k++) {
            BillRow row = rows.get(k);
            if (isTotal(part, row)) {
                passOver(row, BillCheck.Reason.TOTAL);
            } else if (row.measured().isEmpty() && !row.isItem()) {
                String text =
                        row.heading().isEmpty() ? row.cell(BillField.LOCATION).text() : row.heading();
                if (!text.isEmpty()) {
                    headings.heading(text, row.rank());
                }
            } else if (sumsRowsUnder(row, rows.subList(k + 1, rows.size()))) {
                passOver(row, BillCheck.Reason.TOTAL);
                headings.heading(row.heading(), row.rank());
            } else {
                line(part, row, named);
            }
        }
    }

    /** "Total station" with a unit is a line, and "Total concrete" is a total if it is the sum of the lines above. */
    private boolean isTotal(BillPart part, BillRow row) {
        boolean says = row.says(Line::isTotal);
        boolean lacksUnit = !row.hasUnit() && part.first(BillField.UNIT).isPresent();
        if ((LineRules.plainlyTotal(row.text()) || (!row.hasUnit() && row.says(LineRules::plainlyTotal)))
                || (says
                        && lacksUnit
                        && (!row.measured().isEmpty()
                                || row.cell(BillField.MONEY).hasDigit()))) {
            return true;
        }
        boolean sums = !row.measured().isEmpty()
                && (says || (row.isBare() && !described.text().isEmpty()))
                && sumsLinesAbove(row.figure(), says ? 1 : 2);
        if (!sums
                && !row.measured().isEmpty()
                && Words.plain(row.text()).matches("(sub-? ?|grand )?total\\b.*")
                && !row.hasUnit()) {
            findings.warn(
                    row.place(),
                    Entry.quote(row.text()) + " is not the sum of the lines above it, and was taken as a line.",
                    "Delete the row if it is a total, or reword it.");
        }
        return sums;
    }

    private boolean sumsLinesAbove(double figure, int fewest) {
        double sum = 0;
        for (int count = 1; count <= figures.size() && (count <= LONGEST_SUM || fewest == 1); count++) {
            sum += figures.get(figures.size() - count);
            // With no word to go by, only an exact sum counts.
            if (count >= fewest
                    && (fewest == 1 ? LineRules.near(figure, sum) : Math.abs(figure - sum) < 1e-9 * Math.abs(figure))) {
                return true;
            }
        }
        return false;
    }

    /** An outline gives 2.1 the sum of 2.1.1 and 2.1.2, which must not be bought as well. */
    private static boolean sumsRowsUnder(BillRow row, List<BillRow> below) {
        if (row.measured().isEmpty()) {
            return false;
        }
        List<BillRow> under = below.stream()
                .takeWhile(other -> other.rank().liesUnder(row.rank()))
                .filter(other -> !other.measured().isEmpty())
                .toList();
        double sum = 0;
        int members = 0;
        for (int k = 0; k < under.size(); k++) {
            if (k + 1 == under.size()
                    || !under.get(k + 1).rank().liesUnder(under.get(k).rank())) {
                sum += under.get(k).figure();
                members++;
            }
        }
        boolean sameUnit = !row.hasUnit()
                || under.stream()
                        .noneMatch(other -> Units.differ(
                                other.cell(BillField.UNIT).text(),
                                row.cell(BillField.UNIT).text()));
        return sameUnit && (members > 1 || row.rank().bold() || !row.hasUnit()) && LineRules.near(row.figure(), sum);
    }

    private void passOver(BillRow row, BillCheck.Reason reason) {
        passedOver.add(new BillCheck.PassedOver(row.place(), row.text(), reason));
    }

    private void line(BillPart part, BillRow row, Map<String, Column> named) {
        Headings.Over over = headings.line(row.rank());
        described = Ditto.resolve(row.description(), described);
        if (row.measured().isEmpty()) {
            passOver(row, BillCheck.Reason.NO_QUANTITY);
            return;
        }
        figures.add(row.figure());
        checkTotal(part, row);
        Entry own = row.cell(BillField.LOCATION);
        String location = own.blank() ? over.location() : own.text();
        Entry activity = row.cell(BillField.ACTIVITY);
        Optional<Integer> found = activity.blank() ? Optional.empty() : activities.apply(activity);
        Map<String, BillLine.Detail> details = new HashMap<>();
        named.forEach((key, column) -> details.put(key, detail(row.cell(column))));
        for (Column column : row.measured()) {
            Entry cell = LineRules.signed(row.cell(column));
            Optional<Numbers.Measure> measure = measure(cell);
            Optional<BigFraction> quantity = measure.map(some -> Numbers.exact(some.number()));
            quantity.ifPresent(some -> LineRules.checkSign(row.description(), some, cell.place(), findings));
            String unit = LineRules.unit(
                    measure.orElse(new Numbers.Measure(BigDecimal.ZERO, "")), cell, row.cell(BillField.UNIT));
            lines.add(new BillLine(
                    cell.place(),
                    over.headings(),
                    described.text(),
                    row.size(),
                    row.remarks(),
                    described.superseded(),
                    quantity,
                    unit.isEmpty() ? impliedUnit(column) : unit,
                    part.across().contains(column) ? column.location() : location,
                    found.stream().mapToInt(Integer::intValue).findFirst(),
                    details));
        }
    }

    /** A model's volumes must not be taken for tonnes or pallets, only because they name no unit. */
    private static String impliedUnit(Column column) {
        String key = Words.key(column.title());
        return key.endsWith("volume") ? "m3" : key.endsWith("area") ? "m2" : "";
    }

    /** A cell that is no number is a problem only if a recipe needs it. */
    private Optional<Numbers.Measure> measure(Entry cell) {
        return quiet.measure(cell, false).flatMap(unused -> cells.numbers().measure(cell, false));
    }

    private BillLine.Detail detail(Entry cell) {
        return new BillLine.Detail(
                cell.place(), cell.blank() ? "" : cell.text(), measure(cell).map(some -> Numbers.exact(some.number())));
    }

    private void checkTotal(BillPart part, BillRow row) {
        part.total()
                .map(row::cell)
                .filter(total -> !part.across().isEmpty()
                        && total.value().isNumber()
                        && total.value().number() != row.figure()
                        && !LineRules.near(total.value().number(), row.figure()))
                .ifPresent(
                        total -> findings.warn(
                                total.place(),
                                total.quoted() + " is not the sum of its locations, which alone were read.",
                                "Mend the row. If a location's column was missed, type its title under Location on Activities."));
    }

    List<BillLine> lines() {
        return lines;
    }

    List<BillCheck.PassedOver> passedOver() {
        return passedOver;
    }
}
