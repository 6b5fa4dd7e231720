package dev.laydown.report.wording;

import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.YardPeriod;
import dev.laydown.simulation.Prospects;
import dev.laydown.verify.Replay;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * One yard against its limit, for a chart. The lists have an entry for each day of the plan.
 *
 * @param low with {@code high}, the likely range of its use. Both are empty unless the plan allows for slips
 */
public record YardSeries(
        String title,
        String unit,
        List<String> days,
        List<Double> use,
        List<Double> capacity,
        List<Double> low,
        List<Double> high) {
    /** One for each yard in which some material is kept. */
    public static List<YardSeries> of(Plan plan) {
        Site site = plan.site();
        Replay replay = plan.replay();
        List<Integer> days = IntStream.rangeClosed(replay.firstDay(), replay.lastDay())
                .boxed()
                .toList();
        List<String> dates = days.stream().map(new Phrases(site)::date).toList();
        return YardPeriod.yardsInUse(site).stream()
                .map(yard -> new YardSeries(
                        title(site, yard),
                        unit(site, yard),
                        dates,
                        days.stream()
                                .map(day -> replay.yard(yard, day).doubleValue())
                                .toList(),
                        days.stream()
                                .map(day -> replay.capacity(yard, day).doubleValue())
                                .toList(),
                        likely(plan, yard, days, Prospects.YardRange::lowOn),
                        likely(plan, yard, days, Prospects.YardRange::highOn)))
                .toList();
    }

    private static List<Double> likely(
            Plan plan, int yard, List<Integer> days, BiFunction<Prospects.YardRange, Integer, Double> edge) {
        return plan.prospects().stream()
                .flatMap(prospects ->
                        days.stream().map(day -> edge.apply(prospects.yards().get(yard), day)))
                .filter(Double::isFinite)
                .toList();
    }

    public static String title(Site site, int yard) {
        return "Stock in " + new Phrases(site).yard(yard) + " against its capacity";
    }

    public static String unit(Site site, int yard) {
        return site.yardUnit(yard).isEmpty() ? "Yard space" : site.yardUnit(yard);
    }

    /** For a cell. */
    public static String name(Site site, int yard) {
        return yard == 0 ? "Main yard" : site.logistics().yards().get(yard).name();
    }
}
