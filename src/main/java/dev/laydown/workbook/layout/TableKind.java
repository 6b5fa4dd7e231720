package dev.laydown.workbook.layout;

import static java.util.Objects.requireNonNull;

import dev.laydown.workbook.layout.Input.Role;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that are read. Each {@link Field} says which of them it stands in. */
public enum TableKind implements Named {
    ACTIVITIES("Activities", "One row for each piece of work. Days are working days."),
    QUANTITIES("Daily Quantities", "One row for each activity and material. Its Total is spread evenly."),
    SETTINGS("Settings|설정", "Insert rows where a table needs more, and keep an empty row between tables."),
    MATERIALS("Materials|자재", "One row for each."),
    TRUCKS(
            "Trucks|트럭|운반비",
            "One row for each size of truck. A row with no Material serves all that have none of their own."),
    YARDS("Yards|야적장", "Only if there is a second yard, or a yard grows or shrinks: one row for each yard and change."),
    CLOSURES(
            "Closures|Shutdowns|Supplier closures|휴무|납품 휴무",
            "Only if a supplier or the site's gate is shut on days when work goes on."),
    CREWS(
            "Crews|작업조",
            "Only if moved work must keep within your people or cranes. Name them under Crews on Activities."),
    CALENDARS(
            "Calendars|달력",
            "Only if some work has other working days than the site. Name them under Calendar on Activities."),
    QUOTES(
            "Quotes|Quotations|견적",
            "Only for price breaks, dated prices and other suppliers' offers: one row for each price."),
    SUPPLIERS("Suppliers|공급 업체|거래처", "Only if a supplier is paid later than on delivery, or reads Korean."),
    HOLIDAYS("Holidays|Holiday|휴일|공휴일", "Only if there are days off besides the weekends."),
    PLACED(
            "Placed Orders",
            "Orders that are already placed. PO numbers typed on the Order Table arrive here by themselves."),
    /** A scheduler's list of links, one to a row, on a sheet of its own. */
    LINKS("Links|TASKPRED|Relationships|Activity relationships|Dependencies|Predecessors|Logic|선후행 관계|선후 관계", ""),
    ORDERS("Order Table", ""),
    ACTIONS("This Week", ""),
    WHAT_IF(
            "What If|What ifs|가정 분석",
            "Each scenario is planned beside the plan. Input is a setting, or a column of the material, yard or activity under Item."),
    BILL("Bill", ""),
    RECIPES(
            "Recipes|Recipe",
            "A line of Bill goes to the first recipe whose words are all in it, and * takes the rest. Work is a word of the activities' names. The Material none buys nothing."),
    COLUMNS("Columns|Column map", "One row for each answer to a question of Laydown's.");

    /** The tables of the Site Conditions sheet, in the template's order. */
    public static final List<TableKind> CONDITIONS =
            List.of(SETTINGS, MATERIALS, TRUCKS, YARDS, CLOSURES, CREWS, CALENDARS, QUOTES, SUPPLIERS, HOLIDAYS);

    private final String names;
    private final String hint;

    TableKind(String names, String hint) {
        this.names = names;
        this.hint = hint;
    }

    @Override
    public String names() {
        return names;
    }

    public String hint() {
        return hint;
    }

    /** The column that says what a row is. */
    public Field naming() {
        return this == BILL ? Field.BILL_DESCRIPTION : required().get(0);
    }

    /** The first of its columns that has this spelling. */
    public Optional<Field> spelled(String key) {
        return Optional.ofNullable(Columns.of(this).byKey().get(key));
    }

    /** Whether a workbook may leave the table out. */
    public boolean optional() {
        return !List.of(ACTIVITIES, QUANTITIES, SETTINGS, MATERIALS, TRUCKS).contains(this);
    }

    /** The columns of the template, in its order. */
    public List<Field> fields() {
        return Columns.of(this).fields();
    }

    /** Columns that are read where they stand, and that the template leaves out. */
    public List<Field> extras() {
        return Columns.of(this).extras();
    }

    /** Every column that is read. */
    public List<Field> all() {
        return Columns.of(this).all();
    }

    /** The columns by which the table's header row is known. */
    public List<Field> required() {
        return Columns.of(this).required();
    }

    /** Gathered on first use, as the fields are declared in terms of the tables. */
    private record Columns(
            List<Field> fields, List<Field> extras, List<Field> all, List<Field> required, Map<String, Field> byKey) {
        private static final Map<TableKind, Columns> ALL = new EnumMap<>(TableKind.class);

        static {
            for (TableKind table : values()) {
                List<Field> fields = having(table, Role.REQUIRED, Role.USUAL, Role.OPTIONAL);
                List<Field> extras = having(table, Role.EXTRA, Role.SEVERAL);
                List<Field> all =
                        Stream.concat(fields.stream(), extras.stream()).toList();
                ALL.put(
                        table,
                        new Columns(
                                fields,
                                extras,
                                all,
                                having(table, Role.REQUIRED),
                                Named.byKey(all.toArray(Field[]::new))));
            }
        }

        static Columns of(TableKind table) {
            return requireNonNull(ALL.get(table));
        }

        private static List<Field> having(TableKind table, Role... roles) {
            return Arrays.stream(Field.values())
                    .filter(field ->
                            Arrays.asList(roles).contains(field.input().roles().get(table)))
                    .toList();
        }
    }
}
