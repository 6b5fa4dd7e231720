package dev.laydown.workbook.input.orders;

import dev.laydown.model.Exact;
import dev.laydown.model.Question;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.workbook.input.activities.RowRoles;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads what a row of Placed Orders says has come, in whichever of its columns an order log says so. */
final class Receipts {

    private static final Set<String> ALL =
            Set.of("yes", "y", "true", "all", "full", "infull", "✓", "✔", "예", "네", "전량");
    private static final Set<String> NOTHING =
            Set.of("no", "n", "false", "nil", "nothing", "none", "notyet", "없음", "아니오", "아니요");

    private static final Set<String> FAILED = Set.of("rejected", "reject", "failed", "fail", "불합격");
    private static final Set<String> PASSED = Set.of("accepted", "passed", "pass", "ok", "approved", "합격");

    private final Cells cells;

    Receipts(Cells cells) {
        this.cells = cells;
    }

    /** What the row's Status and its flags say. Empty if the user has said to leave such rows out. */
    Optional<OrderWord> word(Line line, Entry status) {
        if (RowRoles.struckOut(line)) {
            return Optional.of(OrderWord.CANCELLED);
        }
        Entry flag = line.get(Field.CLOSED);
        if (flag.text().equalsIgnoreCase("x") || cells.yesNo(flag).orElse(false)) {
            return Optional.of(
                    line.header()
                                    .title(line.header().column(Field.CLOSED).orElseThrow())
                                    .key()
                                    .contains("short")
                            ? OrderWord.CLOSED_SHORT
                            : OrderWord.RECEIVED);
        }
        if (!cells.findings().readable(status)) {
            return Optional.of(OrderWord.OPEN);
        }
        return OrderWord.of(status.text())
                .or(() -> cells.findings()
                        .ask(new Question(
                                status.place(),
                                status.quoted() + " does not say whether the order is still to come.",
                                line.header().sheet(),
                                "Status: " + status.text(),
                                Stream.concat(
                                                Arrays.stream(OrderWord.values())
                                                        .map(OrderWord::label),
                                                Stream.of(Question.IGNORE))
                                        .toList()))
                        .flatMap(OrderWord::of));
    }

    /** The order, with what its row says has come of it. */
    OrderLine read(Line line, OrderWord said, OrderLine order, String unit) {
        BigFraction ordered = order.quantity();
        Optional<BigFraction> outstanding = signed(line.get(Field.OUTSTANDING), unit);
        Optional<BigFraction> received = received(line.get(Field.RECEIVED), ordered, unit)
                .or(() -> share(line).map(ordered::multiply))
                .or(() -> outstanding.map(ordered::subtract))
                .or(() -> Optional.of(ordered)
                        .filter(unused -> !line.get(Field.RECEIVED_ON).blank() && said != OrderWord.PARTLY_COME));
        OrderWord word =
                !said.closes() && outstanding.filter(BigFraction::isZero).isPresent() ? OrderWord.RECEIVED : said;
        if ((word == OrderWord.PARTLY_COME || word == OrderWord.CLOSED_SHORT)
                && received.isEmpty()
                && line.get(Field.RECEIVED).blank()) {
            cells.findings()
                    .reject(
                            line.get(line.get(Field.STATUS).blank() ? Field.CLOSED : Field.STATUS),
                            "does not say how much has come",
                            "Type that quantity in a column named Received.");
        }
        Function<BigFraction, OrderLine> unlessTyped =
                usual -> order.with(order.terms().withReceived(received.or(() -> Optional.of(usual))));
        return lessRejected(
                line.get(Field.REJECTED),
                unit,
                switch (word) {
                    case OPEN, PARTLY_COME -> order.with(order.terms().withReceived(received));
                    case NOT_COME -> unlessTyped.apply(BigFraction.ZERO);
                    case RECEIVED, CLOSED_SHORT -> unlessTyped.apply(ordered).withStage(Stage.DELIVERED);
                    case CANCELLED ->
                        order.with(order.terms().withReceived(received)).withStage(Stage.CANCELLED);
                });
    }

    private Optional<BigFraction> share(Line line) {
        Entry share = line.get(Field.SHARE_RECEIVED);
        return share.value().number() > 0
                        && share.value().number() <= 1
                        && !share.value().format().contains("%")
                ? cells.findings()
                        .reject(
                                share,
                                "could be a fraction or a percentage",
                                "Format the column as Percentage, or type it as 60 %.")
                : cells.read(line, Field.SHARE_RECEIVED).findNumber();
    }

    /** Rejected goods are among those received. They have gone back, and nobody owes them. */
    private OrderLine lessRejected(Entry entry, String unit, OrderLine order) {
        String key = OrderWord.key(entry.text());
        BigFraction came = order.terms().received().orElse(order.quantity());
        BigFraction rejected = PASSED.contains(key)
                ? BigFraction.ZERO
                : FAILED.contains(key) ? came : received(entry, came, unit).orElse(BigFraction.ZERO);
        if (rejected.isZero()) {
            return order;
        }
        if (Exact.less(came, rejected) || came.add(rejected).equals(order.quantity())) {
            cells.findings()
                    .reject(
                            entry,
                            "may not be counted in what was received",
                            "Under Received, type all that came, with the goods that were rejected.");
        }
        Terms kept = order.terms().withReceived(Optional.of(came.subtract(rejected)));
        return Exact.less(rejected, order.quantity())
                ? order.with(kept.withQuantity(order.quantity().subtract(rejected)))
                : order.with(kept).withStage(Stage.CANCELLED);
    }

    /** Logs also tick this column, or put the day of arrival in it. */
    Optional<BigFraction> received(Entry entry, BigFraction ordered, String unit) {
        String key = OrderWord.key(entry.text());
        Optional<OrderWord> word = OrderWord.of(key);
        if (NOTHING.contains(key) || word.equals(Optional.of(OrderWord.NOT_COME))) {
            return Optional.of(BigFraction.ZERO);
        }
        if (ALL.contains(key) || entry.value().isDate() || word.equals(Optional.of(OrderWord.RECEIVED))) {
            return Optional.of(ordered);
        }
        if (entry.text().endsWith("%")) {
            return cells.numbers().share(entry, 1).map(ordered::multiply);
        }
        Optional<BigFraction> received =
                signed(entry, unit).map(amount -> amount.abs().multiply(ordered.signum() < 0 ? -1 : 1));
        if (signed(entry, unit)
                .filter(amount -> amount.signum() < 0 && ordered.signum() > 0)
                .isPresent()) {
            return cells.findings()
                    .reject(
                            entry,
                            "is negative",
                            "Type 0 or more. Give returned goods a row of their own, with a negative Quantity.");
        }
        if (received.filter(amount ->
                        Exact.less(ordered.abs().multiply(3), amount.abs().multiply(2)))
                .isPresent()) {
            return cells.findings()
                    .reject(
                            entry,
                            "is half as much again as was ordered, or more",
                            "Mend it. If that much came, raise the Quantity to it.");
        }
        received.filter(amount -> Exact.less(ordered.abs(), amount.abs()))
                .ifPresent(unused -> cells.findings()
                        .warn(
                                entry.place(),
                                entry.quoted() + " is more than was ordered, and was used.",
                                "Mend it if it is mistyped."));
        return received;
    }

    /** Goods that go back are negative. */
    Optional<BigFraction> signed(Entry entry, String unit) {
        Numbers numbers = cells.numbers();
        return numbers.measure(entry, false)
                .flatMap(measure -> measure.number().signum() >= 0
                        ? numbers.quantity(entry, unit)
                        : numbers.quantity(
                                        entry.part(measure.number()
                                                        .negate()
                                                        .setScale(6, RoundingMode.HALF_UP)
                                                        .toPlainString()
                                                + " " + measure.unit()),
                                        unit)
                                .map(BigFraction::negate));
    }
}
