package dev.laydown.workbook.output;

import dev.laydown.model.Exact;
import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.calloff.CallOff;
import dev.laydown.text.English;
import dev.laydown.text.Phrasebook;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Call-offs: one supplier under another, each printed from a new page, with nothing on it that a supplier should not see. */
public final class CallOffsPage {
    /** By column: date, material, quantity, unit, loads, PO number, status, change, ID and pour. Together they fit a page on its side. */
    private static final int[] WIDTHS = {20, 19, 10, 8, 7, 14, 14, 23, 10, 24};

    private final Page page;
    private final Site site;
    private final Values values;
    private final int last = WIDTHS.length - 1;
    private int row;

    /** The first row of the printed page that is being filled. */
    private int top;

    private CallOffsPage(Page page, Site site, Values values, int row) {
        this.page = page;
        this.site = site;
        this.values = values;
        this.row = row;
        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(column, WIDTHS[column]));
    }

    static void write(Page page, Site site, List<CallOff> all, Values values) {
        Labels labels = site.labels();
        page.lead(English.count(all.size(), "supplier") + ", each printed from a new page, without these first rows."
                + (labels.address().isEmpty() ? " Type a Site address on Site Conditions to have it shown." : "")
                + (labels.contact().isEmpty() ? " Type a Contact there, so that suppliers know whom to answer." : "")
                + (values.dated() ? "" : " Type a Start date to have dates in place of day numbers."));
        CallOffsPage writer = new CallOffsPage(page, site, values, Page.HEADER_ROW + 1);
        all.forEach(writer::supplier);
        page.print(Page.HEADER_ROW + 1, writer.row - 1, 0, writer.last);
    }

    /** A workbook that holds one call-off and nothing else. Call it within {@link Poi#alone}. */
    public static byte[] workbook(CallOff callOff, Site site) throws IOException {
        String name = callOff.words().say("sheet");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (XSSFWorkbook blank = new XSSFWorkbook()) {
            blank.createSheet(name);
            blank.getProperties().getCoreProperties().setCreator("Laydown");
            blank.write(out);
        }
        Book book = new Book(out.toByteArray());
        Page page = new Page(name, Optional.of(book.tabs().get(0)));
        page.frame().hideGridlines();
        page.frame().select();
        page.numberAs(callOff.words().say("page"));
        new CallOffsPage(page, site, new Values(site.labels(), site.calendar(), site.materials(), false), 0)
                .supplier(callOff);
        out.reset();
        new Revision(book, List.of(page.finish())).writeTo(out);
        return out.toByteArray();
    }

    private void supplier(CallOff callOff) {
        Phrasebook words = callOff.words();
        title(callOff, false);
        for (CallOff.Fact fact : callOff.facts()) {
            page.put(row, 0, Cell.of(fact.label(), Palette.REMARK));
            page.span(row++, 1, last, Cell.of(fact.text(), Look.PLAIN));
        }
        for (String request : callOff.requests()) {
            turnPage(callOff, 0);
            page.span(
                    row++,
                    0,
                    last,
                    Cell.of(request, Look.PLAIN.withInk(11, true, "000000").withFill(Palette.PALE_YELLOW)));
        }
        if (!callOff.later().isEmpty()
                || callOff.rows().stream().anyMatch(one -> one.firmness() == CallOff.Firmness.FORECAST)) {
            page.span(row++, 0, last, Cell.of(words.say("forecast"), Palette.REMARK));
        }
        table(callOff, deliveries(callOff), k -> callOff.rows().get(k).firmness());
        if (!callOff.later().isEmpty()) {
            turnPage(callOff, 3);
            page.height(++row, 19);
            page.span(row++, 0, last, Cell.of(words.say("later"), Palette.SECTION));
            Listing<CallOff.Total> totals = new Listing<>(callOff.later(), values);
            totals.add(words.say("column.month"), total -> Values.text(total.month()));
            goods(totals, words, CallOff.Total::material, CallOff.Total::quantity);
            table(callOff, totals, k -> CallOff.Firmness.FORECAST);
        }
    }

    private void table(CallOff callOff, Listing<?> listing, IntFunction<CallOff.Firmness> firmness) {
        for (int k = 0; k < listing.size(); k++) {
            if (turnPage(callOff, 0) || k == 0) {
                page.put(row++, 0, listing.header());
            }
            CallOff.Firmness own = firmness.apply(k);
            page.line(
                    row++,
                    0,
                    listing.row(k).stream()
                            .map(cell -> cell.with(look -> marked(look, own)))
                            .toList());
        }
    }

    /** Starts another page if this one has no room for so many further rows, and says whether it did. */
    private boolean turnPage(CallOff callOff, int more) {
        boolean full = page.isFull(top, row + more);
        if (full) {
            title(callOff, true);
        }
        return full;
    }

    /** Starts a printed page. A sheet's print titles could not name each page's own supplier. */
    private void title(CallOff callOff, boolean continued) {
        if (row > Page.HEADER_ROW + 1) {
            page.frame().breakAfterRow(row++);
        }
        top = row;
        page.span(row++, 0, last, Cell.of(callOff.title(continued), Palette.TITLE.withLine(Palette.NAVY, false)));
    }

    private Listing<CallOff.Row> deliveries(CallOff callOff) {
        Phrasebook words = callOff.words();
        Listing<CallOff.Row> listing = new Listing<>(callOff.rows(), values);
        Predicate<Function<CallOff.Row, String>> unused =
                text -> callOff.rows().stream().map(text).allMatch(String::isEmpty);
        listing.add(
                words.say(values.dated() ? "column.date" : "column.day"),
                one -> values.when(one.day())
                        .with(look -> values.dated() ? look.withFormat(words.say("cell.date")) : look));
        goods(listing, words, one -> one.line().material(), CallOff.Row::quantity);
        listing.add(words.say("column.loads"), one -> Values.some(one.loads()));
        listing.add(words.say("column.number"), one -> Values.note(one.line().poNumber()));
        listing.add(words.say("column.status"), one -> Values.centred(words.say("status." + one.firmness())));
        listing.add(
                unused.test(CallOff.Row::change) ? "" : words.say("column.change"), one -> Values.note(one.change()));
        listing.add(words.say("column.id"), one -> Values.centred(one.line().id()));
        listing.add(unused.test(CallOff.Row::work) ? "" : words.say("column.work"), one -> Values.note(one.work()));
        return listing;
    }

    private <T> void goods(
            Listing<T> listing, Phrasebook words, ToIntFunction<T> material, Function<T, BigFraction> quantity) {
        Function<T, Material> goods = one -> site.materials().get(material.applyAsInt(one));
        listing.add(
                words.say("column.material"),
                one -> Values.note(goods.apply(one).name()));
        listing.add(words.say("column.quantity"), one -> Values.quantity(Exact.readable(quantity.apply(one))));
        listing.add(
                words.say("column.unit"), one -> Values.centred(goods.apply(one).unit()));
    }

    private static Look marked(Look look, CallOff.Firmness firmness) {
        return switch (firmness) {
            case ORDERED, TO_CONFIRM -> look;
            case NEW_ORDER -> look.withFill(Palette.PALE_BLUE);
            case TO_CHANGE, CHANGED -> look.withFill(Palette.PALE_YELLOW);
            case OVERDUE, URGENT, WITHDRAWN -> look.withFill(Palette.of(Status.SHORTAGE));
            case FORECAST -> look.withInk(11, false, Palette.REMARK.ink().colour());
        };
    }
}
