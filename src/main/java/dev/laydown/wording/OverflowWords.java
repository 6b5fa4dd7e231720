package dev.laydown.wording;

import dev.laydown.advice.Overflow;
import dev.laydown.advice.YardPeriod;
import dev.laydown.plan.Plan;
import dev.laydown.result.Order;
import dev.laydown.site.Note;
import dev.laydown.text.English;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which yard is overfull, and which placed orders to put off. */
final class OverflowWords {
    private final Plan plan;
    private final Phrases say;

    OverflowWords(Plan plan) {
        this.plan = plan;
        say = new Phrases(plan.site());
    }

    List<Note> notes() {
        return plan.advice().overflows().stream().map(this::note).toList();
    }

    Stream<String> actions() {
        return plan.advice().overflows().stream().flatMap(this::actions);
    }

    private Note note(Overflow overflow) {
        int yard = overflow.yard();
        int worst = overflow.worstDay();
        YardPeriod period = YardPeriod.of(plan.site(), yard).stream()
                .filter(one -> one.to() >= Math.min(worst, plan.replay().horizon()))
                .findFirst()
                .orElseThrow();
        return new Note(
                RemedyWords.place(plan, period),
                "Counted stock and placed orders overfill " + say.yard(yard) + " on "
                        + English.count(overflow.days().size(), "day") + " from "
                        + say.day(overflow.days().get(0)) + ": up to "
                        + say.space(yard, plan.replay().yard(yard, worst)) + " against "
                        + say.space(yard, plan.replay().capacity(yard, worst)) + ". No new order adds to that.",
                actions(overflow).collect(Collectors.joining(" ")));
    }

    private Stream<String> actions(Overflow overflow) {
        Stream<String> room = overflow.byStockAlone() || overflow.putOff().isEmpty()
                ? Stream.of("Find more space: the stock on hand is more than " + say.yard(overflow.yard()) + " holds.")
                : Stream.empty();
        return Stream.concat(overflow.putOff().stream().map(this::putOff), room);
    }

    private String putOff(Overflow.PutOff one) {
        Order order = one.order();
        String which = say.order(order) + ", due on " + say.day(order.deliveryDay());
        String part = say.material(order.material()).amount(one.fits());
        if (one.until().isEmpty()) {
            return one.fits().isZero()
                    ? "Put off or cancel " + which + ": it fits on no day of the plan."
                    : "Split " + which + ": only " + part + " fits then, so put off or cancel the rest.";
        }
        String until = say.day(one.until().getAsInt());
        if (one.neededSooner() && !one.fits().isZero()) {
            return "Split " + which + ": take " + part + " then, and put off the rest until " + until + ".";
        }
        return "Put off " + which + ", until " + until
                + (one.neededSooner() ? ", or find more space, as work needs it sooner." : ".");
    }
}
