package dev.laydown.workbook.output;

import dev.laydown.model.Material;
import dev.laydown.model.Note;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** This Week: the actions, most urgent first, and under them what to read before ordering. It fits a small screen and one page. */
final class ThisWeekPage {
    /** By column, in characters. Together they fit a page on its side. */
    private static final int[] WIDTHS = {8, 12, 20, 13, 8, 16, 9, 7, 11, 11, 33};

    private static final int MOST_NOTES = 6;
    private static final Cell NONE = Values.text("");

    private final Page page;
    private final Plan plan;
    private final Values values;
    private final ActionWords words;
    private final int last = WIDTHS.length - 1;
    private int row;

    private ThisWeekPage(Page page, Plan plan, Values values) {
        this.page = page;
        this.plan = plan;
        this.values = values;
        words = new ActionWords(plan);
    }

    static void write(Page page, Plan plan, Values values, List<Note> warnings) {
        ThisWeekPage week = new ThisWeekPage(page, plan, values);
        Listing<ActionWords.Row> listing = week.listing();
        page.table(listing, 0);
        page.height(Page.HEADER_ROW, 22);
        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(column, WIDTHS[column]));
        week.row = Page.HEADER_ROW + 1 + listing.size();
        week.headline(warnings.size());
        week.notes("Also", PlanWords.actions(plan));
        week.notes(
                "Read before you order", warnings.stream().map(Note::toString).toList());
        week.typing();
    }

    private void headline(int warnings) {
        Site site = plan.site();
        String fill = plan.status() != Status.OK
                ? Palette.of(plan.status())
                : plan.followUps().isEmpty() && warnings == 0 ? Palette.of(Status.OK) : Palette.PALE_YELLOW;
        String asAt = site.statusDate().stream()
                .mapToObj(day -> " As at the close of " + site.day(day) + ".")
                .findFirst()
                .orElse("");
        page.height(Page.HEADER_ROW - 1, 26);
        page.span(
                Page.HEADER_ROW - 1,
                0,
                last,
                Cell.of(
                        PlanWords.next(plan) + " " + PlanWords.standing(plan) + asAt,
                        Look.PLAIN.withInk(11, true, Palette.NAVY).withFill(fill)));
    }

    private Listing<ActionWords.Row> listing() {
        Listing<ActionWords.Row> listing = new Listing<>(words.rows(), values);
        Function<ActionWords.Row, Material> material =
                one -> plan.site().materials().get(one.item().line().material());
        listing.add(
                "Action",
                one -> Values.text(ActionWords.verb(one.action().kind()))
                        .with(look -> look.withInk(11, one.first(), "000000")
                                .withFill(Palette.of(one.action().kind()))));
        listing.add(
                values.dated() ? "By" : "By day",
                ofAction(action -> words.by(action)
                        .map(values::near)
                        .orElse(Values.text("Now").with(look -> look.with(Look.Layout.RIGHT)))));
        listing.add(
                "Supplier",
                one -> one.first() ? Values.note(material.apply(one).sourcing().supplier()) : NONE);
        listing.add(
                Field.PO_NUMBER.label(), one -> Values.wrapped(one.item().line().poNumber()));
        listing.add(Field.ORDER_ID.label(), one -> Values.text(one.item().line().id()));
        listing.add(
                Field.MATERIAL.label(),
                one -> Values.wrapped(material.apply(one).name()));
        listing.add(Field.QUANTITY.label(), one -> Values.quantity(one.item().quantity()));
        listing.add("Unit", one -> Values.centred(material.apply(one).unit()));
        listing.add(
                "Was due",
                ofAction(action -> ActionWords.from(action).map(values::near).orElse(NONE)));
        listing.add("To come", ofAction(action -> action.to().map(values::near).orElse(NONE)));
        listing.add("Why", ofAction(action -> Values.note(words.why(action))));
        return listing;
    }

    /** A truck's later lines add only their goods. */
    private static Function<ActionWords.Row, Cell> ofAction(Function<Action, Cell> cell) {
        return one -> one.first() ? cell.apply(one.action()) : NONE;
    }

    private void notes(String heading, List<String> notes) {
        if (!notes.isEmpty()) {
            page.height(row++, 8);
            page.span(row++, 0, last, Cell.of(heading, Palette.SECTION));
            notes.stream().limit(MOST_NOTES).forEach(note -> page.span(row++, 0, last, Cell.of(note, Look.PLAIN)));
            if (notes.size() > MOST_NOTES) {
                page.span(
                        row++,
                        0,
                        last,
                        Cell.of("Plan Summary has " + (notes.size() - MOST_NOTES) + " more.", Palette.REMARK));
            }
        }
    }

    private void typing() {
        page.height(row++, 8);
        plan.actions().stream()
                .map(Action::kind)
                .distinct()
                .sorted()
                .forEach(kind -> page.span(
                        row++,
                        0,
                        last,
                        Cell.of(ActionWords.verb(kind) + ": " + ActionWords.typing(kind), Palette.REMARK)));
    }
}
