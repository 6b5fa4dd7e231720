package dev.laydown.search;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.model.Moves;
import org.jspecify.annotations.Nullable;

/** The search settings that a workbook or a command line gives. What is null is left to the next source. Only a command line gives {@code moves}, to overrule the site's own. */
public record Choices(
        @Nullable Method method,
        @Nullable Integer population,
        @Nullable Integer generations,
        @Nullable Double crossoverRate,
        @Nullable Integer crossoverPoints,
        @Nullable Double mutationRate,
        @Nullable Integer elite,
        @Nullable Long seed,
        @Nullable Boolean yardStudy,
        @Nullable Moves moves) {
    public static final Choices NONE = new Choices(null, null, null, null, null, null, null, null, null, null);
    public static final int MOST_INDIVIDUALS = 2_000;
    public static final int MOST_GENERATIONS = 10_000;
    public static final int MOST_POINTS = 1_000;

    public static Choices of(Method method, long seed) {
        return new Choices(method, null, null, null, null, null, null, seed, null, null);
    }

    /** These choices, and the other's where these are silent. */
    public Choices or(Choices other) {
        return new Choices(
                first(method, other.method),
                first(population, other.population),
                first(generations, other.generations),
                first(crossoverRate, other.crossoverRate),
                first(crossoverPoints, other.crossoverPoints),
                first(mutationRate, other.mutationRate),
                first(elite, other.elite),
                first(seed, other.seed),
                first(yardStudy, other.yardStudy),
                first(moves, other.moves));
    }

    private static <T> @Nullable T first(@Nullable T preferred, @Nullable T fallback) {
        return preferred != null ? preferred : fallback;
    }

    /** Fills the gaps with the method's defaults. An elite always leaves room for one child. */
    public Settings withDefaults() {
        boolean published = method == Method.PUBLISHED;
        int size = requireNonNullElse(population, published ? 60 : 5);
        return new Settings(
                published ? Method.PUBLISHED : Method.BEST,
                size,
                requireNonNullElse(generations, published ? 200 : 35),
                requireNonNullElse(crossoverRate, published ? 0.9 : 0.4),
                requireNonNullElse(crossoverPoints, 2),
                requireNonNullElse(mutationRate, published ? 0.02 : 0.002),
                Math.min(size - 1, requireNonNullElse(elite, published ? 2 : 1)),
                requireNonNullElse(seed, 1L));
    }
}
