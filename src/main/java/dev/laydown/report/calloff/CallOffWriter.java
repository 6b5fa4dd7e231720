package dev.laydown.report.calloff;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.advice.CashFlow;
import dev.laydown.text.Phrasebook;
import dev.laydown.weekly.Changes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Words one supplier's call-off: each delivery as the buyer wants it, once the week's actions are done. */
final class CallOffWriter {
    private static final int DAYS_AHEAD = 28;
    private static final int MOST_POURS = 2;

    private final WeekList week;
    private final WeekList.Seller seller;
    private final Site site;
    private final Phrasebook words;
    private final List<Action> actions;
    private final Map<OrderLine.Key, Changes.OrderChange> changes = new HashMap<>();
    private final List<CallOff.Row> rows = new ArrayList<>();

    CallOffWriter(WeekList week, WeekList.Seller seller) {
        this.week = week;
        this.seller = seller;
        site = week.site();
        words = new Phrasebook(site.labels().supplier(seller.supplier()).language());
        actions = week.actions().stream().filter(action -> isOwn(action.head())).toList();
        week.changes().forEach(change -> changes.put(change.line().key(), change));
    }

    private boolean isOwn(OrderLine line) {
        return week.seller(line).equals(seller);
    }

    CallOff write() {
        week.lines().stream()
                .filter(line -> line.stage().coming() && isOwn(line))
                .forEach(this::add);
        actions.stream()
                .filter(action -> action.kind() == Action.Kind.EXPEDITE)
                .forEach(action -> action.items()
                        .forEach(item -> add(
                                item.line(), action.to().orElseThrow(), item.quantity(), CallOff.Firmness.URGENT, "")));
        week.withdrawn()
                .filter(this::isOwn)
                .forEach(line -> add(
                        line,
                        line.terms().due(),
                        line.toCome(),
                        CallOff.Firmness.WITHDRAWN,
                        words.say("change.cancelled")));
        rows.sort(Comparator.comparingInt((CallOff.Row row) -> row.day().number())
                .thenComparing(row -> row.line().id()));
        int today = site.statusDay();
        int last = site.calendar()
                .map(calendar -> calendar.dayOnOrAfter(calendar.date(today).plusDays(DAYS_AHEAD + 1)) - 1)
                .orElse(today + CashFlow.DAYS_WITHOUT_DATES);
        Predicate<CallOff.Row> later =
                row -> row.firmness() == CallOff.Firmness.FORECAST && row.day().number() > last;
        // A truck is one load, however many lines it has.
        Set<List<?>> trucks = new HashSet<>();
        return new CallOff(
                seller.supplier().isEmpty() ? words.say("unnamed", seller.goods()) : seller.supplier(),
                words,
                facts(),
                actions.stream()
                        .filter(action -> action.kind() != Action.Kind.PLACE)
                        .map(this::request)
                        .toList(),
                rows.stream()
                        .filter(later.negate())
                        .map(row -> trucks.add(List.of(row.line().id(), row.day()))
                                ? row
                                : new CallOff.Row(
                                        row.line(),
                                        row.day(),
                                        row.quantity(),
                                        0,
                                        row.firmness(),
                                        row.change(),
                                        row.work()))
                        .toList(),
                totals(rows.stream().filter(later).toList()));
    }

    private List<CallOff.Fact> facts() {
        Labels labels = site.labels();
        String asAt = site.statusDate().stream()
                .mapToObj(day -> date("date.full", site.calendarDay(day)))
                .findFirst()
                .orElse(words.date("date.full", week.made()));
        return Stream.of(
                        new CallOff.Fact(words.say("project"), labels.project()),
                        new CallOff.Fact(words.say("address"), labels.address()),
                        new CallOff.Fact(words.say("contact"), labels.contact()),
                        new CallOff.Fact(words.say("asAt"), asAt))
                .filter(fact -> !fact.text().isEmpty())
                .toList();
    }

    private List<CallOff.Total> totals(List<CallOff.Row> later) {
        Map<String, Map<Integer, BigFraction>> months = new LinkedHashMap<>();
        for (CallOff.Row row : later) {
            int first = CashFlow.firstDay(site, row.day().number());
            String month = row.day()
                    .date()
                    .map(date -> words.date("date.month", date))
                    .orElseGet(() -> words.say(
                            "days", String.valueOf(first), String.valueOf(first + CashFlow.DAYS_WITHOUT_DATES - 1)));
            months.computeIfAbsent(month, unused -> new TreeMap<>())
                    .merge(row.line().material(), row.quantity(), BigFraction::add);
        }
        List<CallOff.Total> totals = new ArrayList<>();
        months.forEach(
                (month, goods) -> goods.forEach((m, quantity) -> totals.add(new CallOff.Total(month, m, quantity))));
        return totals;
    }

    /** A row for each part in which the line is wanted. What is expedited has a row of its own. */
    private void add(OrderLine line) {
        List<Action> own =
                actions.stream().filter(action -> action.concerns(line)).toList();
        Predicate<Action.Kind> asked = kind -> own.stream().anyMatch(action -> action.kind() == kind);
        boolean agreed = week.agreed().containsAll(own);
        BigFraction sooner = Exact.sum(own.stream()
                .filter(action -> action.kind() == Action.Kind.EXPEDITE)
                .flatMap(action -> action.items().stream())
                .filter(item -> item.line().key().equals(line.key()))
                .map(Action.Item::quantity)
                .toList());
        if (asked.test(Action.Kind.CANCEL)) {
            add(line, line.terms().due(), line.toCome(), CallOff.Firmness.WITHDRAWN, "");
        }
        for (Intent.Part part : line.planning().intent().asked()) {
            CalendarDay day = part.day() == line.due() && !asked.test(Action.Kind.MOVE)
                    ? line.terms().due()
                    : site.calendarDay(part.day());
            BigFraction quantity = part.quantity().subtract(sooner);
            if (line.stage().toPlace()) {
                add(
                        line,
                        day,
                        quantity,
                        asked.test(Action.Kind.PLACE) ? CallOff.Firmness.NEW_ORDER : CallOff.Firmness.FORECAST,
                        sinceLastWeek(line));
            } else if (own.isEmpty()) {
                add(
                        line,
                        day,
                        quantity,
                        line.stage().assumed() ? CallOff.Firmness.TO_CONFIRM : CallOff.Firmness.ORDERED,
                        sinceLastWeek(line));
            } else if (asked.test(Action.Kind.CHASE) && own.size() == 1) {
                add(
                        line,
                        day,
                        quantity,
                        CallOff.Firmness.OVERDUE,
                        line.arrived().isZero()
                                ? was(line, day, quantity)
                                : words.say("change.part", amount(line, line.arrived())));
            } else {
                add(
                        line,
                        day,
                        quantity,
                        agreed ? CallOff.Firmness.CHANGED : CallOff.Firmness.TO_CHANGE,
                        was(line, day, quantity));
            }
        }
    }

    private void add(OrderLine line, CalendarDay day, BigFraction quantity, CallOff.Firmness firmness, String change) {
        Material material = site.materials().get(line.material());
        String work = firmness == CallOff.Firmness.WITHDRAWN
                ? ""
                : line.planning().pours().stream()
                        .map(pour -> site.activities().get(pour.activity()))
                        .map(activity -> activity.name().isEmpty() ? activity.id() : activity.name())
                        .distinct()
                        .limit(MOST_POURS)
                        .collect(Collectors.joining(", "));
        if (!quantity.isZero()) {
            int loads = quantity.equals(line.quantity()) ? line.planning().loads() : material.loadsOfPlaced(quantity);
            rows.add(new CallOff.Row(
                    line, day, quantity, firmness == CallOff.Firmness.WITHDRAWN ? 0 : loads, firmness, change, work));
        }
    }

    /** What another supplier was told is none of this one's business. */
    private String sinceLastWeek(OrderLine line) {
        Optional<Changes.OrderChange> change = Optional.ofNullable(changes.get(line.key()));
        return change.isEmpty()
                ? ""
                : change.get()
                        .was()
                        .filter(was -> change.get().kind() != Changes.Kind.NEW)
                        .map(was -> isOwn(was) ? was(was, line.terms().due(), line.toCome()) : "")
                        .orElse(words.say("change.added"));
    }

    /** "Was 6 t for Wed 14 Apr", with only what differs from now. */
    private String was(OrderLine line, CalendarDay day, BigFraction quantity) {
        boolean resized = !line.toCome().equals(quantity);
        boolean moved = !line.terms().due().sameAs(day);
        return !resized && !moved
                ? ""
                : words.say(
                        !moved ? "change.quantity" : resized ? "change.both" : "change.day",
                        amount(line, line.toCome()),
                        date("date.near", line.terms().due()));
    }

    private String request(Action action) {
        OrderLine head = action.head();
        String variant =
                head.id().isEmpty() ? ".new" : action.kind() == Action.Kind.CANCEL && !action.whole() ? ".part" : "";
        return words.say(
                (week.agreed().contains(action) ? "agreed." : "ask.") + action.kind() + variant,
                head.name(),
                action.items().stream()
                        .map(item -> words.say(
                                "goods",
                                amount(item.line(), item.quantity()),
                                site.materials().get(item.line().material()).name()))
                        .collect(Collectors.joining(", ")),
                date("date.near", head.terms().due()),
                action.to().map(day -> date("date.near", day)).orElse(""));
    }

    private String amount(OrderLine line, BigFraction quantity) {
        return site.materials().get(line.material()).amount(quantity);
    }

    private String date(String pattern, CalendarDay day) {
        return day.date()
                .map(date -> words.date(pattern, date))
                .orElseGet(() -> words.say("day", String.valueOf(day.number())));
    }
}
