package dev.laydown.workbook.input.orders;

import dev.laydown.bill.Ditto;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Question;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.conditions.SourcingReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.layout.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the rows of Placed Orders, as Laydown writes them or as a purchasing system exports them. */
final class OrderLog {
    private static final String RECEIPTS = "Receipts of one order";
    private static final String NOT_COME = "Have not come";

    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final Receipts receipts;
    private final List<Row> rows = new ArrayList<>();
    private boolean dayNumbers;

    /** The first row of the order that the last row belongs to. */
    private Optional<Line> heading = Optional.empty();

    /** @param derived whether its quantities are worked out from several cells, so that no one cell can be written for them */
    record Row(Line line, OrderLine order, boolean derived) {}

    OrderLog(List<Line> lines, SettingsReader settings, MaterialsReader materials) {
        this.settings = settings;
        this.materials = materials;
        cells = settings.cells();
        findings = cells.findings();
        receipts = new Receipts(cells);
        lines.forEach(this::read);
        joinReceipts();
    }

    private void read(Line line) {
        // An order's later lines often leave out its number and its day, or give ditto marks for them.
        Predicate<Field> repeats =
                field -> line.get(field).blank() || Ditto.isMark(line.get(field).text());
        boolean closed = OrderWord.of(line.get(Field.STATUS).text())
                .filter(OrderWord::closes)
                .isPresent();
        boolean continues = heading.isPresent()
                && !line.get(Field.MATERIAL).blank()
                && !line.total()
                && repeats.test(Field.PO_NUMBER)
                && (repeats.test(Field.DELIVERY) || !line.get(Field.PO_NUMBER).blank())
                && !heading.get().get(Field.PO_NUMBER).blank()
                && !closed;
        Optional<Line> above = heading;
        heading = continues ? heading : Optional.of(line);
        Function<Field, Entry> cell =
                field -> continues && repeats.test(field) ? above.orElseThrow().get(field) : line.get(field);
        Entry due = Stream.of(line.get(Field.CONFIRMED), cell.apply(Field.DELIVERY), line.get(Field.RECEIVED_ON))
                .filter(entry -> !entry.blank())
                .findFirst()
                .orElse(line.get(Field.DELIVERY));
        if (line.heading() || (due.blank() && (line.total() || closed || awaitsAnOrder(line)))) {
            heading = Optional.empty();
            return;
        }
        String number = cells.text(cell.apply(Field.PO_NUMBER));
        Optional<OrderWord> said = receipts.word(line, cell.apply(Field.STATUS));
        if (said.isEmpty() && !findings.questions().isEmpty()) {
            // So that all that is unknown on the row is answered in one pass.
            material(line);
        }
        said.filter(word -> word.closes() || stands(line, number))
                .map(word -> word == OrderWord.OPEN && hasNotCome(line, due, number) ? OrderWord.NOT_COME : word)
                .ifPresent(word -> material(line)
                        .ifPresent(m -> order(line, m, due, number)
                                .map(order -> order.with(deal(line, cell.apply(Field.SUPPLIER), m)))
                                .map(order -> receipts.read(line, word, order, materials.unit(m)))
                                .ifPresent(order -> add(line, order))));
    }

    /** An order whose day has passed is taken to have come, but not while its row says that it is open. */
    private boolean hasNotCome(Line line, Entry due, String number) {
        Entry status = line.get(Field.STATUS);
        boolean leftOpen = !status.blank()
                && Stream.of(Field.RECEIVED, Field.SHARE_RECEIVED, Field.OUTSTANDING, Field.RECEIVED_ON)
                        .allMatch(field -> line.get(field).blank())
                && cells.days()
                        .day(due)
                        .flatMap(day -> settings.status().filter(today -> !day.isAfter(today)))
                        .isPresent();
        return leftOpen
                && findings.ask(new Question(
                                status.place(),
                                (number.isEmpty() ? "This order" : number)
                                        + " is still open, though it was due by the Status date. Type what has come under Received, or say what such orders mean.",
                                line.header().sheet(),
                                "Open orders that are due",
                                List.of(NOT_COME, "Have come")))
                        .equals(Optional.of(NOT_COME));
    }

    private boolean stands(Line line, String number) {
        return !Rows.withdrawn(line, (number + " " + line.get(Field.MATERIAL).text()).strip())
                .flatMap(findings::ask)
                .equals(Optional.of(Question.IGNORE));
    }

    /** A purchasing system has names of its own for the goods, and lists more than are planned here. */
    private Optional<Integer> material(Line line) {
        Entry name = line.get(Field.MATERIAL);
        if (name.blank()
                || name.text().isEmpty()
                || materials.materials().isEmpty()
                || materials.named(name.text()).isPresent()) {
            return materials.find(name, line);
        }
        List<String> choices = Stream.concat(
                        Stream.of(Question.IGNORE),
                        materials.materials().stream().map(Material::name))
                .sorted(Comparator.comparing(choice -> !Words.id(name.text()).contains(Words.id(choice))
                        && !Words.near(Words.key(name.text()), Words.key(choice))))
                .toList();
        return findings.ask(new Question(
                        name.place(),
                        name.quoted() + " is not in the Materials table.",
                        line.header().sheet(),
                        "Material: " + name.text(),
                        choices))
                .flatMap(materials::named);
    }

    private Optional<OrderLine> order(Line line, int material, Entry due, String number) {
        Optional<Days.Day> day =
                cells.days().day(findings.required(due, "Type the date or day on which the order arrives."));
        dayNumbers |= day.filter(known -> known.date().isEmpty()).isPresent();
        return receipts.signed(
                        findings.required(line.get(Field.QUANTITY), "Type the quantity ordered."),
                        materials.unit(material))
                .filter(amount -> !amount.isZero())
                .flatMap(amount -> day.map(
                        known -> new Terms(PlacedReader.day(settings, known), amount, number, Optional.empty())))
                .map(terms -> OrderLine.typed(
                        cells.text(line.get(Field.ORDER_ID)),
                        material,
                        materials.materials().get(material),
                        Stage.PLACED,
                        terms,
                        settings.calendar()));
    }

    private Deal deal(Line line, Entry supplier, int material) {
        String name = cells.text(supplier);
        String unit = materials.unit(material);
        String counted = line.get(Field.QUANTITY).unit();
        return new Deal(
                name.isEmpty()
                        ? ""
                        : materials.suppliers().get(materials.suppliers().add(name)),
                SourcingReader.price(
                        cells, line.get(Field.UNIT_PRICE), unit, Units.differ(counted, unit) ? counted : ""),
                cells.read(line, Field.HAULAGE).findNumber());
    }

    /** Formulas that are filled down beyond the last order make no order of their row. */
    private static boolean awaitsAnOrder(Line line) {
        return line.header().fields().entrySet().stream()
                .allMatch(field -> line.get(field.getKey()).blank()
                        || field.getKey() == Field.ORDER_ID
                        || (field.getKey() != Field.MATERIAL
                                && field.getKey() != Field.QUANTITY
                                && line.grid().hasFormula(line.row(), field.getValue())));
    }

    private void add(Line line, OrderLine order) {
        Entry status = line.get(Field.STATUS);
        if (!rows.isEmpty() && order.poNumber().isEmpty() && status.blank()) {
            OrderLine above = rows.get(rows.size() - 1).order();
            if (above.stage() == Stage.CANCELLED
                    && !above.poNumber().isEmpty()
                    && above.material() != order.material()
                    && above.due() == order.due()) {
                findings.problem(
                        line.has(Field.STATUS) ? status.place() : line.place(),
                        "This row may be a second line of " + above.poNumber() + ", which is cancelled.",
                        "Set its Status to Cancelled or to Open.");
            }
        }
        rows.add(new Row(line, order, !line.get(Field.REJECTED).blank()));
    }

    /** A log may repeat an order, with its whole quantity, for each part that comes. */
    private void joinReceipts() {
        Collection<List<Row>> groups = rows.stream()
                .filter(row -> !row.order().poNumber().isEmpty()
                        && row.order().arrived().signum() > 0
                        && Exact.less(row.order().arrived(), row.order().quantity()))
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                row.order().poNumber(),
                                row.order().material(),
                                row.order().quantity()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        for (List<Row> same : groups) {
            if (same.size() > 1
                    && same.stream()
                                    .map(row -> row.order().id())
                                    .filter(id -> !id.isEmpty())
                                    .distinct()
                                    .count()
                            < 2
                    && areReceipts(same)) {
                Row last = same.get(same.size() - 1);
                OrderLine whole = last.order().with(last.order().terms().withReceived(Optional.of(received(same))));
                rows.set(rows.indexOf(last), new Row(last.line(), whole, true));
                rows.removeAll(same);
            }
        }
    }

    private boolean areReceipts(List<Row> same) {
        Row second = same.get(1);
        return (same.stream().noneMatch(row -> row.line().get(Field.RECEIPT).blank())
                        && !Exact.less(second.order().quantity(), received(same)))
                || findings.ask(new Question(
                                second.line().place(),
                                second.order().poNumber()
                                        + " has several rows with one Quantity, and a part of it received on each.",
                                second.line().header().sheet(),
                                "Repeated order: " + second.order().poNumber(),
                                List.of(RECEIPTS, "Separate trucks")))
                        .equals(Optional.of(RECEIPTS));
    }

    private static BigFraction received(List<Row> some) {
        return Exact.sum(some.stream().map(row -> row.order().arrived()).toList());
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether any delivery is typed as a day number. */
    boolean dayNumbers() {
        return dayNumbers;
    }
}
