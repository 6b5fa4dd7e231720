package dev.laydown.workbook.output;

import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.StockDay;
import dev.laydown.verify.Replay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The rows of Daily Stock. Each load group has a row for every day, and beneath those its members have theirs, folded away.
 * To keep the sheet small, a member has only the days on which something happens to it.
 */
final class StockRows {
    /** Past so many groups, those without a chart are kept as short as a group's members. */
    private static final int MOST_IN_FULL = 50;

    /** A sheet ends a little after this row. */
    private static final int MOST_ROWS = 1_000_000;

    static final int MOST_CHARTED = 12;

    /**
     * The rows from {@code from} on, of one material or of the sum of a group's.
     *
     * @param everyDay whether no day is left out, so that it can be charted
     */
    record Block(String name, String unit, List<Integer> materials, boolean member, boolean everyDay, int from) {
        boolean sum() {
            return materials.size() > 1;
        }

        int first() {
            return materials.get(0);
        }
    }

    record Row(Block block, int day, StockDay stock) {}

    private final Site site;
    private final Replay replay;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    StockRows(Site site, Replay replay) {
        this.site = site;
        this.replay = replay;
        LoadGroups groups = new LoadGroups(site.materials());
        for (int group = 0; group < groups.count(); group++) {
            List<Integer> members = groups.members(group);
            add(members, false, group < MOST_CHARTED || groups.count() <= MOST_IN_FULL);
            if (members.size() > 1) {
                members.forEach(m -> add(List.of(m), true, false));
            }
        }
    }

    private void add(List<Integer> materials, boolean member, boolean wanted) {
        Material first = site.materials().get(materials.get(0));
        // Each yard's chart needs the days of something that is kept there.
        boolean everyDay =
                wanted || yard(materials).stream().anyMatch(yard -> inYard(yard).isEmpty());
        boolean sum = materials.size() > 1;
        Block block = new Block(
                sum ? first.loadGroup() : first.name(),
                !sum || sameUnit(materials) ? first.unit() : "load",
                materials,
                member,
                everyDay,
                rows.size());
        blocks.add(block);
        for (int day = replay.firstDay(); day <= replay.lastDay() && rows.size() < MOST_ROWS; day++) {
            StockDay stock = sum ? sum(block, day) : replay.stock(block.first(), day);
            if (everyDay || day == replay.firstDay() || eventful(stock)) {
                rows.add(new Row(block, day, stock));
            }
        }
    }

    private static boolean eventful(StockDay stock) {
        return !stock.use().isZero() || !stock.delivered().isZero() || stock.status() != Status.OK;
    }

    private boolean sameUnit(List<Integer> materials) {
        return materials.stream()
                .map(site.materials()::get)
                .allMatch(material -> material.unit()
                                .equals(site.materials().get(materials.get(0)).unit())
                        && material.sizes().loadPerUnit().equals(BigFraction.ONE));
    }

    private StockDay sum(Block block, int day) {
        Function<Function<StockDay, BigFraction>, BigFraction> total =
                part -> total(block, m -> part.apply(replay.stock(m, day)));
        return new StockDay(
                total.apply(StockDay::use),
                total.apply(StockDay::delivered),
                total.apply(StockDay::closing),
                total.apply(StockDay::safety),
                total.apply(StockDay::shortage),
                BigFraction.ZERO);
    }

    /** Unlike goods add up by what they take of a truck. */
    BigFraction total(Block block, IntFunction<BigFraction> quantity) {
        if (!block.sum()) {
            return quantity.apply(block.first());
        }
        BigFraction total = BigFraction.ZERO;
        for (int m : block.materials()) {
            BigFraction own = quantity.apply(m);
            BigFraction load = site.materials().get(m).sizes().loadPerUnit();
            total = total.add(load.equals(BigFraction.ONE) ? own : own.multiply(load));
        }
        return total;
    }

    /** The worst of its materials': one size does not stand in for another. */
    Status status(Row row) {
        return row.block().materials().stream()
                .map(m -> replay.stock(m, row.day()).status())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Empty unless they are all stored, and in the same one. */
    OptionalInt yard(List<Integer> materials) {
        Material first = site.materials().get(materials.get(0));
        return first.stored()
                        && materials.stream()
                                .allMatch(m -> site.materials().get(m).yard() == first.yard())
                ? OptionalInt.of(first.yard())
                : OptionalInt.empty();
    }

    /** The first block that has the yard's use for every day. */
    Optional<Block> inYard(int yard) {
        return charted()
                .filter(block -> yard(block.materials()).equals(OptionalInt.of(yard)))
                .findFirst();
    }

    /** Those that have a row for every day. */
    Stream<Block> charted() {
        return blocks.stream().filter(block -> block.everyDay() && block.from() + days() <= rows.size());
    }

    List<Block> blocks() {
        return blocks;
    }

    List<Row> rows() {
        return rows;
    }

    boolean cutShort() {
        return rows.size() == MOST_ROWS;
    }

    int days() {
        return replay.lastDay() - replay.firstDay() + 1;
    }
}
