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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** This Week: the actions, most urgent first, and under them what to read before ordering. It fits a small screen and one page. */
final class ThisWeekPage {
    /** By column, in characters. Together they fit a page on its side. */
    private static final int[] WIDTHS = {9, 11, 16, 11, 8, 15, 9, 7, 11, 11, 30, 11};

    private static final int GOODS_COLUMN = 4;
    private static final int MOST_NOTES = 6;
    private static final Cell NONE = Values.text("");

    private final Page page;
    private final Plan plan;
    private final Values values;
    private final ActionWords words;
    private final int last = WIDTHS.length - 1;
    private int row = Page.HEADER_ROW + 1;

    private ThisWeekPage(Page page, Plan plan, Values values) {
        this.page = page;
        this.plan = plan;
        this.values = values;
        words = new ActionWords(plan);
    }

    static void write(Page page, Plan plan, Values values, List<Note> warnings) {
        ThisWeekPage week = new ThisWeekPage(page, plan, values);

        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(column, WIDTHS[column]));
        page.header(Stream.of(
                        Field.ACTION.label(),
                        values.dated() ? "By" : "By day",
                        "Supplier",
                        Field.PO_NUMBER.label(),
                        Field.ORDER_ID.label(),
                        Field.MATERIAL.label(),
                        Field.QUANTITY.label(),
                        "Unit",
                        "Was due",
                        Field.TO_COME.label(),
                        "Why",
                        Field.DONE.label())
                .map(name -> Cell.of(name, Palette.HEADER))
                .toList());
        // All that is asked about one truck stands together, where the most urgent of it does.
        plan.actions().stream()
                .collect(Collectors.groupingBy(
                        action -> action.head().id().isEmpty()
                                ? action
                                : action.head().id(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(truck -> truck.forEach(week::block));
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

    /** A row for each of its goods, and one cell down them all for the rest. */
    private void block(Action action) {
        int first = row;
        for (Action.Item item : action.items()) {
            Material material = plan.site().materials().get(item.line().material());
            boolean ends = row - first == action.items().size() - 1;
            page.line(
                    row++,
                    GOODS_COLUMN,
                    Stream.of(
                                    Values.text(item.line().id()),
                                    Values.wrapped(material.name()),
                                    Values.quantity(item.quantity()),
                                    Values.centred(material.unit()))
                            .map(cell -> cell.with(look -> look.withLine(ends ? Palette.GREY : "", false)))
                            .toList());
        }
        List<Cell> left = List.of(
                Values.text(ActionWords.verb(action.kind()))
                        .with(look -> look.withInk(11, true, "000000").withFill(Palette.of(action.kind()))),
                words.by(action)
                        .map(values::near)
                        .orElse(Values.text("Now").with(look -> look.with(Look.Layout.RIGHT))),
                Values.note(action.head().supplier()),
                Values.wrapped(action.head().poNumber()));
        List<Cell> right = List.of(
                ActionWords.from(action).map(values::near).orElse(NONE),
                action.to().map(values::near).orElse(NONE),
                Values.note(words.why(action)),
                NONE.with(look -> look.withFill(Palette.PALE_YELLOW)
                        .withFormat(action.kind() == Action.Kind.PLACE ? "@" : look.format())));
        for (int k = 0; k < left.size(); k++) {
            page.spanDown(first, row - 1, k, left.get(k).with(look -> look.withLine(Palette.GREY, false)));
            page.spanDown(
                    first,
                    row - 1,
                    WIDTHS.length - right.size() + k,
                    right.get(k).with(look -> look.withLine(Palette.GREY, false)));
        }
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
