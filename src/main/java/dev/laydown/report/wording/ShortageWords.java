package dev.laydown.report.wording;

import dev.laydown.model.Material;
import dev.laydown.model.Note;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Shortage;
import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which material, days and activities are short, and what to expedite where no new order can come in time. */
final class ShortageWords {
    private static final int MOST_SPELLS = 5;

    private final Plan plan;
    private final Site site;
    private final Phrases say;
    private final Set<Integer> expedited;

    ShortageWords(Plan plan) {
        this.plan = plan;
        site = plan.site();
        say = new Phrases(site);
        expedited = plan.actions().stream()
                .filter(action -> action.kind() == Action.Kind.EXPEDITE)
                .flatMap(action -> action.items().stream())
                .map(item -> item.line().material())
                .collect(Collectors.toSet());
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        for (List<Shortage> spells : byKind()) {
            spells.stream().limit(MOST_SPELLS).map(this::note).forEach(notes::add);
            if (spells.size() > MOST_SPELLS) {
                notes.add(new Note(
                        say.material(spells.get(0).material()).name() + " has "
                                + English.count(spells.size() - MOST_SPELLS, "more such spell") + ".",
                        "Daily Stock marks every day."));
            }
        }
        waiting().ifPresent(sentence -> notes.add(new Note(sentence, "")));
        return notes;
    }

    /** What no action asks for: one for each material, as its later spells follow from the first. */
    Stream<String> actions() {
        Set<Integer> told = new HashSet<>(expedited);
        return plan.advice().shortages().stream()
                .filter(lack -> lack.expedite().signum() > 0 && told.add(lack.material()))
                .map(this::expedite);
    }

    Optional<String> waiting() {
        if (plan.status() != Status.SHORTAGE) {
            return Optional.empty();
        }
        OptionalInt finish = plan.advice().finishWithWaiting();
        if (finish.isEmpty()) {
            return Optional.of("Some material never comes, so the work that needs it cannot finish.");
        }
        int late = finish.getAsInt() - plan.network().finish();
        return Optional.of(
                late == 0
                        ? "Work can wait for its material within its float, so the finish holds."
                        : "If work waits for its material, the project finishes " + English.count(late, "working day")
                                + " late, on " + say.day(finish.getAsInt()) + ".");
    }

    /** The spells of each status and material. */
    private Collection<List<Shortage>> byKind() {
        return plan.advice().shortages().stream()
                .collect(Collectors.groupingBy(
                        lack -> Map.entry(lack.status(), lack.material()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Note note(Shortage lack) {
        Material material = say.material(lack.material());
        String worst = material.amount(lack.worst());
        List<Integer> users = lack.users(site, plan.slots());
        String what = material.name()
                + (lack.status() == Status.SHORTAGE
                        ? " runs short by up to " + worst + " for the work of "
                                + say.days(lack.firstWork(), lack.lastWork())
                        : " is below safety stock by up to " + worst + " at the close of "
                                + say.days(lack.from(), lack.to()))
                + (users.isEmpty() ? "." : ". It is needed by " + say.activities(users) + ".");
        if (lack.expedite().signum() > 0) {
            return new Note(
                    plan.places().of(Places.Topic.LEAD_TIME, lack.material()),
                    what + " No new order can come before " + say.day(site.firstDelivery(material)) + ".",
                    expedited.contains(lack.material())
                                    && lack.status() == Status.SHORTAGE
                                    && lack.from() > site.statusDay()
                            ? "This Week says what to expedite."
                            : expedite(lack));
        }
        return material.stored()
                ? new Note(what, "")
                : new Note(
                        what
                                + (site.deliversOn(material, lack.from())
                                        ? ""
                                        : " It is not stored, and is not delivered on " + say.day(lack.from()) + "."),
                        "Order what is lacking once that work has a new date.");
    }

    private String expedite(Shortage lack) {
        String amount = say.amount(lack.material(), lack.expedite());
        if (!say.material(lack.material()).stored()) {
            return "Expedite up to " + amount + " a day, from " + say.day(lack.from()) + ".";
        }
        // The status date has closed already.
        String when = site.statusDate().isPresent() && lack.from() <= site.statusDay()
                ? " to arrive before work starts on " + say.day(lack.from() + 1)
                : " to arrive by the close of " + say.day(lack.from());
        return (lack.status() == Status.SHORTAGE ? "Expedite " : "To hold the safety stock, expedite ") + amount + when
                + nextPlaced(lack) + ".";
    }

    private String nextPlaced(Shortage lack) {
        return site.placed().stream()
                .filter(order -> order.material() == lack.material()
                        && order.day() > Math.max(lack.from(), site.statusDay() + 1)
                        && !order.name().isEmpty())
                .min(Comparator.comparingInt(PlacedOrder::day))
                .map(order -> ", for example from " + order.name() + ", now due on " + say.day(order.day()))
                .orElse("");
    }
}
