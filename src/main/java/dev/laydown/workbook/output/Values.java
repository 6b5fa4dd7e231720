package dev.laydown.workbook.output;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.Quote;
import dev.laydown.model.Status;
import dev.laydown.model.Truck;
import dev.laydown.model.WorkCalendar;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.DateUtil;

/** Turns a plan's days, quantities and money into cells, in the project's calendar and currency. */
final class Values {
    static final String DATE = "ddd d mmm yyyy";

    private static final Look WHOLE = Palette.BODY.withFormat("0");
    private static final Look DAY = Palette.BODY.withFormat(DATE).with(Look.Layout.RIGHT);
    private static final List<Look> DECIMALS = IntStream.rangeClosed(0, 6)
            .mapToObj(places -> Palette.BODY.withFormat(places == 0 ? "#,##0" : "#,##0." + "0".repeat(places)))
            .toList();

    private final Optional<WorkCalendar> calendar;
    private final boolean from1904;
    private final Look money;
    private final Map<Integer, Cell> dates = new HashMap<>();

    Values(Labels labels, Optional<WorkCalendar> calendar, List<Material> materials, boolean from1904) {
        this.calendar = calendar;
        this.from1904 = from1904;

        boolean cents = materials.stream()
                .flatMap(m -> Stream.of(
                                m.sizes().trucks().stream().map(Truck::cost),
                                Stream.of(m.holdingCost()),
                                m.sourcing().unitPrice().stream(),
                                m.sourcing().quotes().stream().map(Quote::price))
                        .flatMap(Function.identity()))
                .anyMatch(amount -> Exact.decimal(amount).scale() > 0);
        String digits = cents ? "#,##0.00" : "#,##0";
        String sign = labels.currency().replaceAll("[^\\p{L}\\p{Sc}. ]", "");
        sign = sign.substring(0, Math.min(20, sign.length()));
        money = Palette.BODY.withFormat(
                sign.isEmpty()
                        ? digits
                        : labels.currencyLeads() ? "\"" + sign + "\"" + digits : digits + "\" " + sign + "\"");
    }

    boolean dated() {
        return calendar.isPresent();
    }

    static Cell text(String text) {
        return Cell.of(text, Palette.BODY);
    }

    /** Its row grows to hold it. */
    static Cell wrapped(String text) {
        return Cell.of(text, Palette.BODY.with(Look.Layout.WRAPPED));
    }

    /** An ID that was typed as a number is one here too, so that the user's lookups find it. */
    static Cell id(String id, Set<String> numberedIds) {
        return numberedIds.contains(id) ? Cell.of(new BigDecimal(id), Palette.BODY.with(Look.Layout.LEFT)) : text(id);
    }

    /** Set off from a number to its left. */
    static Cell note(String text) {
        return Cell.of(text, Palette.BODY.with(Look.Layout.INDENTED));
    }

    static Cell centred(String text) {
        return Cell.of(text, Palette.BODY.with(Look.Layout.CENTRED));
    }

    static Cell whole(long number) {
        return Cell.of(BigDecimal.valueOf(number), WHOLE);
    }

    /** Blank for 0. */
    static Cell some(long number) {
        return number == 0 ? text("") : whole(number);
    }

    /** The cell holds six decimals and shows at most three, or all of a tiny quantity's. */
    static Cell quantity(BigFraction quantity) {
        BigDecimal number = Exact.decimal(quantity);
        boolean tiny = Math.abs(number.doubleValue()) < 0.01;
        return Cell.of(number, DECIMALS.get(number.scale() <= 3 || tiny ? number.scale() : 2));
    }

    /** Blank for what is no number, such as the cost of a plan that no truck can carry. */
    static Cell decimal(double number, String format) {
        if (!Double.isFinite(number)) {
            return Cell.of("", Palette.BODY.withFormat(format));
        }
        return Cell.of(BigDecimal.valueOf(number).setScale(6, RoundingMode.HALF_UP), Palette.BODY.withFormat(format));
    }

    Cell money(BigFraction amount) {
        return Cell.of(Exact.decimal(amount), money);
    }

    Cell money(double amount) {
        return decimal(amount, money.format());
    }

    /** Blank without a calendar. */
    Cell date(int day) {
        return dates.computeIfAbsent(
                day, unused -> calendar.map(known -> date(known.date(day))).orElse(text("")));
    }

    Cell date(LocalDate date) {
        return Cell.of(BigDecimal.valueOf((long) DateUtil.getExcelDate(date, from1904)), DAY);
    }

    /** For a list of the coming days, where a year would only take room. */
    Cell near(CalendarDay day) {
        return when(day).with(look -> day.date().isPresent() ? look.withFormat("ddd d mmm") : look);
    }

    /** Its own date where it has one, and else its number. */
    Cell when(CalendarDay day) {
        return day.date().map(this::date).orElse(whole(day.number()));
    }

    /** The date where there is a calendar, and else the day number. */
    Cell when(int day) {
        return dated() ? date(day) : whole(day);
    }

    Cell time(LocalDateTime time) {
        return decimal(DateUtil.getExcelDate(time, from1904), "d mmm yyyy hh:mm");
    }

    static Cell status(Status status) {
        return centred(status.toString()).with(look -> look.withFill(Palette.of(status)));
    }
}
