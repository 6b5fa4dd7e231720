package dev.laydown.weekly.progress;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Usage;
import dev.laydown.model.Workdays;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What each activity has used by the status date, and what work under way has left on each day to go. */
public final class UseLeft {
    /** An activity's use of one material. */
    public record Use(int activity, int material) {}

    /** Pours that should be done by now, but whose concrete or the like is not on Placed Orders. It is ordered. */
    public record Unaccounted(Use use, BigFraction quantity) {}

    private final Site site;
    private final WorkProgress work;
    private final Optional<Past> previous;
    private final int status;
    private final Map<Use, BigFraction> came = new HashMap<>();
    private final Map<Use, List<BigFraction>> left = new HashMap<>();
    private final List<Use> stale = new ArrayList<>();
    private boolean limited;
    private final List<Unaccounted> unaccounted = new ArrayList<>();

    /** {@code site} has the progress of its work settled, and its quantities as typed. */
    UseLeft(Site site, WorkProgress work, List<OrderLine> placed, Optional<Past> previous) {
        this.site = site;
        this.work = work;
        this.previous = previous;
        status = site.statusDay();
        placed.stream()
                .filter(line -> !site.materials().get(line.material()).stored() && line.due() <= status)
                .forEach(this::credit);
        Set<Integer> overdue = placed.stream()
                .filter(line -> line.stage() == Stage.OVERDUE)
                .map(OrderLine::material)
                .collect(Collectors.toSet());
        for (int i = 0; i < site.activities().size(); i++) {
            for (Usage usage : underway(i) ? activity(i).usages() : List.<Usage>of()) {
                left.put(new Use(i, usage.material()), toGo(i, usage, overdue.contains(usage.material())));
            }
        }
    }

    /**
     * Work cannot have used more than the site had. What it was supposed to have used beyond that is still to come, and is
     * shared among the work under way that has no Quantity left, by what each was supposed to have used.
     */
    void limitTo(int m, BigFraction most) {
        Map<Use, BigFraction> supposed = new HashMap<>();
        for (int i = 0; i < site.activities().size(); i++) {
            for (Usage usage : underway(i) ? activity(i).usages() : List.<Usage>of()) {
                if (usage.material() == m && usage.left().isEmpty()) {
                    supposed.put(
                            new Use(i, m),
                            Exact.positive(Exact.sum(usage.daily()).subtract(Exact.sum(daily(i, usage)))));
                }
            }
        }
        BigFraction all = Exact.sum(List.copyOf(supposed.values()));
        BigFraction unused = Exact.min(all, used(m).subtract(most));
        // A count is typed to six decimals at most, and rule 3 may give thirds.
        if (Exact.decimal(unused).signum() > 0) {
            limited = true;
            supposed.forEach((use, own) -> left.computeIfPresent(
                    use,
                    (key, days) -> Stretch.scaled(
                            days, Exact.sum(days).add(unused.multiply(own).divide(all)))));
        }
    }

    /** Whether a count has shown that work used less than its share. */
    boolean limited() {
        return limited;
    }

    private Activity activity(int i) {
        return site.activities().get(i);
    }

    private boolean underway(int i) {
        return activity(i).actuals() instanceof Actuals.Underway;
    }

    private Material material(Usage usage) {
        return site.materials().get(usage.material());
    }

    /** Credits what came of a line to the work that it was for, or else to the work that was going on that day. */
    private void credit(OrderLine line) {
        Map<Integer, BigFraction> planned = new TreeMap<>();
        line.planning().pours().stream()
                .filter(pour -> activity(pour.activity()).started())
                .forEach(pour -> planned.merge(pour.activity(), pour.quantity(), BigFraction::add));
        Map<Integer, BigFraction> thatDay = new TreeMap<>();
        Map<Integer, BigFraction> inAll = new TreeMap<>();
        for (int i = 0; i < site.activities().size() && planned.isEmpty(); i++) {
            for (Usage usage : activity(i).usages()) {
                if (usage.material() == line.material() && worked(i, line.due())) {
                    thatDay.put(i, byDatesAfter(i, usage, line.due() - 1).subtract(byDatesAfter(i, usage, line.due())));
                    inAll.put(i, Exact.sum(usage.daily()));
                }
            }
        }
        for (Map<Integer, BigFraction> shares : List.of(planned, thatDay, inAll)) {
            BigFraction sum = Exact.sum(List.copyOf(shares.values()));
            if (sum.signum() > 0) {
                shares.forEach((i, share) -> {
                    if (share.signum() > 0) {
                        came.merge(
                                new Use(i, line.material()),
                                line.arrived().multiply(share).divide(sum),
                                BigFraction::add);
                    }
                });
                return;
            }
        }
    }

    private boolean worked(int i, int day) {
        Actuals actuals = activity(i).actuals();
        return actuals instanceof Actuals.Finished done
                ? done.start() <= day && day <= done.finish()
                : actuals instanceof Actuals.Underway going && going.start() <= day;
    }

    /** The first that applies: its Quantity left, its total less what came, and its share of the days to go. */
    private List<BigFraction> toGo(int i, Usage usage, boolean overdue) {
        Use use = new Use(i, usage.material());
        int days = activity(i).daysLeft(status);
        List<BigFraction> shape = shapeOfLast(i, usage, days);
        Optional<BigFraction> typed = usage.left().map(quantity -> current(use, quantity, days));
        Optional<BigFraction> known = typed.or(() -> Optional.ofNullable(came.get(use))
                .map(quantity -> Exact.positive(Exact.sum(usage.daily()).subtract(quantity))));
        if (known.isEmpty()) {
            return shape;
        }
        boolean asTyped = typed.isPresent() && typed.equals(usage.left());
        if (asTyped
                && (!Stretch.inPours(material(usage), usage)
                        || Exact.sum(usage.last(days)).equals(known.get()))) {
            return usage.leftOver(days).orElseThrow();
        }
        if (!Stretch.inPours(material(usage), usage)) {
            return Stretch.scaled(shape, known.get());
        }
        BigFraction smallest = usage.daily().stream()
                .filter(pour -> pour.signum() > 0)
                .reduce(Exact::min)
                .orElse(BigFraction.ZERO);
        List<BigFraction> daily = Stretch.poured(shape, known.get(), smallest);
        if (typed.isEmpty()
                && !overdue
                && shape.get(0).isZero()
                && !daily.get(0).isZero()) {
            unaccounted.add(new Unaccounted(use, daily.get(0)));
        }
        return daily;
    }

    /** A Quantity left that has stood since an earlier status date is asked about, or goes down with the days where progress is assumed. */
    private BigFraction current(Use use, BigFraction typed, int days) {
        Optional<Past> earlier = previous.filter(past -> !past.sameDate());
        Optional<SavedPlan.Left> then = earlier.flatMap(past -> past.left(use.activity(), use.material()))
                .filter(was -> was.typed().equals(Optional.of(typed)) && !typed.isZero());
        if (then.isPresent() && site.rules().assumeProgress()) {
            int daysThen =
                    earlier.flatMap(past -> past.daysLeft(use.activity())).orElse(days);
            return then.get().quantity().multiply(days).divide(Math.max(days, daysThen));
        }
        // Work that has paused since then has used nothing.
        if (then.isPresent()
                && !earlier.flatMap(past -> past.daysLeft(use.activity())).equals(Optional.of(days))) {
            stale.add(use);
        }
        return typed;
    }

    /** The last days of started work, with its quantities stretched over the days that it takes. */
    private List<BigFraction> shapeOfLast(int i, Usage usage, int days) {
        List<BigFraction> all = Stretch.over(Math.max(1, work.daysTaken(i)), material(usage), usage);
        return all.subList(Math.max(0, all.size() - days), all.size());
    }

    /** What the activity had still to use after a day, to judge by its actual dates alone. */
    private BigFraction byDatesAfter(int i, Usage usage, int day) {
        Activity activity = activity(i);
        Workdays own = activity.workdays();
        if (activity.actuals() instanceof Actuals.Finished done && done.start() <= day) {
            return Exact.sum(shapeOfLast(i, usage, Math.max(0, own.ownDayBy(done.finish()) - own.ownDayBy(day))));
        }
        return Exact.sum(
                worked(i, day)
                        ? shapeOfLast(i, usage, activity.daysLeft(status) + own.ownDayBy(status) - own.ownDayBy(day))
                        : usage.daily());
    }

    /** The site with, for work under way, the quantities of just its days to go. */
    Site site() {
        return site.withActivities(IntStream.range(0, site.activities().size())
                .mapToObj(i -> !underway(i)
                        ? activity(i)
                        : activity(i)
                                .withUsages(activity(i).usages().stream()
                                        .map(usage -> new Usage(usage.material(), daily(i, usage)))
                                        .toList()))
                .toList());
    }

    private List<BigFraction> daily(int i, Usage usage) {
        return left.getOrDefault(new Use(i, usage.material()), List.of());
    }

    /** The day on which work that uses the material first started; past the status date if none has. */
    int firstDay(int material) {
        return site.activities().stream()
                .filter(activity -> activity.usages().stream().anyMatch(usage -> usage.material() == material))
                .mapToInt(activity -> activity.actuals() instanceof Actuals.Finished done
                        ? done.start()
                        : activity.actuals() instanceof Actuals.Underway going ? going.start() : status + 1)
                .min()
                .orElse(status + 1);
    }

    /** What started work has used of the material in all. */
    BigFraction used(int material) {
        return usedSince(material, (i, usage) -> Exact.sum(usage.daily()), true);
    }

    /** What it has used after the close of a day. */
    BigFraction usedAfter(int material, int day) {
        return usedSince(material, (i, usage) -> byDatesAfter(i, usage, day), true);
    }

    /** What it has used since an earlier plan. It is negative where that plan's stock was an estimate from work that turns out slower. */
    BigFraction usedSince(int material, Past past) {
        boolean counted = past.counted(material);
        return usedSince(
                material,
                (i, usage) -> past.left(i, material)
                        .map(SavedPlan.Left::quantity)
                        .or(() -> past.daysLeft(i).map(days -> Exact.sum(usage.last(days))))
                        .orElseGet(() -> counted || past.work(i).isEmpty()
                                ? byDatesAfter(i, usage, past.statusDay())
                                : Exact.sum(usage.daily())),
                counted);
    }

    private BigFraction usedSince(
            int material, BiFunction<Integer, Usage, BigFraction> leftThen, boolean neverNegative) {
        BigFraction used = BigFraction.ZERO;
        for (int i = 0; i < site.activities().size(); i++) {
            for (Usage usage : activity(i).started() ? activity(i).usages() : List.<Usage>of()) {
                if (usage.material() == material) {
                    BigFraction own = leftThen.apply(i, usage).subtract(Exact.sum(daily(i, usage)));
                    used = used.add(neverNegative ? Exact.positive(own) : own);
                }
            }
        }
        return used;
    }

    List<SavedPlan.Left> saved(int i) {
        return !underway(i)
                ? List.of()
                : activity(i).usages().stream()
                        .map(usage -> new SavedPlan.Left(usage.material(), Exact.sum(daily(i, usage)), usage.left()))
                        .toList();
    }

    /** Where a Quantity left was taken as today's, though it is that of an earlier status date. */
    public List<Use> stale() {
        return stale;
    }

    public List<Unaccounted> unaccounted() {
        return unaccounted;
    }
}
