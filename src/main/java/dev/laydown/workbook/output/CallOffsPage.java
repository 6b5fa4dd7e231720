package dev.laydown.workbook.output;

import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.CallOff;
import dev.laydown.text.English;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Call-offs: one supplier under another, each printed from a new page, with nothing on it that a supplier should not see. */
final class CallOffsPage {
    /** By column: date, material, quantity, unit, loads, PO number, status, change, ID and pour. Together they fit a page on its side. */
    private static final int[] WIDTHS = {16, 19, 10, 8, 7, 14, 14, 22, 9, 29};

    private final Page page;
    private final Plan plan;
    private final Site site;
    private final Values values;
    private final int last = WIDTHS.length - 1;
    private int row = Page.HEADER_ROW;

    private CallOffsPage(Page page, Plan plan, Values values) {
        this.page = page;
        this.plan = plan;
        this.values = values;
        site = plan.site();
    }

    /** Day numbers mean nothing to a supplier, so a site with no dates must show that it wants them. */
    static boolean wanted(Plan plan) {
        Site site = plan.site();
        return (site.calendar().isPresent()
                        || !site.labels().address().isEmpty()
                        || site.materials().stream()
                                .anyMatch(material ->
                                        !material.sourcing().supplier().isEmpty()))
                && (plan.lines().stream().anyMatch(line -> line.stage().coming())
                        || !CallOff.of(plan).isEmpty());
    }

    static void write(Page page, Plan plan, Values values) {
        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(column, WIDTHS[column]));
        List<CallOff> all = CallOff.of(plan);
        Labels labels = plan.site().labels();
        page.lead(English.count(all.size(), "supplier") + ", each printed from a new page, without these first rows."
                + (labels.address().isEmpty() ? " Type a Site address on Site Conditions to have it shown." : "")
                + (labels.contact().isEmpty() ? " Type a Contact there, so that suppliers know whom to answer." : "")
                + (values.dated() ? "" : " Type a Start date to have dates in place of day numbers."));
        CallOffsPage writer = new CallOffsPage(page, plan, values);
        all.forEach(writer::supplier);
        page.print(Page.HEADER_ROW + 1, writer.row - 1, 0, writer.last);
    }

    private void supplier(CallOff callOff) {
        int top = title(callOff, false);
        fact("Project", site.labels().project());
        fact("Deliver to", site.labels().address());
        fact("From", site.labels().contact());
        fact(
                "As at",
                site.statusDate().stream()
                        .mapToObj(day -> site.date(day).map(Labels::date).orElse("day " + day))
                        .findFirst()
                        .orElse(Labels.date(plan.memory().run().time().toLocalDate())));
        for (String request : callOff.requests()) {
            top = page.isFull(top, row) ? title(callOff, true) : top;
            page.span(
                    row++,
                    0,
                    last,
                    Cell.of(request, Look.PLAIN.withInk(11, true, "000000").withFill(Palette.PALE_YELLOW)));
        }
        if (callOff.rows().stream().anyMatch(one -> one.firmness() == CallOff.Firmness.FORECAST)) {
            page.span(
                    row++,
                    0,
                    last,
                    Cell.of("A forecast is not an order: its date and quantity may still change.", Palette.REMARK));
        }
        Listing<CallOff.Row> listing = listing(callOff);
        for (int k = 0; k < listing.size(); k++) {
            boolean full = page.isFull(top, row);
            top = full ? title(callOff, true) : top;
            if (k == 0 || full) {
                page.put(row++, 0, listing.header());
            }
            CallOff.Firmness firmness = callOff.rows().get(k).firmness();
            page.line(
                    row++,
                    0,
                    listing.row(k).stream()
                            .map(cell -> cell.with(look -> marked(look, firmness)))
                            .toList());
        }
    }

    /** Starts a printed page, and returns its first row. A sheet's print titles could not name each page's own supplier. */
    private int title(CallOff callOff, boolean continued) {
        if (row > Page.HEADER_ROW) {
            page.frame().breakAfterRow(row);
        }
        page.span(++row, 0, last, Cell.of(callOff.title(continued), Palette.TITLE.withLine(Palette.NAVY, false)));
        return row++;
    }

    private void fact(String label, String text) {
        if (!text.isEmpty()) {
            page.put(row, 0, Cell.of(label, Palette.REMARK));
            page.span(row++, 1, last, Cell.of(text, Look.PLAIN));
        }
    }

    private Listing<CallOff.Row> listing(CallOff callOff) {
        Listing<CallOff.Row> listing = new Listing<>(callOff.rows(), values);
        Function<CallOff.Row, Material> material =
                one -> site.materials().get(one.line().material());
        listing.add(values.dated() ? "Deliver on" : "Deliver on day", one -> values.when(one.day()));
        listing.add("Material", one -> Values.note(material.apply(one).name()));
        listing.add("Quantity", one -> Values.quantity(one.quantity()));
        listing.add("Unit", one -> Values.centred(material.apply(one).unit()));
        listing.add("Loads", one -> Values.some(one.loads()));
        listing.add("PO number", one -> Values.note(one.line().poNumber()));
        listing.add("Status", one -> Values.centred(one.firmness().label()));
        listing.add(
                plan.changes().isPresent() || !callOff.requests().isEmpty() ? "Since last week" : "",
                one -> Values.note(one.change()));
        listing.add("Order ID", one -> Values.centred(one.line().id()));
        listing.add(
                callOff.rows().stream().allMatch(one -> one.work().isEmpty()) ? "" : "For",
                one -> Values.note(one.work()));
        return listing;
    }

    private static Look marked(Look look, CallOff.Firmness firmness) {
        return switch (firmness) {
            case ORDERED, TO_CONFIRM -> look;
            case NEW_ORDER -> look.withFill(Palette.PALE_BLUE);
            case TO_CHANGE -> look.withFill(Palette.PALE_YELLOW);
            case OVERDUE, WITHDRAWN -> look.withFill(Palette.of(Status.SHORTAGE));
            case FORECAST -> look.withInk(11, false, Palette.REMARK.ink().colour());
        };
    }
}
