package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Yard;
import dev.laydown.verify.Replay;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A stretch of days over which a yard keeps one capacity: number 0 before its first change, and then one for each change. */
public record YardPeriod(int yard, int number, int from, int to, BigFraction capacity) {
    /** The last day of a period that no change ends. */
    public static final int OPEN = Integer.MAX_VALUE;

    /** The yard's periods that reach the status date or beyond. */
    public static List<YardPeriod> of(Site site, int index) {
        Yard yard = site.logistics().yards().get(index);
        List<Yard.Change> changes = yard.changes();
        return IntStream.rangeClosed(0, changes.size())
                .mapToObj(k -> new YardPeriod(
                        index,
                        k,
                        k == 0 ? 0 : changes.get(k - 1).from(),
                        k == changes.size() ? OPEN : changes.get(k).from() - 1,
                        k == 0 ? yard.capacity() : changes.get(k - 1).capacity()))
                .filter(period -> period.to() >= Math.max(period.from(), site.statusDay()))
                .toList();
    }

    /** The yards in which some material is kept. */
    public static List<Integer> yardsInUse(Site site) {
        return site.materials().stream()
                .filter(Material::stored)
                .map(Material::yard)
                .distinct()
                .sorted()
                .toList();
    }

    YardPeriod withCapacity(BigFraction other) {
        return new YardPeriod(yard, number, from, to, other);
    }

    /** The site with this period's capacity. */
    Site applyTo(Site site) {
        Yard old = site.logistics().yards().get(yard);
        List<Yard.Change> changes = new ArrayList<>(old.changes());
        if (number > 0) {
            changes.set(number - 1, new Yard.Change(from, capacity));
        }
        return site.withLogistics(site.logistics()
                .withYard(yard, new Yard(old.name(), number == 0 ? capacity : old.capacity(), changes)));
    }

    /** The most that the replay holds in this period. Past its horizon a yard stays as it was. */
    BigFraction peak(Replay replay) {
        int last = from > replay.horizon() ? -1 : to >= replay.horizon() ? replay.lastDay() : to;
        return IntStream.rangeClosed(Math.max(from, replay.firstDay()), last)
                .mapToObj(day -> replay.yard(yard, day))
                .reduce(BigFraction.ZERO, Exact::max);
    }

    /** A round step in size: 1 for yards of 10 to 199, 10 for 200 to 1,999, and so on. It is 1 for a yard of nothing. */
    BigFraction step() {
        double size = capacity.isZero() ? 10 : capacity.doubleValue();
        int power = (int) Math.floor(StrictMath.log10(size >= 200 ? size / 2 : Math.min(99, Math.max(1e-4, size)))) - 1;
        return Exact.of(BigDecimal.ONE.scaleByPowerOfTen(power));
    }
}
