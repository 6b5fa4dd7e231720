package dev.laydown.workbook.input.activities;

import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Trait;
import dev.laydown.workbook.layout.Field;
import java.util.List;

/** Columns of Activities whose titles leave open what they hold. Their content decides. */
public final class ActivityColumns {
    private ActivityColumns() {}

    public static Table settle(Table table) {
        return settleId(settleType(table));
    }

    /** A column named just Type gives the link's type, or else the row's. */
    private static Table settleType(Table table) {
        return table.column(Field.LINK_TYPE)
                .filter(column -> table.is(Trait.TYPE_MAY_BE_THE_ROWS)
                        && table.filled(column).stream()
                                .noneMatch(value -> LinkText.typeOf(value.text().split("[,;]", 2)[0])
                                        .isPresent()))
                .map(column -> table.without(Field.LINK_TYPE)
                        .with(
                                Field.ACTIVITY_TYPE,
                                table.column(Field.ACTIVITY_TYPE).orElse(column)))
                .orElse(table);
    }

    /** A column named Task or Activity holds IDs, unless they repeat or no link uses them, and a column of codes stands by. */
    private static Table settleId(Table table) {
        if (table.lines().isEmpty() || !table.is(Trait.IDS_ARE_NAMES)) {
            return table;
        }
        Roster roster = new Roster(table, new Findings());
        List<Entry> links = table.lines().stream()
                .map(LinksReader::entry)
                .filter(entry -> !entry.blank())
                .toList();
        if (roster.ids().unique()
                && (links.isEmpty() || links.stream().anyMatch(entry -> LinkText.resolves(entry, roster.ids())))) {
            return table;
        }
        int names = table.column(Field.ID).orElseThrow();
        return roster.otherKeys().stream()
                .filter(keys -> keys.unique()
                        && roster.timedRows().noneMatch(row -> keys.text(row).isEmpty()))
                .flatMap(keys -> table.header().span().stream()
                        .filter(column ->
                                table.place(column).equals(keys.place()) && table.couldHold(column, Field.ID)))
                .findFirst()
                .map(codes -> table.with(Field.ID, codes)
                        .with(Field.NAME, table.column(Field.NAME).orElse(names)))
                .orElse(table);
    }
}
