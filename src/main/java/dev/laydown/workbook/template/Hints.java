package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.List;

/** The template's words. A pop-up hint may have 255 characters at most. */
final class Hints {
    static final List<String> INSTRUCTIONS = List.of(
            "#Fill in three sheets",
            "1. Site Conditions: the size of the yard, each material, and the trucks that bring it.",
            "2. Activities: each piece of work, its duration in working days, and what it waits for. You can paste these from your scheduler.",
            "3. Daily Quantities: how much of each material each activity uses.",
            "Headers and settings marked in red are required; the rest may stay blank. Select a cell to see its hint. You may add rows, columns and sheets of your own.",
            "#Plan",
            "Save and close this workbook, then drop it on the Laydown window or in a watched folder. Open it again and read Plan Summary.",
            "The version before each run is kept in the folder \"Laydown backups\" beside this file.",
            "#Every week",
            "1. On the Order Table, type the PO number of each order that you have placed.",
            "2. On Site Conditions, type the Status date and the Stock on hand at its close.",
            "3. On Activities, type the actual starts and finishes. Then save, close and plan again.");

    private Hints() {}

    static String of(TableKind table) {
        return switch (table) {
            case ACTIVITIES -> "One row for each piece of work. Days are working days.";
            case QUANTITIES ->
                "One row for each activity and material. Type a Total to spread it evenly, or each day's quantity. Add Day columns as needed.";
            case PLACED ->
                "Orders that are already placed. PO numbers typed on the Order Table arrive here by themselves.";
            default -> "Insert rows where a table needs more, and keep an empty row between tables.";
        };
    }

    static String of(Field field) {
        return switch (field) {
            case ID -> "A short code of your choice, such as A100. Each is used once.";
            case DURATION -> "Working days. 0 makes a milestone.";
            case PREDECESSORS ->
                "IDs with commas between. A link is finish-to-start unless you add a type and a lag: A, B SS+2, C FF-1.";
            case NOT_BEFORE -> "The first date or day number on which it may start.";
            case CAN_SPLIT -> "Whether it may pause once. Blank follows the setting Allow splitting.";
            case FIXED -> "Yes keeps it on its early dates.";
            case ACTUAL_START -> "When re-planning: the date or day on which it started.";
            case ACTUAL_FINISH -> "When re-planning: the date or day on which it finished.";
            case REMAINING -> "For work under way: the working days left after the Status date.";
            case ACTIVITY -> "An ID from the Activities sheet.";
            case TOTAL ->
                "All that the activity uses, in the material's unit. If you also type the days, they must add up to it.";
            case UNIT -> "Such as t, m3 or pallet. All of this material's quantities are in it.";
            case SPACE -> "The yard space that one unit takes, in the unit of Yard capacity. Blank is 1.";
            case MINIMUM -> "The least that one order may bring. Blank is no minimum.";
            case MAXIMUM -> "The most that one order may bring.";
            case STEP -> "Orders are multiples of this. Blank is 1.";
            case SAFETY_DAYS -> "Stock should always cover so many days of work ahead. Blank is 1.";
            case LEAD_TIME -> "Working days from placing an order to its delivery. Blank is 0.";
            case DELIVERIES -> "The most trucks of this material on one day. Blank is 1.";
            case STOCK -> "What is in the yard at the close of the Status date, or before day 1.";
            case COUNTED_ON ->
                "Optional: the date of that count. Type it when a new count is the same number as the last.";
            case HOLDING_COST -> "The cost of keeping one unit in the yard for one day. Blank is 0.";
            case UP_TO -> "The most that this truck carries, in the material's unit. One row for each size.";
            case COST -> "The price of one delivery on this truck, full or not.";
            case HOLIDAY -> "A date on which the site is closed.";
            case DELIVERY -> "The date or day number on which it arrives.";
            default -> "";
        };
    }

    static String of(Setting setting) {
        return switch (setting) {
            case YARD_CAPACITY -> "The space for all materials together, such as m2, or t if there is one material.";
            case PROJECT -> "A name for the titles of the result sheets.";
            case CURRENCY -> "A sign or code, such as $ or KRW.";
            case START_DATE -> "The date of day 1. Without it, the plan is in day numbers.";
            case WORKING_DAYS -> "Blank is Mon-Fri.";
            case ALLOW_SPLITTING -> "Whether an activity may pause once. Blank is No.";
            case FLOAT_RESERVE -> "Days of float that no move may use. Blank is 0.";
            case DELAY_COST -> "What a move must save for each day that an activity is delayed. Blank is 0.";
            case STATUS_DATE -> "When re-planning: the last day worked.";
            case ASSUME_PROGRESS ->
                "Yes takes progress, deliveries and stock from the last plan wherever you type none. Blank is No.";
            case CHANGE_THRESHOLD ->
                "The last plan is kept unless a new one saves this share of the remaining cost. Blank is 1 %.";
            case YARD_STUDY -> "Yes adds the sheet Yard Size: cost against capacity. Blank is No.";
            case METHOD ->
                "best, or published for the article's method. Blank is best. This and the rows below are seldom needed.";
            case POPULATION -> "Plans in each generation of the search.";
            case GENERATIONS -> "Rounds of the search.";
            case CROSSOVER_RATE -> "The share of new plans that have two parents.";
            case CROSSOVER_POINTS -> "The cuts in a crossover.";
            case MUTATION_RATE -> "Each activity's chance of a random change.";
            case ELITE -> "The best plans that pass to the next generation unchanged.";
            case SEED -> "Another whole number gives another search. Blank is 1.";
        };
    }
}
