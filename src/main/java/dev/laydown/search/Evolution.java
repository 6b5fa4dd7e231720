package dev.laydown.search;

import dev.laydown.supply.Solution;
import dev.laydown.supply.Supply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;

/** The one GA loop: a first generation, then roulette selection, crossover, mutation, repair and elitism. */
final class Evolution<G> {
    private final Species<G> species;
    private final Settings settings;
    private final Effort effort;
    private final Dice dice;
    private final long deadline;

    Evolution(Species<G> species, Settings settings, Effort effort) {
        this.species = species;
        this.settings = settings;
        this.effort = effort;
        dice = new Dice(settings.seed());
        long allowed = effort.timeLimit().map(Duration::toMillis).orElse(0L);
        deadline = effort.clock().millis() + (long) (allowed * effort.share());
    }

    /** Returns the best that was bred. {@code start} counts only towards stopping, and towards the best cost so far. */
    Found run(Solution start) {
        try (Workers workers = new Workers(effort.threads())) {
            List<Generation> history = new ArrayList<>();
            List<Individual<G>> population = List.of();
            Solution bred = start;
            for (int number = 0; number == 0 || !over(number, start.orBetter(bred)); number++) {
                List<Individual<G>> next = new ArrayList<>(population.subList(0, number == 0 ? 0 : settings.elite()));
                next.addAll(workers.run(children(population, number, settings.population() - next.size())));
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
            return new Found(bred, start, history);
        }
    }

    /** A method without local search spends a longer time limit on more generations. */
    private boolean over(int number, Solution best) {
        boolean timed = effort.timeLimit().isPresent();
        int most = timed && species.work() == 0 ? Choices.MOST_GENERATIONS : settings.generations();
        return number > most
                || species.unbeatable(best)
                || (timed && effort.clock().millis() >= deadline);
    }

    private double stage(int number) {
        return Math.min(1, number / (settings.generations() + 1.0));
    }

    private List<Callable<Individual<G>>> children(List<Individual<G>> parents, int number, int count) {
        double work = species.work() * effort.share() / (settings.generations() + 1) / count;
        long turns = Supply.divideUp(count, effort.threads()) * Math.max(1, settings.generations() + 1 - number);
        OptionalLong millis = effort.timeLimit().isPresent()
                ? OptionalLong.of((deadline - effort.clock().millis()) / turns)
                : OptionalLong.empty();
        Roulette wheel = number == 0 ? null : new Roulette(species.weights(parents));
        List<Callable<Individual<G>>> jobs = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int index = k;
            Dice own = dice.fork();
            jobs.add(() -> {
                effort.monitor().stopIfCancelled();
                Stint stint = new Stint(work, millis, effort);
                G genome = wheel == null ? species.first(index, own) : breed(parents, wheel, own);
                return species.develop(genome, stage(number), stage(number + 1), stint, own);
            });
        }
        return jobs;
    }

    private G breed(List<Individual<G>> parents, Roulette wheel, Dice own) {
        G mother = parents.get(wheel.spin(own)).genome();
        G father = parents.get(wheel.spin(own)).genome();
        G child = own.chance(settings.crossoverRate())
                ? species.cross(mother, father, settings.crossoverPoints(), own)
                : species.copy(mother);
        species.mutate(child, settings.mutationRate(), own);
        return child;
    }
}
