package dev.laydown.workbook.layout;

import java.util.List;

/** The tables that are read, with their columns in the template's order. */
public enum TableKind implements Named {
    ACTIVITIES("Activities"),
    QUANTITIES("Daily Quantities"),
    SETTINGS("Settings|설정"),
    MATERIALS("Materials|자재"),
    TRUCKS("Trucks|트럭|운반비"),
    HOLIDAYS("Holidays|Holiday|휴일|공휴일"),
    PLACED("Placed Orders"),
    ORDERS("Order Table");

    private final String names;

    TableKind(String names) {
        this.names = names;
    }

    @Override
    public String names() {
        return names;
    }

    public List<Field> fields() {
        return switch (this) {
            case ACTIVITIES ->
                List.of(
                        Field.ID,
                        Field.NAME,
                        Field.DURATION,
                        Field.PREDECESSORS,
                        Field.NOT_BEFORE,
                        Field.CAN_SPLIT,
                        Field.FIXED,
                        Field.ACTUAL_START,
                        Field.ACTUAL_FINISH,
                        Field.REMAINING);
            case QUANTITIES -> List.of(Field.ACTIVITY, Field.MATERIAL, Field.TOTAL);
            case SETTINGS -> List.of(Field.SETTING, Field.VALUE);
            case MATERIALS ->
                List.of(
                        Field.MATERIAL,
                        Field.UNIT,
                        Field.SPACE,
                        Field.MINIMUM,
                        Field.MAXIMUM,
                        Field.STEP,
                        Field.SAFETY_DAYS,
                        Field.LEAD_TIME,
                        Field.DELIVERIES,
                        Field.STOCK,
                        Field.COUNTED_ON,
                        Field.HOLDING_COST);
            case TRUCKS -> List.of(Field.MATERIAL, Field.UP_TO, Field.COST);
            case HOLIDAYS -> List.of(Field.HOLIDAY);
            case PLACED -> List.of(Field.MATERIAL, Field.DELIVERY, Field.QUANTITY, Field.PO_NUMBER);
            case ORDERS ->
                List.of(
                        Field.MATERIAL,
                        Field.DELIVERY_DAY,
                        Field.DELIVERY_DATE,
                        Field.QUANTITY,
                        Field.STATE,
                        Field.PO_NUMBER);
        };
    }

    /** Columns that are read where they stand, and that the template leaves out. */
    public List<Field> extras() {
        return switch (this) {
            case ACTIVITIES -> List.of(Field.PREDECESSOR_DETAILS, Field.LINK_DETAIL);
            case QUANTITIES -> List.of(Field.DAILY, Field.UNIT);
            case TRUCKS, PLACED -> List.of(Field.UNIT);
            default -> List.of();
        };
    }

    public List<Field> required() {
        return switch (this) {
            case ACTIVITIES -> List.of(Field.ID, Field.DURATION);
            case QUANTITIES -> List.of(Field.ACTIVITY);
            case SETTINGS, HOLIDAYS -> fields();
            case MATERIALS -> List.of(Field.MATERIAL, Field.MAXIMUM);
            case TRUCKS -> List.of(Field.UP_TO, Field.COST);
            case PLACED -> List.of(Field.MATERIAL, Field.DELIVERY, Field.QUANTITY);
            case ORDERS -> List.of(Field.MATERIAL, Field.DELIVERY_DAY, Field.QUANTITY, Field.STATE, Field.PO_NUMBER);
        };
    }
}
