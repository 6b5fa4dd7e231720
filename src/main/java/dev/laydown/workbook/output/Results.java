package dev.laydown.workbook.output;

import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.report.Plan;
import dev.laydown.report.calloff.WeekList;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.memory.MemoryFormat;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Frame;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.reading.Book;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Puts a plan into the workbook that it was made from. */
public final class Results {
    private final Book book;
    private final Plan plan;
    private final Values values;
    private final List<NewSheet> sheets = new ArrayList<>();

    private Results(Book book, Plan plan) {
        this.book = book;
        this.plan = plan;
        values = new Values(
                plan.site().labels(), plan.site().calendar(), plan.site().materials(), book.from1904());
    }

    /** The sheets that this plan is written on. */
    private static Set<ResultSheet> wanted(Inputs inputs, Plan plan) {
        Set<ResultSheet> wanted = EnumSet.allOf(ResultSheet.class);
        wanted.removeIf(kind -> switch (kind) {
            case CALL_OFFS -> !WeekList.of(plan).hasCallOffs();
            case MOVED_WORK -> plan.activitiesMoved() == 0;
            case CASH_FLOW -> !CashFlowPage.wanted(plan);
            case SCENARIOS -> plan.advice().scenarios().isEmpty();
            case YARD_SIZE -> plan.advice().yardSizes().isEmpty();
            case BILL_CHECK -> inputs.bill().isEmpty();
            case CHANGES -> plan.changes().isEmpty();
            case HISTORY ->
                plan.memory().history().stream()
                        .allMatch(run -> run.statusDate().isEmpty());
            default -> false;
        });
        return wanted;
    }

    /** The reader's warnings, the planner's, and one for each sheet of the user's that bears a name of ours. */
    public static List<Note> warnings(Book book, Inputs inputs, Plan plan) {
        List<Note> warnings = new ArrayList<>(PlanWords.warnings(plan));
        warnings.addAll(inputs.warnings());
        for (ResultSheet kind : wanted(inputs, plan)) {
            String name = kind.nameIn(book);
            if (!name.equalsIgnoreCase(kind.label()) && kind.in(book).isEmpty()) {
                warnings.add(new Note(
                        new Place(kind.label(), ""),
                        "This sheet is yours, and was left as it is.",
                        "Laydown's is named \"" + name + "\"."));
            }
        }
        return warnings;
    }

    public static Revision revise(Book book, Inputs inputs, Plan plan, List<Note> warnings) throws IOException {
        Results results = new Results(book, plan);
        Set<ResultSheet> wanted = wanted(inputs, plan);
        for (ResultSheet kind : ResultSheet.values()) {
            if (kind == ResultSheet.MEMORY) {
                results.remember();
            } else if (wanted.contains(kind) || kind.in(book).isPresent()) {
                Page page = results.page(kind);
                if (wanted.contains(kind)) {
                    results.fill(page, kind, inputs, warnings);
                } else {
                    page.lead(whyEmpty(kind));
                }
                results.sheets.add(page.finish());
            }
        }
        return new PlacedRows(inputs.placements(), plan.site()).edit(book).revise(results.sheets);
    }

    /** A sheet that is no longer needed is emptied and not removed, as the user's formulas may point at it. */
    private static String whyEmpty(ResultSheet kind) {
        return switch (kind) {
            case CALL_OFFS ->
                "Not part of this plan, which has no deliveries to come, or no Start date, Supplier or Site address.";
            case MOVED_WORK -> "This plan moves no work.";
            case CASH_FLOW ->
                "Not part of this plan, which has no deliveries to come, or neither a Start date nor a Unit price.";
            case SCENARIOS -> "Not part of this plan, which has no What If and no rival Quotes.";
            case YARD_SIZE -> "Not part of this plan. Set Yard study to Yes to fill this sheet.";
            case BILL_CHECK -> "Not part of this plan, which has no Bill and Recipes.";
            default -> "Not part of this plan, which has no Status date or no plan before it.";
        };
    }

    private Page page(ResultSheet kind) {
        Page page = new Page(kind.nameIn(book), kind.in(book));
        if (sheets.isEmpty()) {
            page.frame().select();
        }
        String project = plan.site().labels().project();
        page.title(
                kind.label() + (project.isEmpty() ? "" : ": " + project),
                ResultSheet.MARK + " on "
                        + Labels.date(plan.memory().run().time().toLocalDate()) + ". Each run replaces this sheet"
                        + switch (kind) {
                            case ORDERS -> ", and keeps what you type for an order, in columns of your own too.";
                            case THIS_WEEK -> ", and takes your answers under Done to Placed Orders.";
                            default -> ".";
                        },
                switch (kind.reader()) {
                    case BUYER -> Palette.ORANGE;
                    case PLANNER -> Palette.BLUE;
                    case RECORD -> Palette.SILVER;
                });
        return page;
    }

    private void fill(Page page, ResultSheet kind, Inputs inputs, List<Note> warnings) {
        switch (kind) {
            case THIS_WEEK -> ThisWeekPage.write(page, plan, values, warnings);
            case SUMMARY ->
                SummaryPage.write(page, plan, values, warnings, inputs.reading().lines());
            case ORDERS -> OrdersPage.write(page, plan, values, new BuyersColumns(book, inputs.typing(), plan));
            case SCHEDULE -> SchedulePage.write(page, plan, values, inputs.numberedIds());
            case STOCK -> StockPage.write(page, plan, values);
            case FITNESS -> FitnessPage.write(page, plan, values);
            case CALL_OFFS ->
                CallOffsPage.write(page, plan.site(), WeekList.of(plan).callOffs(), values);
            case MOVED_WORK -> MovedWorkPage.write(page, plan, values, inputs.numberedIds());
            case CASH_FLOW -> CashFlowPage.write(page, plan, values, inputs.bill());
            case SCENARIOS -> ScenariosPage.write(page, plan, values);
            case YARD_SIZE -> YardPage.write(page, plan, values);
            case BILL_CHECK -> BillCheckPage.write(page, inputs.bill().orElseThrow(), plan.site(), values);
            case CHANGES -> ChangesPage.write(page, plan, plan.changes().orElseThrow(), values);
            case HISTORY -> HistoryPage.write(page, plan.memory().history(), values);
            case MEMORY -> throw new IllegalArgumentException("The hidden sheet is not a page");
        }
    }

    private void remember() {
        List<List<String>> rows = MemoryFormat.rows(plan.memory());
        Frame frame = new FrameBuilder(ResultSheet.MEMORY.nameIn(book)).build();
        IntFunction<NewSheet.Row> row = index -> new NewSheet.Row(
                rows.get(index).stream().map(text -> Cell.of(text, Look.PLAIN)).toList(), 0);
        sheets.add(new NewSheet(frame, rows.size(), row, List.of(), ResultSheet.MEMORY.in(book), true));
    }
}
