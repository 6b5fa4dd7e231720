package dev.laydown.workbook.input.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.BuyerEdits;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Reply;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.text.Words;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.OrderState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Takes in what the buyer typed on the Order Table, delivery by delivery, and then the answers of This Week. */
final class OrderTableReader {
    /**
     * A line whose terms or stage the buyer changed.
     *
     * @param cells where the change to each column of Placed Orders was typed
     */
    record Edit(OrderLine before, OrderLine after, Function<Field, Entry> cells) {}

    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Findings findings;
    private final TypedTerms typed;
    private final Optional<SavedPlan> shown;
    private final OrderIds ids;
    private final Set<String> numbered = new HashSet<>();
    private final Set<String> struckOut = new HashSet<>();
    private final Map<OrderLine.Key, OrderRow> rows = new HashMap<>();
    private final List<OrderLine> lines = new ArrayList<>();
    private final Map<OrderLine.Key, Edit> edits = new LinkedHashMap<>();
    private final Map<OrderLine.Key, OrderLine> written = new LinkedHashMap<>();
    private final List<OrderLine> parts = new ArrayList<>();
    private final List<Edit> placedEarlier = new ArrayList<>();

    OrderTableReader(SettingsReader settings, MaterialsReader materials, Optional<SavedPlan> shown, OrderIds ids) {
        this.settings = settings;
        this.materials = materials;
        this.shown = shown;
        this.ids = ids;
        findings = settings.cells().findings();
        typed = new TypedTerms(settings, materials);
        shown.ifPresent(plan -> lines.addAll(plan.linesIn(materials.materials(), settings.calendar())));
    }

    void read(List<OrderRow> all) {
        all.forEach(row -> ids.reserve(row.typed().id()));
        if (shown.isEmpty()) {
            // The IDs on the table then still say which rows are one truck.
            all.stream()
                    .filter(row -> typed.number(row).isPresent())
                    .map(row -> row.typed().id())
                    .filter(id -> !id.isEmpty())
                    .forEach(numbered::add);
        }
        Map<String, Integer> today = new HashMap<>();
        IntStream.range(0, materials.materials().size())
                .forEach(m -> today.put(Words.id(materials.materials().get(m).name()), m));
        for (OrderRow row : all) {
            Integer m = today.get(row.written().material());
            if (row.index().isPresent() && m != null) {
                rows.put(
                        new OrderLine.Key(
                                shown.orElseThrow()
                                        .lines()
                                        .get(row.index().get())
                                        .id(),
                                m),
                        row);
            } else if (row.index().isEmpty() || !row.written().equals(row.typed())) {
                add(row);
            }
        }
        lines.stream().filter(line -> line.stage().listed()).forEach(line -> written.put(line.key(), line));
        Map<OrderLine.Key, OrderLine> after = new HashMap<>();
        Delivery.of(lines.stream().filter(line -> line.stage().listed()).toList())
                .forEach(delivery -> read(delivery).forEach(line -> after.put(line.key(), line)));
        lines.removeIf(line -> line.stage().listed() && !after.containsKey(line.key()));
        lines.replaceAll(line -> line.stage().listed() ? after.getOrDefault(line.key(), line) : line);
    }

    private List<OrderLine> read(Delivery delivery) {
        boolean remainder = shown.filter(SavedPlan::beforeIds).isPresent();
        List<Terms> terms = delivery.lines().stream()
                .map(line -> row(line)
                        .map(row ->
                                typed.of(row, line, remainder && line.stage().coming()))
                        .orElse(line.terms()))
                .toList();
        Optional<OrderRow> typedOn = IntStream.range(0, terms.size())
                .filter(k -> !terms.get(k).equals(delivery.lines().get(k).terms()))
                .mapToObj(delivery.lines()::get)
                .flatMap(line -> row(line).stream())
                .findFirst();
        List<OrderLine> after = (typedOn.isEmpty() ? delivery.lines() : BuyerEdits.apply(delivery, terms))
                .stream()
                        .map(line ->
                                row(line).map(row -> typed.annotated(row, line)).orElse(line))
                        .toList();
        for (OrderLine before : typedOn.isEmpty() ? List.<OrderLine>of() : delivery.lines()) {
            OrderRow row = row(before)
                    .filter(own -> !own.written().equals(own.typed()))
                    .orElseGet(typedOn::orElseThrow);
            Optional<OrderLine> now = after.stream()
                    .filter(line -> line.material() == before.material())
                    .findFirst();
            now.ifPresent(line -> edits.put(line.key(), new Edit(before, line, row::cellFor)));
            query(before, now, row);
        }
        return after;
    }

    private Optional<OrderRow> row(OrderLine line) {
        return Optional.ofNullable(rows.get(line.key()));
    }

    private void query(OrderLine before, Optional<OrderLine> after, OrderRow row) {
        if (after.isEmpty() && before.stage() == Stage.PLANNED && struckOut.add(before.id())) {
            findings.warn(
                    row.get(Field.QUANTITY).place(),
                    "This order was struck out, but what the work needs is planned again, perhaps for the same day.",
                    "To move an order, type its new date. To keep all deliveries off some days, add a closure.");
        }
        after.filter(line -> line.stage() == Stage.FIRM
                        && row.moved()
                        && !line.terms().due().is(line.due(), settings.calendar()))
                .ifPresent(line -> findings.warn(
                        row.get(Field.DELIVERY_DATE).place(),
                        "That date is not worked, so the order was planned for "
                                + CalendarDay.of(line.due(), settings.calendar())
                                        .text() + ".",
                        "Type another if that does not suit."));
    }

    /** A row of the buyer's own, or any row when no plan is remembered. It is read as a firm order that was there all along. */
    private void add(OrderRow row) {
        Entry cell = row.get(Field.PO_NUMBER);
        if (row.get(Field.MATERIAL).blank()
                || (row.get(Field.DELIVERY_DAY).blank()
                        && row.get(Field.DELIVERY_DATE).blank())) {
            if (typed.number(row).isPresent() && !row.line().texts().anyMatch(Rows::saysTotal)) {
                findings.reject(cell, "is not on an order's row", "Move it to the row of the order that was placed.");
            }
            return;
        }
        boolean placed =
                typed.number(row).isPresent() || numbered.contains(row.typed().id());
        boolean remembered = shown.filter(plan -> plan.stocks().stream()
                        .anyMatch(stock ->
                                Words.id(stock.material()).equals(row.typed().material())))
                .isPresent();
        if (!remembered) {
            nameForgotten(row, placed);
        }
        if (placed || remembered) {
            line(row).ifPresent(line -> {
                if (shown.isEmpty() && row.typed().state().equals(Optional.of(OrderState.PLACED))) {
                    placedEarlier.add(new Edit(line, line.with(line.terms().withPoNumber(cell.text())), row::cellFor));
                } else {
                    lines.add(line);
                    rows.put(line.key(), row);
                }
            });
        }
    }

    private Optional<OrderLine> line(OrderRow row) {
        Optional<CalendarDay> due = typed.due(row);
        String id = shown.isEmpty() && !row.typed().id().isEmpty() ? row.typed().id() : ids.next();
        return materials
                .find(row.get(Field.MATERIAL), row.line())
                .flatMap(m -> settings.cells()
                        .numbers()
                        .positiveQuantity(
                                findings.required(row.get(Field.QUANTITY), "Type the quantity ordered."),
                                materials.unit(m))
                        .flatMap(quantity -> due.map(day -> OrderLine.typed(
                                id,
                                m,
                                materials.materials().get(m),
                                Stage.FIRM,
                                Terms.of(day, quantity),
                                settings.calendar()))));
    }

    /** With no remembered plan to keep it on, only a PO number can be used. */
    private void nameForgotten(OrderRow row, boolean placed) {
        Entry cell = row.get(Field.PO_NUMBER);
        if (!placed && (shown.isPresent() || !cell.blank())) {
            typed.unused(
                    cell.blank() ? row.get(Field.MATERIAL) : cell,
                    "To place this order, type its PO number or add it to Placed Orders.");
        }
    }

    /** Takes in an answer of This Week. Call it after {@link #read}. */
    void answer(Reply reply, Entry cell) {
        if (reply.kind() == Action.Kind.PLACE
                && lines.stream().noneMatch(line -> line.id().equals(reply.id()))) {
            // It was placed, and then struck out on the Order Table.
            written.values().stream()
                    .filter(line -> line.id().equals(reply.id()))
                    .forEach(line -> lines.add(reply.applyTo(line, line).withStage(Stage.CANCELLED)));
        }
        Set<Integer> found = new HashSet<>();
        List<OrderLine> truck = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            OrderLine line = lines.get(k);
            OrderLine was = written.get(line.key());
            if (was != null
                    && line.stage() != Stage.MISSED
                    && line.id().equals(reply.id())
                    && reply.quantities().containsKey(line.material())) {
                found.add(line.material());
                if (reply.kind() == Action.Kind.PLACE
                        && !line.poNumber().isEmpty()
                        && !reply.poNumber().isEmpty()
                        && !line.poNumber().equals(reply.poNumber())) {
                    findings.reject(
                            cell, "differs from " + line.poNumber() + " on the Order Table", "Make the two agree.");
                }
                OrderLine after = reply.applyTo(line, was);
                after = after.quantity().isZero() ? line.withStage(Stage.CANCELLED) : after;
                lines.set(k, after);
                edits.put(line.key(), new Edit(was, after, field -> cell));
                if (reply.splits(was)) {
                    addPart(
                            truck,
                            reply,
                            line.material(),
                            line.poNumber(),
                            new Deal(line.supplier(), line.terms().deal().unitPrice(), Optional.empty()));
                }
            }
        }
        if (reply.id().isEmpty() && reply.kind() == Action.Kind.EXPEDITE) {
            reply.quantities().keySet().forEach(m -> addPart(truck, reply, m, "", Deal.NONE));
        } else if (found.isEmpty()) {
            findings.reject(
                    cell,
                    "is for " + reply.id() + ", which is no longer on the Order Table",
                    "Clear it. If the order stands, add it to Placed Orders.");
        }
        parts.addAll(truck);
    }

    /** The parts of one answer ride together. */
    private void addPart(List<OrderLine> truck, Reply reply, int m, String poNumber, Deal deal) {
        Terms terms = new Terms(
                reply.to().orElseThrow(),
                reply.quantities().getOrDefault(m, BigFraction.ZERO),
                reply.poNumber().isEmpty() ? poNumber : reply.poNumber(),
                Optional.empty(),
                deal);
        if (!terms.quantity().isZero()) {
            truck.add(OrderLine.typed(
                    truck.isEmpty() ? ids.next() : truck.get(0).id(),
                    m,
                    materials.materials().get(m),
                    Stage.PLACED,
                    terms,
                    settings.calendar()));
        }
    }

    /** The deliveries that the answers have made. */
    List<OrderLine> parts() {
        return parts;
    }

    /** Whether the Order Table changes what is to come, and does not just give PO numbers and notes. */
    boolean reshaped() {
        return lines.stream().filter(line -> line.stage() != Stage.MISSED).count()
                        != shown.stream()
                                .flatMap(plan -> plan.lines().stream())
                                .filter(line -> line.stage() != Stage.MISSED)
                                .count()
                || edits.values().stream()
                        .anyMatch(edit -> edit.after().stage() == Stage.CANCELLED
                                || !edit.before().supplier().equals(edit.after().supplier())
                                || !edit.before().terms().sameLoad(edit.after().terms())
                                || !edit.before()
                                        .terms()
                                        .received()
                                        .equals(edit.after().terms().received()));
    }

    /** The row on which each line stood. */
    Map<OrderLine.Key, Integer> rows() {
        return rows.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, row -> row.getValue().line().row()));
    }

    /** The displayed plan's lines, as the buyer has left them. */
    List<OrderLine> lines() {
        return lines;
    }

    List<Edit> edits() {
        return List.copyOf(edits.values());
    }

    /** Where no plan is remembered: the rows that an earlier run wrote as placed. */
    List<Edit> placedEarlier() {
        return placedEarlier;
    }
}
