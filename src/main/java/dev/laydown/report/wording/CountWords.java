package dev.laydown.report.wording;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.model.Places;
import dev.laydown.weekly.progress.StockCount;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One material's stock count, in sentences. */
final class CountWords {
    private static final String RECOUNT =
            "Type today's count. If it is the same number, type the status date under Counted on.";

    private final Today today;
    private final StockCount count;
    private final Material material;
    private final Place cell;

    CountWords(Today today, StockCount count) {
        this.today = today;
        this.count = count;
        material = today.site().materials().get(count.material());
        cell = today.places().of(Places.Topic.STOCK_ON_HAND, count.material());
    }

    private boolean assumed() {
        return count.rolled() && today.site().rules().assumeProgress();
    }

    Stream<Note> assumptions() {
        return Stream.of(count)
                .filter(unused -> assumed())
                .map(
                        unused -> new Note(
                                cell,
                                "The stock of " + material.name() + " is assumed to be "
                                        + material.amount(count.stock())
                                        + (count.typed().isEmpty()
                                                ? ", by the last plan."
                                                : ", rolled forward from an earlier count."),
                                "Type today's count to overrule that. If it is the same number, type the status date under Counted on."));
    }

    Stream<Note> warnings() {
        List<Note> notes = new ArrayList<>();
        if (count.source() == StockCount.Source.TYPED_WITH_OLD_DATE) {
            notes.add(new Note(
                    cell,
                    "Stock on hand of " + material.name()
                            + " is new, but Counted on is still an earlier date. It was taken as today's count.",
                    "Type the day of this count under Counted on, or clear that cell."));
        }
        if (count.source() == StockCount.Source.FROM_RECEIPTS) {
            notes.add(new Note(
                    cell,
                    "Stock on hand of " + material.name() + " is blank, so it was taken as "
                            + material.amount(count.stock())
                            + ": what has been received, less what work has used.",
                    "Type today's count."));
        } else if (count.rolled() && !assumed() && count.overruled()) {
            notes.add(new Note(cell, rolled(), RECOUNT));
        } else if (!count.rolled() && !count.doubted().isEmpty()) {
            notes.add(doubt());
        }
        return notes.stream();
    }

    private String rolled() {
        return "Stock on hand of " + material.name()
                + (count.typed().isEmpty()
                        ? " is blank"
                        : " is left over from " + today.site().day(count.countedOn()))
                + ", so it was rolled forward to " + material.amount(count.stock())
                + ", with what has come and been used since."
                + (count.doubted().stream().anyMatch(line -> !line.stage().coming())
                        ? " That takes " + new OrderWords(today).names(count.doubted()) + " to have come."
                        : "");
    }

    private Note doubt() {
        BigFraction expected = count.expected().orElseThrow();
        boolean lacking = Exact.less(count.stock(), expected);
        String orders = new OrderWords(today).names(count.doubted());
        boolean listed = count.doubted().stream().noneMatch(line -> line.stage().assumed());
        return new Note(
                cell,
                "Stock on hand of " + material.name() + " is "
                        + material.amount(expected.subtract(count.stock()).abs()) + (lacking ? " short of" : " over")
                        + " the " + material.amount(expected) + " expected. Has "
                        + (count.doubted().size() > 1 ? "each of " : "") + orders
                        + (lacking
                                ? " really come? This plan does not wait for it."
                                : " come already? This plan still expects it."),
                listed
                        ? "On the Order Table or Placed Orders, type what has come of it under Received"
                                + (lacking ? " (0 for nothing)" : "") + ", and run again"
                                + (lacking ? " before you order." : ".")
                        : "On the Order Table, type its PO number and its real date, or 0 as its quantity, and run again.");
    }
}
