package dev.laydown.workbook.input.orders;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Named;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the Status of an order says, with the ways in which purchase logs spell it. */
enum OrderWord implements Named {
    OPEN(
            "Open|opened|ordered|order placed|placed|on order|confirmed|issued|po issued|raised|sent|approved|accepted|acknowledged|active|live|released|"
                    + "to receive|to receive and bill|purchase order|open order|pending receipt|ready|booked|scheduled|called off|pending|in progress|due|발주|발주 완료|발주됨|주문|주문 완료|확정|승인|진행|진행 중|대기|미결"),
    NOT_COME(
            "Not received|late|overdue|past due|delayed|outstanding|awaited|awaiting|awaiting delivery|pending delivery|expected|to come|not yet received|"
                    + "not delivered|not yet delivered|undelivered|not arrived|no show|backorder|backordered|on backorder|in transit|en route|on the way|shipped|"
                    + "dispatched|despatched|in production|미입고|미반입|미납|미도착|지연|입고 지연|납기 지연|입고 대기|입고 예정|납품 예정|배송 중|운송 중|출고|출고 완료|제작 중"),
    PARTLY_COME(
            "Part received|partial|part|partly|partially|part load|partial delivery|part delivery|partial receipt|partly received|partially received|"
                    + "received in part|received part|part delivered|partly delivered|partially delivered|delivered in part|short|short delivered|incomplete|partially received and billed|pending billing/partially received|"
                    + "부분 입고|일부 입고|분할 입고|부분 납품|일부 납품|부분 반입|일부 반입"),
    RECEIVED(
            "Received|recd|rcvd|recvd|fully received|received in full|all received|goods received|delivered|fully delivered|delivered in full|arrived|"
                    + "to bill|pending billing|fully billed|on site|collected|complete|completed|closed|done|fulfilled|입고|입고 완료|입고됨|전량 입고|완료|납품 완료|반입|반입 완료|배송 완료|"
                    + "수령|수령 완료|검수 완료|완납|마감|종결"),
    CLOSED_SHORT("Closed short|short closed|short close|force closed|balance cancelled|강제 마감|잔량 마감|잔량 취소"),
    CANCELLED(
            "Cancelled|canceled|cancel|cancelled order|order cancelled|order canceled|cxl|cxld|void|voided|withdrawn|deleted|취소|취소됨|취소 완료|발주 취소|주문 취소|철회");

    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Punct}&&[^?]]");
    private static final Map<String, OrderWord> ALL = Named.byKey(values());

    private final String names;

    OrderWord(String names) {
        this.names = names;
    }

    static Optional<OrderWord> of(String text) {
        return Optional.ofNullable(ALL.get(key(text)));
    }

    /** What is in brackets counts, and so does a question mark: neither "Received (part)" nor "Received?" is "Received". */
    static String key(String text) {
        return PUNCTUATION.matcher(Words.plain(text)).replaceAll("");
    }

    /** Whether nothing more is to come. */
    boolean closes() {
        return this == RECEIVED || this == CLOSED_SHORT || this == CANCELLED;
    }

    @Override
    public String names() {
        return names;
    }
}
