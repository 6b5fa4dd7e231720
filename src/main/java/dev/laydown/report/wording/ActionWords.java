package dev.laydown.report.wording;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Pour;
import dev.laydown.model.orders.Stage;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.supply.Coverage;
import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The week's actions in words, for the buyer. The call-offs word them for the supplier. */
public final class ActionWords {
    private static final int MOST_NAMED = 2;

    private final Plan plan;
    private final Site site;
    private final Phrases say;
    private final Map<Integer, List<Integer>> users = new HashMap<>();

    public ActionWords(Plan plan) {
        this.plan = plan;
        site = plan.site();
        say = new Phrases(site);
        for (int i = 0; i < site.activities().size(); i++) {
            for (Usage usage : site.activities().get(i).usages()) {
                users.computeIfAbsent(usage.material(), unused -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    public static String verb(Action.Kind kind) {
        return switch (kind) {
            case PLACE -> "Place";
            case CHASE -> "Chase";
            case EXPEDITE -> "Expedite";
            case MOVE -> "Move";
            case SPLIT -> "Split";
            case CUT -> "Cut";
            case CANCEL -> "Cancel";
        };
    }

    /** "3 orders to place and 1 to move", or empty. */
    static String tally(List<Action> actions) {
        Map<Action.Kind, Long> counts =
                actions.stream().collect(Collectors.groupingBy(Action::kind, TreeMap::new, Collectors.counting()));
        List<String> parts = new ArrayList<>();
        counts.forEach((kind, count) -> parts.add((parts.isEmpty() ? English.count(count, "order") : count) + " to "
                + verb(kind).toLowerCase(Locale.ROOT)));
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** The last day on which to act. Empty when that is now, as no day that has passed is named. */
    public Optional<CalendarDay> by(Action action) {
        return action.kind() == Action.Kind.PLACE
                ? Optional.of(action.head().planning().ordered())
                        .filter(day -> day.number() > site.statusDate().orElse(Integer.MIN_VALUE))
                : Optional.of(action.by()).filter(day -> day > site.statusDay()).map(site::calendarDay);
    }

    /** The day that was agreed. A new order has none. */
    public static Optional<CalendarDay> from(Action action) {
        return Optional.of(action.head().terms().due())
                .filter(unused -> action.kind() != Action.Kind.PLACE
                        && !action.head().id().isEmpty());
    }

    public static String day(CalendarDay day) {
        return Phrases.near(day);
    }

    /** The work that a line serves: its pours, or what first needs it. */
    public String work(OrderLine line) {
        List<Integer> poured =
                line.planning().pours().stream().map(Pour::activity).distinct().toList();
        return names(
                !poured.isEmpty()
                        ? poured
                        : plan.pegging().firstUse(line).stream()
                                .boxed()
                                .flatMap(day -> usersOn(line.material(), day))
                                .toList());
    }

    private Stream<Integer> usersOn(int material, int day) {
        return users.getOrDefault(material, List.of()).stream()
                .filter(i -> plan.slots().get(i).worksOn(day));
    }

    private String names(List<Integer> activities) {
        return English.some(
                activities.stream()
                        .map(site.activities()::get)
                        .map(activity -> activity.name().isEmpty() ? activity.id() : activity.name())
                        .toList(),
                MOST_NAMED);
    }

    /** A short reason. */
    public String why(Action action) {
        OrderLine head = action.head();
        Material material = say.material(head.material());
        String needed =
                action.neededFrom().stream().mapToObj(say::near).findFirst().orElse("");
        String reason = switch (action.reason()) {
            case ORDER_DAY_COMES -> purpose(action, needed);
            case OVERDUE ->
                "Overdue." + (needed.isEmpty() ? "" : " Without it, work waits from the morning of " + needed + ".");
            case RUNS_SHORT ->
                "Work runs short on " + needed + ", sooner than the Lead time allows. "
                        + (head.id().isEmpty()
                                ? "Ask for an urgent delivery."
                                : "Ask for this much of the order sooner.");
            case POUR_MOVED ->
                (head.stage() == Stage.OVERDUE ? "Overdue, and its pour is still to come: " : "Its pour has moved: ")
                        + work(head) + ".";
            case DAY_CLOSED ->
                (head.terms().due().is(head.due(), site.calendar()) ? "No deliveries are taken" : "Nobody works")
                        + " on that day.";
            case NEEDED_SOONER ->
                needed.isEmpty()
                        ? "It leaves room for a fuller truck later."
                        : "Work needs it from " + needed
                                + (plan.prospects().isPresent() ? ", and may run ahead." : ".");
            case MAKES_ROOM ->
                (head.stage() == Stage.OVERDUE ? "Overdue, but not" : "Not")
                        + " needed so soon. Moving it leaves room in " + say.yard(material.yard()) + ".";
            case OVERFILLS -> "It overfills " + say.yard(material.yard()) + ".";
            case NOT_NEEDED ->
                action.kind() == Action.Kind.CANCEL
                        ? "No longer needed. "
                                + (action.whole()
                                        ? "Cancel the whole " + (material.stored() ? "truck." : "delivery.")
                                        : "Cancel only " + (action.items().size() == 1 ? "this line" : "these lines")
                                                + ": the rest of the truck still comes.")
                        : "Less is needed than the " + material.amount(head.quantity()) + " ordered.";
        };
        return reason
                + (action.kind() == Action.Kind.EXPEDITE ? "" : missing(head))
                + (action.kind() == Action.Kind.SPLIT ? " Only this part moves." : "")
                + (tooLate(action, material) ? " The Notice has run out: ring them." : "")
                + (head.stage() == Stage.OVERDUE && head.terms().received().isEmpty()
                        ? " If it has come, type Received under Done."
                        : "");
    }

    private String purpose(Action action, String needed) {
        String work = action.items().stream()
                .map(Action.Item::line)
                .filter(line -> plan.pegging().firstUse(line).equals(action.neededFrom()))
                .findFirst()
                .map(this::work)
                .orElse("");
        boolean stored = say.material(action.head().material()).stored();
        List<OrderLine> truck = action.items().stream().map(Action.Item::line).toList();
        boolean over = plan.prospects().isPresent()
                && forThePrice(truck).isEmpty()
                && truck.stream().anyMatch(plan.pegging()::overTheBill);
        return (work.isEmpty() ? "For stock." : "For " + work + (stored ? ", from " + needed : "") + ".")
                + Stream.of(earliness(truck, 1), forThePrice(truck))
                        .flatMap(Optional::stream)
                        .map(why -> " " + why)
                        .collect(Collectors.joining())
                + (over ? " A little over the bill, in case use runs over." : "");
    }

    /** Why a new truck comes so many working days before it is needed, or more. Empty where it does not, or no rule is the reason. */
    public Optional<String> earliness(List<OrderLine> truck, int days) {
        return plan.pegging()
                .earliness(truck)
                .filter(early -> early.days() >= days
                        && OrderFacts.beforeRise(site, plan.replay(), Delivery.asOrders(truck))
                                .isEmpty())
                .flatMap(early -> {
                    String why = switch (early.obstacle()) {
                        case CLOSED -> ", as it cannot be delivered later.";
                        case DELIVERIES_PER_DAY -> ", as the later days have all their Deliveries per day.";
                        case GATE -> ", as the gate is full on the later days.";
                        case PLACED -> ", as a placed order of it is put off over the later days.";
                        default ->
                            early.safety()
                                    ? early.days() >= Coverage.LONGEST_WAIT ? ", for the Safety days." : ""
                                    : plan.prospects().isPresent()
                                            ? ", in case the truck is late or work runs ahead."
                                            : "";
                    };
                    return why.isEmpty()
                            ? Optional.empty()
                            : Optional.of("Comes " + English.count(early.days(), "working day") + " early" + why);
                });
    }

    /** What a new truck saves by being early or large. Empty where it saves nothing. */
    public Optional<String> forThePrice(List<OrderLine> truck) {
        List<Order> orders = Delivery.asOrders(truck);
        return Stream.concat(
                        OrderFacts.beforeRise(site, plan.replay(), orders).stream()
                                .map(saving -> "Bought ahead of the price rise on " + say.near(saving.limit())
                                        + ", which saves " + say.money(saving.amount()) + "."),
                        OrderFacts.atBreak(site, orders).stream()
                                .map(saving -> "Reaches the price break at a load of " + Exact.text(saving.limit())
                                        + ", which saves " + say.money(saving.amount()) + "."))
                .reduce((one, other) -> one + " " + other);
    }

    /** What the line's pour still lacks, as a sentence and a space before it; else empty. */
    public String missing(OrderLine line) {
        BigFraction missing = plan.pegging().missing(line);
        return missing.isZero()
                ? ""
                : " The pour still lacks " + say.material(line.material()).amount(missing)
                        + ", which cannot come that day.";
    }

    private boolean tooLate(Action action, Material material) {
        return action.kind() != Action.Kind.PLACE
                && action.kind() != Action.Kind.EXPEDITE
                && action.head().stage() != Stage.OVERDUE
                && material.sourcing().notice().isPresent()
                && action.by() < site.statusDay();
    }

    /** For the Order Table's Action, on one of its lines. */
    public String brief(Action action, OrderLine line) {
        String amount = action.items().stream()
                .filter(item -> item.line().key().equals(line.key()))
                .map(item -> say.material(line.material()).amount(item.quantity()))
                .findFirst()
                .orElse("");
        String to = action.to().map(day -> " to " + day(day)).orElse("");
        return switch (action.kind()) {
            case MOVE -> "Move" + to;
            case SPLIT -> "Split: " + amount + to;
            case CUT -> "Cut to " + amount;
            case EXPEDITE -> "Expedite " + amount + to;
            case PLACE, CHASE, CANCEL -> verb(action.kind());
        };
    }

    private String goods(Action action) {
        return English.some(
                action.items().stream()
                        .map(item -> say.amount(item.line().material(), item.quantity()))
                        .toList(),
                2 * MOST_NAMED);
    }

    /** The whole action, for the terminal and the log. */
    public String sentence(Action action) {
        OrderLine head = action.head();
        String supplier = head.supplier();
        String due = day(head.terms().due());
        String to = action.to().map(ActionWords::day).orElse("");
        String goods = " (" + goods(action) + ")";
        return (verb(action.kind()) + " " + head.name()).strip()
                + switch (action.kind()) {
                    case PLACE ->
                        goods + (supplier.isEmpty() ? "" : " with " + supplier)
                                + by(action).map(day -> " by " + day(day)).orElse(" now") + ", for delivery on " + to;
                    case CHASE, CANCEL -> goods + ", due on " + due;
                    case MOVE, SPLIT -> goods + " from " + due + " to " + to;
                    case EXPEDITE -> goods + " to " + to;
                    case CUT -> ", due on " + due + ", to " + goods(action);
                }
                + ". " + why(action);
    }

    /** What to type under Done on This Week. */
    public static String typing(Action.Kind kind) {
        return switch (kind) {
            case PLACE -> "Type its PO number under Done.";
            case CHASE ->
                "Type Yes under Done if it is promised for that day, or another date, or Received if it has come.";
            case EXPEDITE -> "Once it is agreed, type Yes or a new PO number under Done.";
            case MOVE, SPLIT -> "Once it is agreed, type Yes under Done, or the date if that is another.";
            case CUT, CANCEL -> "Once it is agreed, type Yes under Done.";
        };
    }
}
