package dev.laydown.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.laydown.search.Choices;
import dev.laydown.search.Method;
import dev.laydown.site.Activity;
import dev.laydown.site.Exact;
import dev.laydown.site.Labels;
import dev.laydown.site.Logistics;
import dev.laydown.site.Material;
import dev.laydown.site.MoveRules;
import dev.laydown.site.Moves;
import dev.laydown.site.OrderSizes;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Rules;
import dev.laydown.site.Site;
import dev.laydown.site.Sourcing;
import dev.laydown.site.WorkCalendar;
import dev.laydown.site.Yard;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Short digests that tell whether the inputs have changed since a plan was made. Workbooks keep them, so what goes into
 * them must not change: a new input joins through {@link #addIf}, only when it is used.
 */
public final class Fingerprint {
    /** The workbook format that today's digests are made for. */
    public static final int FORMAT = 2;

    private final CRC32 crc = new CRC32();
    private final CRC32C other = new CRC32C();

    private Fingerprint() {}

    /** {@code site} is the one planned, and {@code choices} are the workbook's with the command line's. */
    public static SavedPlan.Digests of(PlanRequest request, Site site, Choices choices) {
        return new SavedPlan.Digests(
                FORMAT, inputs(request, FORMAT), conditions(site, choices, FORMAT), calendar(site.calendar()));
    }

    /** All that the input sheets say, progress and PO numbers included. */
    static String inputs(PlanRequest request, int format) {
        Site site = request.site();
        Labels labels = site.labels();
        Choices choices = request.choices();
        Fingerprint print = rules(site)
                .add(site.statusDate(), labels.project(), labels.currency(), calendar(site.calendar()))
                .add(site.rules().assumeProgress(), search(choices, format), Boolean.TRUE.equals(choices.yardStudy()))
                .addIf(!labels.address().isEmpty(), "address", labels.address());
        site.activities().forEach(activity -> print.add(activity.name()).add(activity.actuals()));
        for (Material material : site.materials()) {
            Optional<BigFraction> price = material.sourcing().unitPrice();
            print.add(material.unit(), material.stock()).addIf(price.isPresent(), "price", price);
        }
        request.counts().forEach(count -> print.add(count.typed(), count.day()));
        site.placed().stream().map(Fingerprint::order).sorted().forEach(print::add);
        return print.text();
    }

    private static String order(PlacedOrder order) {
        return order.material() + " " + order.day() + " " + order.quantity() + " " + order.poNumber()
                + order.received().map(received -> " received " + received).orElse("")
                + (order.state() == PlacedOrder.State.OPEN ? "" : " " + order.state());
    }

    /** What decides which plan is best, apart from progress. */
    static String conditions(Site site, Choices choices, int format) {
        return rules(site).add(search(choices, format)).text();
    }

    public static String calendar(Optional<WorkCalendar> calendar) {
        Fingerprint print = new Fingerprint();
        calendar.ifPresent(known -> print.add(known.start(), known.week(), known.holidays()));
        return print.text();
    }

    /** The activity's duration, and how much it uses of what. */
    static String content(Site site, Activity activity) {
        Fingerprint print = new Fingerprint().add(activity.duration());
        activity.usages().stream()
                .map(usage ->
                        site.materials().get(usage.material()).name() + " " + Exact.decimal(Exact.sum(usage.daily())))
                .sorted()
                .forEach(print::add);
        return print.text();
    }

    /** As typed, so that a release may change its defaults. Format 1 filled the blanks with the defaults that it had. */
    private static List<?> search(Choices c, int format) {
        if (format > 1) {
            return Arrays.asList(
                    c.settle().method(),
                    c.population(),
                    c.generations(),
                    c.crossoverRate(),
                    c.crossoverPoints(),
                    c.mutationRate(),
                    c.elite(),
                    c.settle().seed());
        }
        boolean published = c.method() == Method.PUBLISHED;
        int population = requireNonNullElse(c.population(), published ? 60 : 5);
        return List.of(
                published ? "published" : "best",
                population,
                requireNonNullElse(c.generations(), published ? 200 : 35),
                requireNonNullElse(c.crossoverRate(), published ? 0.9 : 0.4),
                requireNonNullElse(c.crossoverPoints(), 2),
                requireNonNullElse(c.mutationRate(), published ? 0.02 : 0.002),
                Math.min(population - 1, requireNonNullElse(c.elite(), published ? 2 : 1)),
                requireNonNullElse(c.seed(), 1L));
    }

    private static Fingerprint rules(Site site) {
        Rules rules = site.rules();
        MoveRules moving = rules.moving();
        Fingerprint print = new Fingerprint()
                .add(rules.yardCapacity(), moving.floatReserve(), moving.delayCost(), rules.changeThreshold())
                .addIf(moving.moves() != Moves.CHEAPEST, "moves", moving.moves())
                .addIf(moving.moveCost().isPresent(), "move cost", moving.moveCost())
                .addIf(moving.lateDayCost().isPresent(), "late day cost", moving.lateDayCost());
        moving.crews().forEach(crew -> print.add("crew", crew.name(), crew.available()));
        print.addLogistics(rules.logistics());
        site.activities().forEach(print::addActivity);
        site.materials().forEach(print::addMaterial);
        return print;
    }

    private void addLogistics(Logistics logistics) {
        addIf(logistics.gateLimit().isPresent(), "gate", logistics.gateLimit());
        logistics.closures().forEach(closure -> add("closed", closure.supplier(), closure.from(), closure.to()));
        for (Yard yard : logistics.yards()) {
            addIf(!yard.name().isEmpty(), "yard", yard.name(), yard.capacity());
            yard.changes().forEach(change -> add("from", change.from(), change.capacity()));
        }
    }

    private void addActivity(Activity activity) {
        add(activity.id(), activity.duration(), activity.notBefore(), activity.canSplit(), activity.fixed());
        activity.links().forEach(link -> add(link.predecessor(), link.type(), link.lag()));
        activity.usages().forEach(usage -> add(usage.material(), usage.daily()));
        addIf(activity.deadline().isPresent(), "deadline", activity.deadline());
        activity.crews().forEach(need -> add("needs", need.crew(), need.size()));
    }

    private void addMaterial(Material m) {
        OrderSizes sizes = m.sizes();
        Sourcing sourcing = m.sourcing();
        add(m.name(), m.space(), m.safetyDays(), m.leadTime(), m.deliveriesPerDay(), m.holdingCost());
        add(sizes.minimum(), sizes.maximum(), sizes.step());
        sizes.trucks().forEach(truck -> add(truck.upTo(), truck.cost()));
        addIf(!m.stored(), "not stored");
        addIf(m.yard() > 0, "in yard", m.yard());
        addIf(!sourcing.supplier().isEmpty(), "supplier", sourcing.supplier());
        addIf(!sourcing.deliveryDays().isEmpty(), "days", sourcing.deliveryDays());
    }

    private Fingerprint addIf(boolean used, Object... parts) {
        return used ? add(parts) : this;
    }

    private Fingerprint add(Object... parts) {
        byte[] bytes = Arrays.toString(parts).getBytes(UTF_8);
        crc.update(bytes);
        other.update(bytes);
        return this;
    }

    private String text() {
        return Long.toHexString(crc.getValue()) + "-" + Long.toHexString(other.getValue());
    }
}
