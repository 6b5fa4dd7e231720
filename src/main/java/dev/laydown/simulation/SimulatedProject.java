package dev.laydown.simulation;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Sourcing;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A problem and a schedule, as every run starts with them. The rules of supply are the problem's own. A run counts each
 * material in order steps, loads in the lots of their group, and space in shares of a yard.
 */
public final class SimulatedProject {
    /** Quantities are summed in doubles, and so much of an order step, or of a yard, is rounding. */
    static final double ROUNDING = 1e-7;

    final Problem problem;
    final Programme programme;
    /** Those of stored materials. */
    final LoadGroup[] groups;

    final int start;
    final int nextPlan;
    final int gateLimit;
    final int longestLead;
    /** By material: its yard, and what one order step takes of that, costs to hold for a day, and costs to buy. */
    final int[] yard;

    final double[] space;
    final double[] holding;
    final double[] price;
    /** By material: the stock at the start. */
    final double[] opening;
    /** By yard: the space that a share of 1 stands for. */
    final double[] wholeYard;
    /** By load group: the chance that a load is late, and the notice for a move. */
    final double[] lateChance;

    final int[] notice;

    public SimulatedProject(Problem problem, List<Slot> slots) {
        this.problem = problem;
        Site site = problem.site();
        programme = new Programme(problem, slots);
        groups = problem.groups().stream().filter(LoadGroup::stored).toArray(LoadGroup[]::new);
        start = site.statusDay();
        nextPlan = site.nextPlan();
        gateLimit = site.logistics().gateLimit().orElse(Integer.MAX_VALUE);
        longestLead = site.materials().stream()
                .filter(Material::stored)
                .mapToInt(Material::leadTime)
                .max()
                .orElse(0);
        yard = new int[problem.materials()];
        space = new double[yard.length];
        holding = space.clone();
        price = space.clone();
        opening = space.clone();
        wholeYard = new double[problem.yards().count()];
        for (int m = 0; m < yard.length; m++) {
            MaterialModel model = problem.model(m);
            yard[m] = problem.yards().of(m);
            space[m] = model.space(model.fine().lot());
            holding[m] = model.holdingCost(model.fine().lot());
            price[m] = model.goodsCost(model.fine().lot());
            opening[m] = steps(m, material(m).stock());
            if (space[m] > 0) {
                wholeYard[yard[m]] =
                        material(m).space().multiply(material(m).sizes().step()).doubleValue() / space[m];
            }
        }
        lateChance =
                problem.groups().stream().mapToDouble(this::chanceOfLateness).toArray();
        notice = problem.groups().stream()
                .mapToInt(group -> group.notice().orElse(Integer.MAX_VALUE))
                .toArray();
    }

    /** A chance that was typed on one member holds for the truck, whatever the blanks of the others stand for. */
    private double chanceOfLateness(LoadGroup group) {
        return group.materials()
                .mapToObj(m -> material(m).sourcing().lateTrucks())
                .filter(chance -> !chance.equals(Sourcing.USUAL_LATE_TRUCKS))
                .reduce(Exact::max)
                .orElse(Sourcing.USUAL_LATE_TRUCKS)
                .doubleValue();
    }

    /** Whether the first number of steps is more than the second, by more than rounding. */
    static boolean exceeds(double steps, double other) {
        return steps - other > ROUNDING;
    }

    static double roundedUp(double steps) {
        return Math.ceil(steps - ROUNDING);
    }

    Material material(int m) {
        return problem.site().materials().get(m);
    }

    /** A quantity in the material's order steps. */
    double steps(int m, BigFraction quantity) {
        return quantity.doubleValue() / material(m).sizes().step().doubleValue();
    }

    /** Past the horizon a yard stays as it was. */
    double capacity(int index, int day) {
        return problem.yards().capacity(index, Math.min(day, problem.horizon())) + ROUNDING;
    }

    /** The days from this one to the group's first delivery day on or after it. */
    int gap(LoadGroup group, int day) {
        return problem.deliveryDays().gap(group.index(), day);
    }

    boolean delivers(LoadGroup group, int day) {
        return problem.deliveryDays().open(group.index(), day);
    }

    /** The truck that carries these lines, which are of one load group. */
    <T> Load load(List<T> lines, ToIntFunction<T> material, Function<T, BigFraction> quantity) {
        LoadGroup group = problem.groupOf(material.applyAsInt(lines.get(0)));
        double[] steps = new double[group.size()];
        for (T line : lines) {
            int m = material.applyAsInt(line);
            steps[group.line(m)] += steps(m, quantity.apply(line));
        }
        return new Load(group, steps);
    }

    /** The finish when no work ever waits for material, and the work is rescheduled every week. */
    public int finishIfSupplied(RandomOutcome outcome) {
        return Runs.unlimitedFinish(this, outcome, Integer.MAX_VALUE);
    }
}
