package dev.laydown.search;

import dev.laydown.supply.Solution;
import dev.laydown.supply.Whole;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;

/** The one GA loop: a first generation, then roulette selection, crossover, mutation, repair and elitism. */
final class Evolution<G> {
    private final GeneticOperators<G> operators;
    private final Settings settings;
    private final Effort effort;
    private final Chance random;
    private final WorkMeter meter;
    private final long deadline;

    Evolution(GeneticOperators<G> operators, Settings settings, Effort effort, WorkMeter meter) {
        this.meter = meter;
        this.operators = operators;
        this.settings = settings;
        this.effort = effort;
        random = new Chance(settings.seed());
        long allowed = effort.timeLimit().map(Duration::toMillis).orElse(0L);
        deadline = effort.clock().millis() + (long) (allowed * effort.share());
    }

    /** Returns the best that was bred. {@code start} counts only towards stopping, and towards the best cost so far. */
    SearchResult run(Solution start) {
        if (meter.plansLeft() == 0) {
            return SearchResult.at(start, start);
        }
        effort.monitor().progress(0, start.score().cost());
        try (Workers workers = new Workers(effort.threads())) {
            List<Generation> history = new ArrayList<>();
            List<Individual<G>> population = List.of();
            Solution bred = start;
            for (int number = 0; number == 0 || !over(number, start.orBetter(bred)); number++) {
                List<Individual<G>> next =
                        new ArrayList<>(population.subList(0, Math.min(population.size(), settings.elite())));
                int count = Math.min(meter.plansLeft(), settings.population() - next.size());
                next.addAll(workers.run(children(population, number, count)));
                next.sort(Comparator.comparing(Individual::score));
                population = next;
                Solution leader = population.get(0).solution();
                bred = number == 0 ? leader : bred.orBetter(leader);

                double average = population.stream()
                                .mapToDouble(one -> one.score().cost())
                                .sum()
                        / population.size();
                history.add(Generation.of(number, leader.score(), average));
                effort.monitor()
                        .progress(
                                stage(number + 1), start.orBetter(bred).score().cost());
            }
            return new SearchResult(bred, start, history);
        }
    }

    /** A method without local search spends a longer time limit on more generations. */
    private boolean over(int number, Solution best) {
        boolean timed = effort.timeLimit().isPresent();
        int most = timed && operators.work() == 0 ? Choices.MOST_GENERATIONS : settings.generations();
        return number > most
                || meter.plansLeft() == 0
                || operators.unbeatable(best)
                || (timed && effort.clock().millis() >= deadline);
    }

    private double stage(int number) {
        return Math.min(1, number / (settings.generations() + 1.0));
    }

    private List<Callable<Individual<G>>> children(List<Individual<G>> parents, int number, int count) {
        double work = operators.work() * effort.share() / (settings.generations() + 1) / count;
        long turns = Whole.divideUp(count, effort.threads()) * Math.max(1, settings.generations() + 1 - number);
        OptionalLong millis = effort.timeLimit().isPresent()
                ? OptionalLong.of((deadline - effort.clock().millis()) / turns)
                : OptionalLong.empty();
        Roulette wheel = number == 0 ? null : new Roulette(operators.weights(parents));
        List<Callable<Individual<G>>> jobs = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int index = k;
            Chance own = random.fork();
            jobs.add(() -> {
                effort.monitor().stopIfCancelled();
                SearchBudget budget = new SearchBudget(work, millis, effort, meter);
                G genome = wheel == null ? operators.first(index, own) : breed(parents, wheel, own);
                return operators.develop(genome, stage(number), stage(number + 1), budget, own);
            });
        }
        return jobs;
    }

    private G breed(List<Individual<G>> parents, Roulette wheel, Chance own) {
        G mother = parents.get(wheel.spin(own)).genome();
        G father = parents.get(wheel.spin(own)).genome();
        G child = own.chance(settings.crossoverRate())
                ? operators.cross(mother, father, settings.crossoverPoints(), own)
                : operators.copy(mother);
        operators.mutate(child, settings.mutationRate(), own);
        return child;
    }
}
