package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.Comparator;
import java.util.List;

/** What the template shows at first, and what it folds away. A newcomer should meet only what nearly every site needs. */
final class Arrangement {
    static final List<Setting> BASICS = List.of(
            Setting.YARD_CAPACITY,
            Setting.PROJECT,
            Setting.CURRENCY,
            Setting.START_DATE,
            Setting.WORKING_DAYS,
            Setting.STATUS_DATE);

    static final List<Fold> FOLDS = List.of(
            new Fold(
                    "For suppliers: the address, a contact and a busy gate",
                    Setting.SITE_ADDRESS,
                    Setting.CONTACT,
                    Setting.GATE_LIMIT),
            new Fold("What it costs to hold goods that have a price", Setting.CARRYING_RATE),
            new Fold("When work overruns and trucks come late", Setting.ALLOW_FOR_SLIPS, Setting.WAITING_COST),
            new Fold(
                    "Whether work may be moved, and at what price",
                    Setting.MOVES,
                    Setting.ALLOW_SPLITTING,
                    Setting.FLOAT_RESERVE,
                    Setting.DELAY_COST,
                    Setting.MOVE_COST,
                    Setting.LATE_DAY_COST),
            new Fold("Planning again each week", Setting.ASSUME_PROGRESS, Setting.CHANGE_THRESHOLD),
            new Fold(
                    "A scheduler's dates, hours and calendars",
                    Setting.USE_SCHEDULED_DATES,
                    Setting.HOURS_PER_DAY,
                    Setting.EXTRA_DAYS,
                    Setting.LAG_CALENDAR),
            new Fold(
                    "A study of the yard's size, and the search",
                    Setting.YARD_STUDY,
                    Setting.METHOD,
                    Setting.POPULATION,
                    Setting.GENERATIONS,
                    Setting.CROSSOVER_RATE,
                    Setting.CROSSOVER_POINTS,
                    Setting.MUTATION_RATE,
                    Setting.ELITE,
                    Setting.SEED));

    /** They follow the Day columns. */
    static final List<Field> AFTER_THE_DAYS = List.of(Field.USE_ON, Field.QUANTITY_LEFT);

    /** Settings that serve one purpose, under a heading that stays in sight. */
    record Fold(String heading, List<Setting> settings) {
        Fold(String heading, Setting... settings) {
            this(heading, List.of(settings));
        }
    }

    private Arrangement() {}

    /** The folded columns come last, so that a pasted block or a sort never straddles one that is out of sight. */
    static List<Field> columns(TableKind table) {
        return table.fields().stream()
                .sorted(Comparator.comparing(field -> isFolded(field, table)))
                .toList();
    }

    /** The tables under Materials share its first columns, and cannot fold any. */
    static boolean isFolded(Field field, TableKind table) {
        return switch (field) {
            case SUPPLIER, MINIMUM_LOAD -> false;
            case SAFETY_DAYS, DELIVERIES, ORDER_ID -> true;
            default -> field.input().is(Input.Role.OPTIONAL, table);
        };
    }

    /** Says what lies behind the + over a sheet's columns. */
    static String moreColumns(TableKind table) {
        return switch (table) {
            case MATERIALS ->
                " Click + above the columns for safety days, prices, delivery days, ready-mix and shared trucks.";
            case ACTIVITIES -> " Click + above the columns for dates, crews, locations and calendars.";
            case QUANTITIES -> " Click + above the columns to give single days or pours.";
            default -> "";
        };
    }
}
