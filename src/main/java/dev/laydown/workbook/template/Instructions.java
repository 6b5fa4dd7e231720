package dev.laydown.workbook.template;

import java.util.List;

/** The words of the sheet Start Here. */
final class Instructions {
    /** A heading and the paragraphs under it. */
    record Section(String heading, List<String> paragraphs) {
        Section(String heading, String... paragraphs) {
            this(heading, List.of(paragraphs));
        }
    }

    static final List<Section> SECTIONS = List.of(
            new Section(
                    "Fill in three sheets",
                    "1. Site Conditions: the size of the yard, each material, and the trucks that bring it.",
                    "2. Activities: each piece of work, its duration and what it waits for. You can paste these from your scheduler, or drop a Primavera or MS Project file on the Laydown window.",
                    "3. Daily Quantities: how much of each material each activity uses. If you have a bill of quantities, drop that on the window instead, and finish the sheet Recipes.",
                    "The sheets that you fill in have yellow tabs. Red is required, blue is usual, and grey can stay empty. Select a cell to see its hint. You may add rows, columns and sheets of your own."),
            new Section(
                    "Plan",
                    "Save and close this workbook, then drop it on the Laydown window or in a watched folder. The version before each run is kept in the folder \"Laydown backups\" beside it.",
                    "Open it again. The buyer starts at This Week: what to order, move and chase, most urgent first. The Order Table has every order, and each supplier gets a page of Call-offs. Plan Summary has the figures, and Moved Work is for the site manager."),
            new Section(
                    "Every week",
                    "1. On This Week, answer each action under Done: the PO number, or Yes. On the Order Table, type under Received what has come of any order that is late or short.",
                    "2. On Site Conditions, type the Status date, and the Stock on hand at its close.",
                    "3. On Activities, type the actual starts and finishes. Then save, close, plan again and read This Week."),
            new Section(
                    "Only if your site needs it: click a + in the margin",
                    "Ready-mix: set Stored to No in the Materials table, and it comes on the day of use.",
                    "Bar sizes, or a merchant's goods, on one truck: give them one Load group, and name it in the Trucks table.",
                    "Cash flow: give each material its Unit price. Orders that the supplier lets you move: give it a Notice.",
                    "Price breaks, a price rise or a rival's offer: fill in Quotes. Goods that go off: give them a Shelf life.",
                    "What if: add a sheet named What If, with the titles Scenario, Item, Input and Value. The sample clinic has one.",
                    "Days when trucks cannot come: type a material's Delivery days, or fill in Closures. For a busy gate, set Gate limit.",
                    "A second yard, or one that shrinks: fill in Yards, and name a material's Yard.",
                    "Limits on moving work: fill in Crews, or give an activity a Deadline. To plan the orders alone, set Moves to None.",
                    "The plan allows for work that overruns and trucks that come late. To do without, set Allow for slips to No."));

    private Instructions() {}
}
