package dev.laydown.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.app.service.Service;
import dev.laydown.model.Moves;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that overrule a workbook's own settings. */
final class SearchOptions {
    private static final int MOST_THREADS = 1_024;
    private static final int MOST_SECONDS = 86_400;

    @Option(names = "--method", paramLabel = "best|published", description = "The default search, or the article's.")
    private @Nullable Method method;

    @Option(names = "--moves", paramLabel = "none|careful|cheapest", description = "How freely work may be moved.")
    private @Nullable Moves moves;

    @Option(names = "--seed", paramLabel = "N", description = "The same workbook and seed give the same plan.")
    private @Nullable Long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Search for about this long. The plan then depends on the machine.")
    private @Nullable Double seconds;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all. The plan does not depend on it.")
    private @Nullable Integer threads;

    @Option(names = "--yard-study", description = "Add the sheet Yard Size: cost against capacity.")
    private @Nullable Boolean yardStudy;

    @Option(names = "--population", paramLabel = "N", description = "Plans in each generation.")
    private @Nullable Integer population;

    @Option(names = "--generations", paramLabel = "N", description = "Generations after the first.")
    private @Nullable Integer generations;

    @Option(
            names = "--crossover-rate",
            paramLabel = "RATE",
            converter = Rate.class,
            description = "From 0 to 1, or as 90%%.")
    private @Nullable Double crossoverRate;

    @Option(
            names = "--crossover-points",
            paramLabel = "N",
            description = "1 for one-point crossover, more for multi-point.")
    private @Nullable Integer crossoverPoints;

    @Option(
            names = "--mutation-rate",
            paramLabel = "RATE",
            converter = Rate.class,
            description = "For each gene: from 0 to 1, or as 0.2%%.")
    private @Nullable Double mutationRate;

    @Option(names = "--elite", paramLabel = "N", description = "The best plans that pass on unchanged.")
    private @Nullable Integer elite;

    /** Reads 0.9 or 90%. */
    static final class Rate implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)%?")) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not a rate such as 0.9 or 90%");
            }
            return Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
        }
    }

    Service service(CommandLine command) {
        check(command, "--time-limit", seconds, 0.01, MOST_SECONDS);
        check(command, "--threads", threads, 1, MOST_THREADS);
        check(command, "--population", population, 2, Choices.MOST_INDIVIDUALS);
        check(command, "--generations", generations, 0, Choices.MOST_GENERATIONS);
        check(command, "--crossover-rate", crossoverRate, 0, 1);
        check(command, "--crossover-points", crossoverPoints, 1, Choices.MOST_POINTS);
        check(command, "--mutation-rate", mutationRate, 0, 1);
        check(command, "--elite", elite, 0, requireNonNullElse(population, Choices.MOST_INDIVIDUALS) - 1);
        Effort effort = threads == null ? Effort.usual() : Effort.usual().withThreads(threads);
        return new Service(
                new Choices(
                        method,
                        population,
                        generations,
                        crossoverRate,
                        crossoverPoints,
                        mutationRate,
                        elite,
                        seed,
                        yardStudy,
                        moves),
                seconds == null ? effort : effort.withTimeLimit(Duration.ofMillis(Math.round(seconds * 1000))));
    }

    private static void check(CommandLine command, String option, @Nullable Number value, double least, int most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new ParameterException(
                    command,
                    option + " must be from "
                            + BigDecimal.valueOf(least).stripTrailingZeros().toPlainString() + " to " + most + ".");
        }
    }
}
