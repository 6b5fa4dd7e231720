package dev.laydown.workbook.input.bill;

import dev.laydown.bill.BillCheck;
import dev.laydown.model.Activity;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.model.Yard;
import dev.laydown.schedule.Network;
import dev.laydown.text.English;
import dev.laydown.workbook.input.bill.UsageSums.Source;
import dev.laydown.workbook.input.cells.Findings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** What each activity uses, from Daily Quantities and Bill together, and the cells that it came from. */
public final class Quantities {
    public static final Quantities NONE = new Quantities(List.of(), Optional.empty());

    /** A slip of the unit is out by a thousand. A tight site is not out by ten, and gets a plan that says what is short. */
    private static final int FAR = 10;

    private static final int FEWEST_TRUCKS = 50;

    private final List<Source> sources;
    private final Map<Integer, List<Usage>> usages;
    private final Optional<BillCheck> bill;

    Quantities(List<Source> sources, Optional<BillCheck> bill) {
        this.sources = sources;
        this.bill = bill;
        usages = sources.stream()
                .collect(Collectors.groupingBy(
                        Source::activity, Collectors.mapping(Source::usage, Collectors.toList())));
    }

    public List<Usage> of(int activity) {
        return usages.getOrDefault(activity, List.of());
    }

    public Optional<BillCheck> bill() {
        return bill;
    }

    /** Questions each quantity that needs far more trucks than its days allow. It is a problem where no early delivery could help either. */
    public void checkTrucks(Site site, Network network, Findings findings) {
        for (Source source : sources) {
            Activity activity = site.activities().get(source.activity());
            Material material = site.materials().get(source.usage().material());
            double load =
                    material.sizes().step().doubleValue() * material.sizes().mostSteps();
            double perDay = Math.min(
                    material.deliveriesPerDay(), site.logistics().gateLimit().orElse(Material.NO_LIMIT));
            double inItsDays = Math.min(perDay, Limits.DELIVERIES_PER_DAY) * activity.duration();
            double far = Math.max(FEWEST_TRUCKS, FAR * inItsDays);
            if (load <= 0 || source.total().doubleValue() / load <= far || activity.daysLeft(site.statusDay()) == 0) {
                continue;
            }
            double trucks = Math.ceil(
                    (source.total().doubleValue() - atHand(site, source.usage().material())) / load);
            double ahead = Math.min(
                    room(site, material) / load,
                    perDay
                            * (network.earlyEnd(source.activity())
                                    + Math.max(0, network.totalFloat(source.activity()))));
            String what = activity.id() + " uses " + material.amount(source.total()) + " of " + material.name() + " in "
                    + English.count(activity.duration(), "day") + ". That takes "
                    + English.count((long) trucks, "truck") + ", far more than its days allow.";
            String remedy =
                    "Check the number and its unit. If they are right, raise the material's Maximum order, truck size or Deliveries per day.";
            if (trucks > Math.max(far, FAR * (perDay * activity.duration() + ahead))) {
                findings.problem(source.place(), what, remedy);
            } else if (trucks > far) {
                findings.warn(source.place(), what, remedy);
            }
        }
    }

    private static double atHand(Site site, int material) {
        return site.materials().get(material).stock().doubleValue()
                + site.placed().stream()
                        .filter(order -> order.material() == material)
                        .mapToDouble(order -> order.quantity().doubleValue())
                        .sum();
    }

    /** How much of it the yard could ever hold. */
    private static double room(Site site, Material material) {
        if (!material.stored()) {
            return 0;
        }
        Yard yard = site.logistics().yards().get(material.yard());
        BigFraction capacity =
                yard.changes().stream().map(Yard.Change::capacity).reduce(yard.capacity(), Exact::max);
        return material.space().isZero()
                ? Double.POSITIVE_INFINITY
                : capacity.divide(material.space()).doubleValue();
    }
}
