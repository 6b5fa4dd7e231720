package dev.laydown.workbook.input.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.PoNumbers;
import dev.laydown.model.orders.Reply;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads what the buyer typed under Done on This Week. */
final class Replies {
    private static final Set<String> AGREED = Set.of("done", "ok", "agreed", "confirmed", "placed", "ordered", "완료");

    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final List<Typed> all = new ArrayList<>();

    record Typed(Reply reply, Entry cell) {}

    private Replies(SettingsReader settings, MaterialsReader materials) {
        this.settings = settings;
        this.materials = materials;
        cells = settings.cells();
        findings = cells.findings();
    }

    /** An order is placed before a part leaves it, and is cut after that. */
    static List<Typed> read(List<Line> rows, SettingsReader settings, MaterialsReader materials) {
        Replies replies = new Replies(settings, materials);
        blocks(rows).forEach(replies::read);
        return replies.all.stream()
                .sorted(Comparator.comparing(one -> one.reply().kind() != Action.Kind.PLACE))
                .toList();
    }

    /** An action's first row names it, and those under it add the truck's other goods. */
    private static List<List<Line>> blocks(List<Line> rows) {
        List<List<Line>> blocks = new ArrayList<>();
        for (Line line : rows) {
            if (blocks.isEmpty()
                    || !line.grid()
                            .at(line.row(), line.header().column(Field.ACTION).orElseThrow())
                            .isBlank()) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(line);
        }
        return blocks;
    }

    private void read(List<Line> block) {
        List<Entry> typed = block.stream()
                .map(line -> line.get(Field.DONE))
                .filter(cell -> findings.readable(cell) && !cells.saysNo(cell))
                .toList();
        if (typed.isEmpty()) {
            return;
        }
        Entry cell = typed.get(0);
        Line first = block.get(0);
        String id = first.get(Field.ORDER_ID).text();
        Optional<Action.Kind> kind = Arrays.stream(Action.Kind.values())
                .filter(one ->
                        one.name().equalsIgnoreCase(first.get(Field.ACTION).text()))
                .findFirst();
        if (kind.isEmpty()
                || typed.stream().anyMatch(other -> !other.text().equalsIgnoreCase(cell.text()))
                || block.stream()
                        .anyMatch(line -> !line.get(Field.ORDER_ID).text().equals(id))) {
            findings.reject(
                    cell,
                    "is not the one answer beside one action",
                    "Type each answer on the first row of its action, or on the Order Table.");
            return;
        }
        Map<Integer, BigFraction> quantities = new HashMap<>();
        for (Line line : block) {
            materials
                    .find(line.get(Field.MATERIAL), line)
                    .ifPresent(m -> cells.numbers()
                            .quantity(
                                    findings.required(line.get(Field.QUANTITY), "Type the quantity again."),
                                    materials.unit(m))
                            .ifPresent(quantity -> quantities.put(m, quantity)));
        }
        reply(kind.get(), id, cell, first.get(Field.TO_COME), quantities)
                .ifPresent(reply -> all.add(new Typed(reply, cell)));
    }

    private Optional<Reply> reply(
            Action.Kind kind, String id, Entry cell, Entry asked, Map<Integer, BigFraction> quantities) {
        boolean yes = cell.saysYes() || AGREED.contains(Words.id(cell.text()));
        boolean arrived =
                !yes && kind == Action.Kind.CHASE && OrderWord.of(cell.text()).equals(Optional.of(OrderWord.RECEIVED));
        boolean dated = cell.value().isDate()
                && kind != Action.Kind.PLACE
                && kind != Action.Kind.CUT
                && kind != Action.Kind.CANCEL;
        boolean numbered = !yes
                && !cell.value().isDate()
                && EnumSet.of(Action.Kind.PLACE, Action.Kind.SPLIT, Action.Kind.EXPEDITE)
                        .contains(kind)
                && !PoNumbers.isRemark(cell.text(), materials.suppliers().all());
        if (!yes && !arrived && !dated && !numbered) {
            return findings.reject(
                    cell,
                    "does not say whether this was done",
                    (kind == Action.Kind.PLACE
                                    ? "Type the PO number once it is placed."
                                    : "Type Yes once it is agreed. For another day or quantity, type that on this row too.")
                            + " A remark goes under Your note on the Order Table.");
        }
        Optional<CalendarDay> to = kind == Action.Kind.CANCEL
                ? Optional.empty()
                : cells.days()
                        .day(dated ? cell : findings.required(asked, "Type the day on which it is to come."))
                        .map(day -> PlacedReader.day(settings, day));
        return Optional.of(new Reply(kind, id, to, quantities, numbered ? cells.text(cell) : "", arrived))
                .filter(unused -> to.isPresent() || kind == Action.Kind.CANCEL);
    }
}
