package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.BillLine;
import dev.laydown.bill.Ditto;
import dev.laydown.bill.Headings;
import dev.laydown.bill.Locations;
import dev.laydown.bill.Rank;
import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.input.tables.Section;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.layout.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads one sheet of a bill into lines, each with all that stands over it. */
final class BillLinesReader {
    private static final Pattern GENERIC_NAME = Pattern.compile(
            "(?iu)^((sheet|bill|boq|section|page|table|시트)(?!\\p{L})[ .]*(no(?!\\p{L})[ .]*)?[\\d.]*|\\d+[.)])[ :.-]*");

    private final Cells cells;
    private final Findings findings;
    private final Numbers quiet;
    private final Headings headings;
    private final Set<String> wanted;
    private final Function<Entry, Optional<Integer>> activities;
    private final Map<Integer, BillColumns> columns = new LinkedHashMap<>();
    private final List<BillLine> lines = new ArrayList<>();
    private final List<BillCheck.PassedOver> passedOver = new ArrayList<>();
    private final Map<Place, Question> doubts = new HashMap<>();
    private final RunningSums sums = new RunningSums();
    private Ditto.Resolved described = Ditto.Resolved.NONE;

    /** @param wanted the titles of the columns that recipes refer to */
    BillLinesReader(
            Table table,
            Cells cells,
            Locations locations,
            Set<String> wanted,
            Function<Entry, Optional<Integer>> activities) {
        this.cells = cells;
        this.wanted = wanted;
        this.activities = activities;
        findings = cells.findings();
        quiet = new Numbers(findings.quiet());
        headings = new Headings(locations);
        table.pieces().forEach(piece -> columns.put(piece.header().row(), new BillColumns(piece, locations, findings)));
        columns.values()
                .forEach(some -> wanted.forEach(name -> some.titled(name)
                        .ifPresent(title -> findings.account().readAs(title.place(), "part of a recipe"))));
        Section section = table.header().section();
        headings.beginSheet(GENERIC_NAME.matcher(section.name()).replaceFirst(""));
        section.rows()
                .headSet(table.header().row())
                .forEach(row -> Arrays.stream(table.grid().columns(row))
                        .forEach(column ->
                                headings.title(table.grid().at(row, column).text())));
        columns.values().stream()
                .limit(1)
                .flatMap(first -> first.firstHeading().stream())
                .forEach(text -> headings.heading(
                        text, Rank.of(table.title(table.header().left()), 0, false)));
    }

    /** {@code counted} is the table without the rows that answers leave out. */
    void read(Table table, Table counted) {
        Set<Integer> counts = counted.lines().stream().map(Line::row).collect(Collectors.toSet());
        List<BillRow> rows = new ArrayList<>();
        Optional<BillRow> last = Optional.empty();
        for (Line line : table.lines()) {
            BillRow row =
                    new BillRow(line, requireNonNull(columns.get(line.header().row())), last, quiet);
            rows.add(row);
            last = row.isItem() ? Optional.of(row) : last;
        }
        for (int k = 0; k < rows.size(); k++) {
            BillRow row = rows.get(k);
            if (Rows.isTotal(
                    row.line(),
                    row.measured().isEmpty()
                                    && !row.hasUnit()
                                    && row.cell(Field.AMOUNT).hasDigit()
                            ? ""
                            : row.text())) {
                passOver(row, BillCheck.Reason.TOTAL);
            } else if (row.isItem()) {
                item(row, counts.contains(row.line().row()), sumsRowsUnder(row, rows.subList(k + 1, rows.size())));
            } else if (!row.heading().isEmpty()) {
                headings.heading(row.heading(), row.rank());
            }
        }
    }

    /** An outline gives 2.1 the sum of 2.1.1 and 2.1.2, which must not be bought as well. */
    private static boolean sumsRowsUnder(BillRow row, List<BillRow> below) {
        List<BillRow> under = below.stream()
                .takeWhile(other -> !row.measured().isEmpty() && other.rank().liesUnder(row.rank()))
                .filter(other -> !other.measured().isEmpty())
                .toList();
        double sum = IntStream.range(0, under.size())
                .filter(k -> k + 1 == under.size()
                        || !under.get(k + 1).rank().liesUnder(under.get(k).rank()))
                .mapToDouble(k -> under.get(k).figure())
                .sum();
        return LineRules.near(row.figure(), sum)
                && under.stream()
                        .noneMatch(other -> Units.differ(
                                other.cell(Field.UNIT).text(),
                                row.cell(Field.UNIT).text()));
    }

    private void passOver(BillRow row, BillCheck.Reason reason) {
        passedOver.add(new BillCheck.PassedOver(row.line().place(), row.text(), reason));
    }

    private void item(BillRow row, boolean counts, boolean heads) {
        Headings.Over over = headings.line(row.rank());
        described = Ditto.resolve(row.description(), described);
        Optional<Question> doubt = row.measured().isEmpty()
                ? Optional.empty()
                : Rows.doubt(
                        row.line(),
                        row.text(),
                        over.headings(),
                        heads || (row.isBare() && sums.endIn(row.figure())),
                        row.figure() > 0);
        String answer = !counts
                ? Question.IGNORE
                : doubt.flatMap(findings.answers()::to).orElse("");
        if (row.measured().isEmpty() || answer.equals(Question.IGNORE)) {
            passOver(row, row.measured().isEmpty() ? BillCheck.Reason.NO_QUANTITY : BillCheck.Reason.IGNORED);
        } else {
            sums.add(row.figure());
            checkTotal(row);
            row.measured().forEach(title -> lines.add(line(row, title, over, answer.equals(Rows.DEDUCT) ? -1 : 1)));
            doubt.filter(unused -> answer.isEmpty())
                    .ifPresent(question -> row.measured()
                            .forEach(title -> doubts.put(row.cell(title).place(), question)));
        }
        if (heads && !answer.equals(Question.COUNT)) {
            headings.heading(row.heading(), row.rank());
        }
    }

    private BillLine line(BillRow row, Title title, Headings.Over over, int sign) {
        Entry cell = LineRules.signed(row.cell(title));
        Optional<Numbers.Measure> measure = measure(cell);
        String unit =
                LineRules.unit(measure.orElse(new Numbers.Measure(BigDecimal.ZERO, "")), cell, row.cell(Field.UNIT));
        Entry location = row.cell(Field.BILL_LOCATION);
        Entry activity = row.cell(Field.BILL_ACTIVITY);
        Map<String, BillLine.Detail> details = new HashMap<>();
        wanted.forEach(name -> row.columns()
                .titled(name)
                .map(row::cell)
                .ifPresent(own -> details.put(
                        Words.key(name),
                        new BillLine.Detail(
                                own.place(),
                                own.blank() ? "" : own.text(),
                                measure(own).map(some -> Numbers.exact(some.number()))))));
        return new BillLine(
                cell.place(),
                over.headings(),
                described.text(),
                row.size(),
                row.remarks(),
                described.superseded(),
                measure.map(some -> Numbers.exact(some.number()).multiply(sign)),
                unit.isEmpty() ? impliedUnit(title) : unit,
                rate(row),
                row.columns().across().contains(title)
                        ? BillColumns.location(title)
                        : location.blank() ? over.location() : location.text(),
                activity.blank()
                        ? OptionalInt.empty()
                        : activities.apply(activity).stream()
                                .mapToInt(Integer::intValue)
                                .findFirst(),
                details);
    }

    private Optional<BigFraction> rate(BillRow row) {
        return quiet.money(row.cell(Field.RATE))
                .or(() -> quiet.money(row.cell(Field.AMOUNT))
                        .filter(unused -> row.figure() > 0)
                        .map(amount -> Numbers.rate(BigDecimal.valueOf(amount.doubleValue() / row.figure()))));
    }

    /** A model's volumes must not be taken for tonnes or pallets, only because they name no unit. */
    private static String impliedUnit(Title title) {
        String key = Words.key(title.text());
        return key.endsWith("volume") ? "m3" : key.endsWith("area") ? "m2" : "";
    }

    /** A cell that is no number is a problem only if a recipe needs it. */
    private Optional<Numbers.Measure> measure(Entry cell) {
        return quiet.measure(cell, false).flatMap(unused -> cells.numbers().measure(cell, false));
    }

    private void checkTotal(BillRow row) {
        row.columns()
                .total()
                .map(row::cell)
                .filter(total -> total.value().isNumber()
                        && !total.isZero()
                        && !LineRules.near(total.value().number(), row.figure()))
                .ifPresent(
                        total -> findings.reject(
                                total,
                                "is not the sum of its locations",
                                "Mend the row. If a location's column was missed, answer for it on the sheet Columns: Location quantity."));
    }

    Collection<BillColumns> columns() {
        return columns.values();
    }

    List<BillLine> lines() {
        return lines;
    }

    List<BillCheck.PassedOver> passedOver() {
        return passedOver;
    }

    /** The open question on a line. It need not be asked of one that buys nothing. */
    Optional<Question> doubt(BillLine line) {
        return Optional.ofNullable(doubts.get(line.place()));
    }
}
