package dev.laydown.workbook.input.orders;

import dev.laydown.model.Exact;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.text.Words;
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
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads Received and Status on a row of Placed Orders. */
final class Receipts {
    /** What a status word says, with the ways in which purchase logs spell it. */
    private enum Word {
        OPEN(
                "open|opened|ordered|order placed|placed|on order|confirmed|issued|po issued|raised|sent|approved|accepted|acknowledged|active|live|released|"
                        + "to receive|to receive and bill|purchase order|open order|pending receipt|ready|booked|scheduled|called off|pending|in progress|due|발주|발주 완료|발주됨|주문|주문 완료|확정|승인|진행|진행 중|대기|미결"),
        NOT_COME(
                "late|overdue|past due|delayed|outstanding|awaited|awaiting|awaiting delivery|pending delivery|expected|to come|not received|not yet received|"
                        + "not delivered|not yet delivered|undelivered|not arrived|no show|backorder|backordered|on backorder|in transit|en route|on the way|shipped|"
                        + "dispatched|despatched|in production|미입고|미반입|미납|미도착|지연|입고 지연|납기 지연|입고 대기|입고 예정|납품 예정|배송 중|운송 중|출고|출고 완료|제작 중"),
        PARTLY_COME(
                "partial|part|partly|partially|part load|partial delivery|part delivery|partial receipt|part received|partly received|partially received|"
                        + "received in part|received part|part delivered|partly delivered|partially delivered|delivered in part|short|short delivered|incomplete|partially received and billed|pending billing/partially received|"
                        + "부분 입고|일부 입고|분할 입고|부분 납품|일부 납품|부분 반입|일부 반입"),
        RECEIVED(
                "received|recd|rcvd|recvd|fully received|received in full|all received|goods received|delivered|fully delivered|delivered in full|arrived|"
                        + "to bill|pending billing|fully billed|on site|collected|complete|completed|closed|closed short|done|fulfilled|입고|입고 완료|입고됨|전량 입고|완료|납품 완료|반입|반입 완료|배송 완료|"
                        + "수령|수령 완료|검수 완료|완납|마감|종결"),
        CANCELLED(
                "cancelled|canceled|cancel|cancelled order|order cancelled|order canceled|cxl|cxld|void|voided|withdrawn|deleted|취소|취소됨|취소 완료|발주 취소|주문 취소|철회");

        private final String spellings;

        Word(String spellings) {
            this.spellings = spellings;
        }

        static Optional<Word> of(String text) {
            return Arrays.stream(values())
                    .filter(word -> Arrays.stream(word.spellings.split("\\|"))
                            .map(Receipts::key)
                            .anyMatch(key(text)::equals))
                    .findFirst();
        }
    }

    private static final Set<String> ALL =
            Set.of("yes", "y", "true", "all", "full", "infull", "✓", "✔", "예", "네", "전량");
    private static final Set<String> NOTHING =
            Set.of("no", "n", "false", "nil", "nothing", "none", "notyet", "없음", "아니오", "아니요");

    private final Cells cells;

    Receipts(Cells cells) {
        this.cells = cells;
    }

    /** What is in brackets counts, and so does a question mark: neither "Received (part)" nor "Received?" is "Received". */
    private static String key(String text) {
        return Words.plain(text).replaceAll("[\\s\\p{Punct}&&[^?]]", "");
    }

    /** Whether nothing more is to come of the row, so that it needs no delivery day. */
    static boolean closed(Line line) {
        return Word.of(line.get(Field.STATUS).text())
                .filter(word -> word == Word.RECEIVED || word == Word.CANCELLED)
                .isPresent();
    }

    /** Whether the row says that the order is still open, and not what has come. */
    static boolean leftOpen(Line line, OrderLine order) {
        return order.terms().received().isEmpty()
                && Word.of(line.get(Field.STATUS).text()).equals(Optional.of(Word.OPEN));
    }

    /** The order, with what its row says has come of it. */
    OrderLine read(Line line, Entry status, OrderLine order, String unit) {
        Entry entry = line.inRowUnit(Field.RECEIVED);
        Optional<BigFraction> received = received(entry, order.quantity(), unit);
        Word word = word(status);
        if (word == Word.PARTLY_COME && entry.blank()) {
            cells.findings()
                    .reject(status, "does not say how much has come", "Type that quantity in a column named Received.");
        }
        Function<BigFraction, OrderLine> unlessTyped =
                usual -> order.with(order.terms().withReceived(received.or(() -> Optional.of(usual))));
        return switch (word) {
            case OPEN, PARTLY_COME -> order.with(order.terms().withReceived(received));
            case NOT_COME -> unlessTyped.apply(BigFraction.ZERO);
            case RECEIVED -> unlessTyped.apply(order.quantity()).withStage(Stage.DELIVERED);
            case CANCELLED -> order.with(order.terms().withReceived(received)).withStage(Stage.CANCELLED);
        };
    }

    private Word word(Entry entry) {
        return !cells.findings().readable(entry)
                ? Word.OPEN
                : Word.of(entry.text())
                        .or(() -> cells.findings()
                                .reject(
                                        entry,
                                        "does not say whether the order is still to come",
                                        "Type Open, Received or Cancelled."))
                        .orElse(Word.OPEN);
    }

    /** Logs also tick this column, or put the day of arrival in it. */
    Optional<BigFraction> received(Entry entry, BigFraction ordered, String unit) {
        String key = key(entry.text());
        Optional<Word> word = Word.of(key);
        if (NOTHING.contains(key) || word.equals(Optional.of(Word.NOT_COME))) {
            return Optional.of(BigFraction.ZERO);
        }
        if (ALL.contains(key) || entry.value().isDate() || word.equals(Optional.of(Word.RECEIVED))) {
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
