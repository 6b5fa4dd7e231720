package dev.laydown.schedule;

import dev.laydown.model.Crew;
import dev.laydown.model.CrewNeed;
import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Ticks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What each crew may do on each day: what is available, or what the early schedule takes if that is more. So the early
 * schedule is always allowed, and levelling it is left to the scheduler. Sizes are in each crew's own ticks.
 */
final class CrewLimits {
    private final int[][] crews;
    private final long[][] sizes;
    private final long[][] limits;

    CrewLimits(Site site, Schedule early, int lastDate) {
        List<Crew> all = site.moving().crews();
        List<Ticks> ticks = IntStream.range(0, all.size())
                .mapToObj(crew -> ticks(site, crew))
                .toList();
        crews = new int[early.size()][];
        sizes = new long[early.size()][];
        limits = new long[all.size()][lastDate + 1];
        for (int i = 0; i < crews.length; i++) {
            List<CrewNeed> needs = site.activities().get(i).crews();
            crews[i] = new int[needs.size()];
            sizes[i] = new long[needs.size()];
            for (int k = 0; k < needs.size(); k++) {
                int crew = needs.get(k).crew();
                crews[i][k] = crew;
                sizes[i][k] = ticks.get(crew).up(needs.get(k).size());
                for (int nth = 1; nth <= early.days(i); nth++) {
                    limits[crew][early.workDate(i, nth)] += sizes[i][k];
                }
            }
        }
        for (int crew = 0; crew < limits.length; crew++) {
            long[] row = limits[crew];
            long available = all.get(crew)
                    .available()
                    .map(ticks.get(crew)::down)
                    .orElseGet(() -> Arrays.stream(row).max().orElse(0));
            Arrays.setAll(row, day -> Math.max(available, row[day]));
        }
    }

    private static Ticks ticks(Site site, int crew) {
        List<BigFraction> needs = site.activities().stream()
                .flatMap(activity -> activity.crews().stream())
                .filter(need -> need.crew() == crew)
                .map(CrewNeed::size)
                .toList();
        BigFraction largest =
                Exact.sum(needs).add(site.moving().crews().get(crew).available().orElse(BigFraction.ZERO));
        return Ticks.dividing(BigFraction.ONE, needs.stream(), largest);
    }

    /** The crews that the activity takes. Not to be changed. */
    int[] crews(int activity) {
        return crews[activity];
    }

    /** How much of each of its crews the activity takes. Not to be changed. */
    long[] sizes(int activity) {
        return sizes[activity];
    }

    boolean any() {
        return limits.length > 0;
    }

    /** A fresh table by crew and date. */
    long[][] table() {
        return Arrays.stream(limits).map(long[]::clone).toArray(long[][]::new);
    }
}
