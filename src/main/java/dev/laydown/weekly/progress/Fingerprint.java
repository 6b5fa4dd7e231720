package dev.laydown.weekly.progress;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Exact;
import dev.laydown.model.Labels;
import dev.laydown.model.Link;
import dev.laydown.model.Logistics;
import dev.laydown.model.Material;
import dev.laydown.model.MoveRules;
import dev.laydown.model.Moves;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Rules;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.Workdays;
import dev.laydown.model.Yard;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.search.Choices;
import dev.laydown.search.Method;
import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Digests that tell whether the inputs have changed since a plan was made. Workbooks keep them, so within one
 * format what goes into them must not change. A plan of an earlier format always counts as out of date.
 */
public final class Fingerprint {
    /** The workbook format that today's digests are made for. */
    public static final int FORMAT = 4;

    private Fingerprint() {}

    /** {@code choices} are the workbook's with the command line's. */
    static SavedPlan.Digests of(PlanRequest request, Choices choices) {
        Site site = request.site();
        return new SavedPlan.Digests(FORMAT, inputs(request), conditions(site, choices), calendar(site.calendar()));
    }

    /** All that the input sheets say, progress and PO numbers included. */
    static String inputs(PlanRequest request) {
        Site site = request.site();
        Labels labels = site.labels();
        Choices choices = request.choices();
        Digest digest = rules(site, site.moving().moves())
                .add(site.statusDate(), labels.project(), labels.currency(), calendar(site.calendar()))
                .add(site.rules().assumeProgress(), search(choices), Boolean.TRUE.equals(choices.yardStudy()))
                .addIf(!labels.address().isEmpty(), "address", labels.address())
                .addIf(!labels.contact().isEmpty(), "contact", labels.contact());
        labels.suppliers()
                .forEach(one ->
                        digest.add(one.name(), one.paymentDays(), one.language().getLanguage()));
        for (Activity activity : site.activities()) {
            digest.add(activity.name())
                    .add(code(activity.actuals()))
                    .addIf(
                            activity.workdays().differ(),
                            "dates",
                            activity.timing().start(),
                            activity.timing().finish());
            activity.usages()
                    .forEach(usage -> digest.addIf(usage.left().isPresent(), "left", usage.material(), usage.left()));
        }
        for (Material material : site.materials()) {

            digest.add(material.unit(), material.stock());
        }
        request.counts().forEach(count -> digest.add(count.typed(), count.day()));
        request.placed().stream().map(Fingerprint::code).sorted().forEach(digest::add);
        return digest.text();
    }

    /** What decides which plan is best, apart from progress. */
    static String conditions(Site site, Choices choices) {
        return rules(site, requireNonNullElse(choices.moves(), site.moving().moves()))
                .add(search(choices))
                .text();
    }

    public static String calendar(Optional<WorkCalendar> calendar) {
        Digest digest = new Digest();
        calendar.ifPresent(known -> digest.add(known.start(), known.week(), known.holidays())
                .addIf(!known.extraDays().isEmpty(), known.extraDays()));
        return digest.text();
    }

    /** The activity's duration, and how much it uses of what. */
    static String content(Site site, Activity activity) {
        Digest digest = new Digest().add(activity.duration());
        activity.usages().stream()
                .map(usage -> Words.id(site.materials().get(usage.material()).name()) + " "
                        + Exact.decimal(Exact.sum(usage.daily())).toPlainString())
                .sorted()
                .forEach(digest::add);
        return digest.text();
    }

    /** As typed, so that a release may change its defaults. */
    private static List<?> search(Choices c) {
        return Arrays.asList(
                c.method() == Method.PUBLISHED,
                c.population(),
                c.generations(),
                c.crossoverRate(),
                c.crossoverPoints(),
                c.mutationRate(),
                c.elite(),
                requireNonNullElse(c.seed(), 1L));
    }

    private static Digest rules(Site site, Moves moves) {
        Rules rules = site.rules();
        MoveRules moving = rules.moving();
        Digest digest = new Digest()
                .add(rules.yardCapacity(), moving.floatReserve(), moving.delayCost(), rules.changeThreshold())
                .addIf(moves != Moves.CHEAPEST, "moves", moves == Moves.NONE ? "None" : "Careful")
                .addIf(moving.moveCost().isPresent(), "move cost", moving.moveCost())
                .addIf(moving.lateDayCost().isPresent(), "late day cost", moving.lateDayCost())
                .addIf(rules.slips().allowed(), "slips", rules.slips().waitingCost());
        moving.crews().forEach(crew -> digest.add("crew", crew.name(), crew.available()));
        add(digest, rules.logistics());
        site.activities().forEach(activity -> add(digest, activity));
        for (Material material : site.materials()) {
            add(digest, material, Words.id(material.name()));
            digest.addIf(
                    rules.slips().allowed(),
                    material.safetyTyped(),
                    material.sourcing().lateTrucks());
        }
        return digest;
    }

    private static void add(Digest digest, Logistics logistics) {
        digest.addIf(logistics.gateLimit().isPresent(), "gate", logistics.gateLimit());
        logistics.closures().forEach(closure -> digest.add("closed", closure.supplier(), closure.from(), closure.to()));
        for (Yard yard : logistics.yards()) {
            digest.addIf(!yard.name().isEmpty(), "yard", yard.name(), yard.capacity());
            yard.changes().forEach(change -> digest.add("from", change.from(), change.capacity()));
        }
    }

    private static void add(Digest digest, Activity activity) {
        digest.add(activity.id(), activity.duration(), activity.notBefore(), activity.canSplit(), activity.fixed());
        for (Link link : activity.links()) {
            digest.add(
                    link.predecessor(),
                    (link.type().fromFinish() ? "F" : "S") + (link.type().toFinish() ? "F" : "S"),
                    link.lag());
            add(digest, link.lagDays());
        }
        activity.usages().forEach(usage -> digest.add(usage.material(), usage.daily()));
        digest.addIf(activity.deadline().isPresent(), "deadline", activity.deadline());
        activity.crews().forEach(need -> digest.add("needs", need.crew(), need.size()));
        add(digest, activity.workdays());
    }

    private static void add(Digest digest, Workdays days) {
        if (days.differ()) {
            digest.add("calendar", calendar(days.calendar()));
        }
    }

    private static void add(Digest digest, Material m, String name) {
        OrderSizes sizes = m.sizes();
        Sourcing sourcing = m.sourcing();
        digest.add(name, m.space(), m.safetyDays(), m.leadTime(), m.deliveriesPerDay(), m.holdingCost());
        digest.add(sizes.minimum(), sizes.maximum(), sizes.step());
        sizes.trucks()
                .forEach(truck -> digest.add(truck.upTo(), truck.cost())
                        .addIf(!truck.minimum().isZero(), "minimum", truck.minimum()));
        digest.addIf(!m.stored(), "not stored")
                .addIf(sourcing.unitPrice().isPresent(), "price", sourcing.unitPrice())
                .addIf(
                        !sourcing.quotes().isEmpty(),
                        "quotes",
                        sourcing.quotes().stream()
                                .map(quote -> Digest.spell(List.of(quote.fromDay(), quote.fromLoad(), quote.price())))
                                .toList())
                .addIf(sourcing.shelfLife().isPresent(), "keeps", sourcing.shelfLife())
                .addIf(m.yard() > 0, "in yard", m.yard())
                .addIf(!sourcing.supplier().isEmpty(), "supplier", sourcing.supplier())
                .addIf(!sourcing.deliveryDays().isEmpty(), "days", sourcing.deliveryDays())
                .addIf(sourcing.notice().isPresent(), "notice", sourcing.notice())
                .addIf(!m.loadGroup().isEmpty(), "group", m.loadGroup())
                .addIf(!sizes.loadPerUnit().equals(BigFraction.ONE), "load", sizes.loadPerUnit());
    }

    private static String code(Actuals actuals) {
        if (actuals instanceof Actuals.Underway going) {
            return "Underway[start=" + going.start() + ", remaining=" + going.remaining() + ", pause=Pause[before="
                    + going.pause().before() + ", length=" + going.pause().length() + "]]";
        }
        return actuals instanceof Actuals.Finished done
                ? "Finished[start=" + done.start() + ", finish=" + done.finish() + "]"
                : "NotStarted[]";
    }

    private static String code(OrderLine row) {
        return Digest.spell(List.of(
                row.material(),
                row.due(),
                row.terms().due().date(),
                row.quantity(),
                row.poNumber(),
                row.terms().received(),
                row.stage() == Stage.CANCELLED,
                row.stage().coming(),
                row.supplier(),
                row.terms().deal().unitPrice(),
                row.terms().deal().haulage()));
    }
}
