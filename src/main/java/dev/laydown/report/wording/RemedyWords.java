package dev.laydown.report.wording;

import dev.laydown.model.Closure;
import dev.laydown.model.Exact;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Easing;
import dev.laydown.report.advice.Remedy;
import dev.laydown.report.advice.YardPeriod;
import dev.laydown.search.Method;
import dev.laydown.text.English;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The ways out of a plan that is not OK, each with the cells to change. */
final class RemedyWords {
    /** One thing to change, as a sentence without its full stop. */
    private record Step(Place place, String text) {}

    private static final int MOST_NAMED = 3;

    private final Plan plan;
    private final Site site;
    private final Phrases say;

    RemedyWords(Plan plan) {
        this.plan = plan;
        site = plan.site();
        say = new Phrases(site);
    }

    List<Note> notes() {
        return plan.advice().remedies().stream().map(this::note).toList();
    }

    /** The cell that holds the period's capacity. */
    static Place place(Plan plan, YardPeriod period) {
        int before = plan.site().logistics().yards().stream()
                .limit(period.yard())
                .mapToInt(yard -> yard.changes().size())
                .sum();
        return period.number() == 0
                ? plan.places().of(Places.Topic.YARD_CAPACITY, period.yard())
                : plan.places().of(Places.Topic.YARD_CHANGE, before + period.number() - 1);
    }

    private Note note(Remedy remedy) {
        String outcome = "Planned that way, it was OK and cost " + say.money(remedy.cost()) + ".";
        List<Step> steps = remedy.easings().stream().map(this::step).toList();
        if (steps.isEmpty()) {
            return new Note(
                    plan.settings().method() == Method.PUBLISHED
                            ? "Set Method to best."
                            : "Search again, with another Seed or a longer time limit.",
                    outcome);
        }
        if (steps.size() == 1) {
            return new Note(steps.get(0).place(), Phrases.capital(steps.get(0).text()) + ".", outcome);
        }
        String all = steps.stream()
                .map(step -> step.text() + (step.place().sheet().isEmpty() ? "" : " (" + step.place() + ")"))
                .collect(Collectors.joining("; "));
        return new Note(steps.get(0).place(), "Together: " + all + ".", outcome);
    }

    private Step step(Easing easing) {
        return ofSupply(easing).orElseGet(() -> ofMoves(easing));
    }

    private Optional<Step> ofSupply(Easing easing) {
        Step step = null;
        if (easing instanceof Easing.LargerYard larger) {
            step = new Step(place(plan, larger.period()), yard(larger.period()));
        } else if (easing instanceof Easing.WiderGate gate) {
            int more = gate.loads() - site.logistics().gateLimit().orElse(0);
            step = at(
                    Places.Topic.GATE_LIMIT,
                    0,
                    "allow " + (more == 1 ? "one more load" : more + " more loads") + " a day at the gate, "
                            + gate.loads() + " in all");
        } else if (easing instanceof Easing.ShorterClosure shorter) {
            step = at(Places.Topic.CLOSURE, shorter.closure(), closure(shorter));
        } else if (easing instanceof Easing.MoreDeliveries more) {
            step = at(
                    Places.Topic.DELIVERIES_PER_DAY,
                    more.material(),
                    "allow " + more.perDay() + " deliveries a day of " + group(more.material()));
        } else if (easing instanceof Easing.MoreDeliveryDays more) {
            String days = more.added().stream()
                    .map(day -> "a " + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                    .collect(Collectors.joining(" and "));
            step = at(
                    Places.Topic.DELIVERY_DAYS,
                    more.material(),
                    "arrange " + days + " delivery of " + group(more.material()));
        } else if (easing instanceof Easing.NoMinimum none) {
            step = at(
                    Places.Topic.MINIMUM_ORDER, none.material(), "drop the Minimum order of " + name(none.material()));
        } else if (easing instanceof Easing.NoMinimumLoad none) {
            step = new Step(Place.NOWHERE, "drop the Minimum load of the trucks for " + group(none.material()));
        } else if (easing instanceof Easing.NotStored bulky) {
            step = at(Places.Topic.STORED, bulky.materials().get(0), onItsDay(bulky.materials()));
        } else if (easing instanceof Easing.LessSafety less) {
            step = at(
                    Places.Topic.SAFETY_DAYS, less.material(), "hold one safety day less of " + name(less.material()));
        }
        return Optional.ofNullable(step);
    }

    private Step ofMoves(Easing easing) {
        if (easing instanceof Easing.LargerCrew crew) {
            return at(
                    Places.Topic.CREW_AVAILABLE,
                    crew.crew(),
                    "make " + Exact.text(crew.available()) + " of the crew \""
                            + site.moving().crews().get(crew.crew()).name() + "\" available, so that work can move");
        }
        if (easing instanceof Easing.LaterDeadline later) {
            return at(
                    Places.Topic.DEADLINE,
                    later.activity(),
                    "put the Deadline of " + say.activity(later.activity()) + " back to " + say.day(later.day()));
        }
        if (easing instanceof Easing.AllowMoves) {
            return at(Places.Topic.MOVES, 0, "set Moves to Careful, so that work can move within its float");
        }
        if (easing instanceof Easing.NoFloatReserve) {
            return at(Places.Topic.FLOAT_RESERVE, 0, "set Float reserve to 0");
        }
        if (easing instanceof Easing.AllowSplitting) {
            return at(Places.Topic.ALLOW_SPLITTING, 0, "allow splitting for every activity");
        }
        throw new IllegalArgumentException("No words for " + easing);
    }

    private String yard(YardPeriod period) {
        String from = period.number() == 0 ? "" : " from " + say.day(period.from());
        String to = period.to() == YardPeriod.OPEN ? "" : " until " + say.day(period.to());
        return "make room for " + say.space(period.yard(), period.capacity()) + " in " + say.yard(period.yard()) + from
                + to;
    }

    private String closure(Easing.ShorterClosure shorter) {
        Closure closure = site.logistics().closures().get(shorter.closure());
        String whose = closure.supplier().isEmpty() ? "the site" : closure.supplier();
        return shorter.lastDay() < closure.from()
                ? "have " + whose + " stay open for deliveries on " + say.days(closure.from(), closure.to())
                : "have " + whose + " open again on " + say.day(shorter.lastDay() + 1);
    }

    private String onItsDay(List<Integer> materials) {
        String group = say.material(materials.get(0)).loadGroup();
        return "bring " + English.some(materials.stream().map(this::name).toList(), MOST_NAMED)
                + " on the day of use, to spare the yard: set Stored to No, and leave Deliveries per day"
                + (group.isEmpty() ? " blank" : " and Load group blank, with Trucks rows like those of " + group);
    }

    private String group(int material) {
        return say.material(material).groupName();
    }

    private String name(int material) {
        return say.material(material).name();
    }

    private Step at(Places.Topic topic, int index, String text) {
        return new Step(plan.places().of(topic, index), text);
    }
}
