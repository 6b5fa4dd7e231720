package dev.laydown.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.laydown.fixture.Forms;
import dev.laydown.schedule.Arc;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Band;
import dev.laydown.supply.Demand;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.workbook.WorkbookFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The problem as a time-indexed CP-SAT model, without pauses. Prints its result as the JAR's {@code --json} does. */
public final class CpSat {
    private static final int WORKERS = 8;
    private static final double SPACE_STEPS = 1e9;

    private final Problem problem;
    private final Network network;
    private final CpModel model = new CpModel();
    private final List<IntVar> costed = new ArrayList<>();
    private final List<Double> prices = new ArrayList<>();
    private final LinearExprBuilder[][] use;
    private final LinearExprBuilder[] yard;

    private CpSat(Problem problem) {
        this.problem = problem;
        network = problem.network();
        use = new LinearExprBuilder[problem.materials()][problem.horizon() + 1];
        Arrays.stream(use).forEach(row -> Arrays.setAll(row, unused -> LinearExpr.newBuilder()));
        yard = Stream.generate(LinearExpr::newBuilder)
                .limit(problem.horizon() + 1L)
                .toArray(LinearExprBuilder[]::new);
    }

    /** Takes a workbook and the seconds allowed. */
    public static void main(String[] args) {
        Loader.loadNativeLibraries();
        Problem problem = Forms.problem(
                new WorkbookFile(Path.of(args[0])).inputs().request().site());
        if (!modelled(problem)) {
            return;
        }
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(Double.parseDouble(args[1])).setNumWorkers(WORKERS);
        CpSolverStatus status = solver.solve(new CpSat(problem).build());
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            System.out.println("{\"plan\":{\"status\":\"OK\",\"totalCost\":" + solver.objectiveValue()
                    + ",\"lowerBound\":" + solver.bestObjectiveBound() + "}}");
        }
    }

    /** The model has one yard of stored materials, an open gate, no shared trucks, no crews and no price on moves. */
    private static boolean modelled(Problem problem) {
        return problem.yards().members(0).length == problem.materials()
                && !problem.deliverySlots().gateIsShared()
                && problem.site().moving().crews().isEmpty()
                && !problem.sharesTrucks()
                && problem.movePrices().free();
    }

    private CpModel build() {
        IntVar[] delays =
                IntStream.range(0, network.size()).mapToObj(this::activity).toArray(IntVar[]::new);
        Schedule early = network.earlySchedule();
        for (int i = 0; i < delays.length; i++) {
            for (Arc arc : network.before(i)) {
                model.addLessOrEqual(
                        delays[arc.other()], LinearExpr.affine(delays[i], 1, early.slack(arc.other(), i, arc)));
            }
        }
        IntStream.range(0, problem.materials()).forEach(this::material);
        for (int day = problem.firstDay(); day <= problem.horizon(); day++) {
            model.addLessOrEqual(yard[day], (long) (problem.yards().capacity(0, day) * SPACE_STEPS));
        }
        model.minimize(DoubleLinearExpr.weightedSum(
                costed.toArray(IntVar[]::new),
                prices.stream().mapToDouble(price -> price).toArray()));
        return model;
    }

    private IntVar activity(int i) {
        IntVar delay = model.newIntVar(0, network.usableFloat(i), "");
        if (problem.demands(i).length > 0) {
            Schedule early = network.earlySchedule();
            BoolVar[] late = Stream.generate(() -> model.newBoolVar(""))
                    .limit(network.usableFloat(i) + 1L)
                    .toArray(BoolVar[]::new);
            model.addExactlyOne(late);
            model.addEquality(
                    delay,
                    LinearExpr.weightedSum(
                            late, LongStream.range(0, late.length).toArray()));
            for (Demand demand : problem.demands(i)) {
                for (int k = 0; k < demand.daily().length; k++) {
                    for (int by = 0; by < late.length; by++) {
                        use[demand.material()][early.workDay(i, k + 1) + by].addTerm(late[by], demand.daily()[k]);
                    }
                }
            }
        }
        return delay;
    }

    private void material(int m) {
        MaterialModel material = problem.model(m);
        long most = material.totalUse()
                + material.committed(problem.horizon())
                + material.fine().most(1) * material.fine().lot();
        IntVar[] used = new IntVar[problem.horizon() + 1];
        for (int day = 0; day < used.length; day++) {
            used[day] = model.newIntVar(0, material.totalUse(), "");
            model.addEquality(used[day], use[m][day]);
        }
        IntVar before = model.newConstant(0);
        for (int day = problem.firstDay(); day < used.length; day++) {
            IntVar stock = model.newIntVar(0, most, "");
            long placed = material.committed(day) - (day == problem.firstDay() ? 0 : material.committed(day - 1));
            model.addEquality(
                    stock,
                    LinearExpr.newBuilder()
                            .add(before)
                            .add(placed)
                            .addTerm(
                                    delivery(material, problem.deliverySlots().loads(m, day)),
                                    material.fine().lot())
                            .addTerm(used[day], -1));
            model.addGreaterOrEqual(
                    stock,
                    LinearExpr.sum(
                            Arrays.copyOfRange(used, day + 1, Math.min(used.length, day + 1 + material.cover()))));
            yard[day].addTerm(stock, (long) (material.space(1) * SPACE_STEPS));
            price(stock, material.holdingCost(1));
            before = stock;
        }
    }

    private IntVar delivery(MaterialModel material, int loads) {
        Band[] bands = material.fine().bands(loads);
        IntVar steps = model.newIntVar(0, material.fine().most(loads), "");
        BoolVar[] chosen =
                Arrays.stream(bands).map(unused -> model.newBoolVar("")).toArray(BoolVar[]::new);
        model.addAtMostOne(chosen);
        model.addGreaterOrEqual(
                steps,
                LinearExpr.weightedSum(
                        chosen, Arrays.stream(bands).mapToLong(Band::fewest).toArray()));
        model.addLessOrEqual(
                steps,
                LinearExpr.weightedSum(
                        chosen, Arrays.stream(bands).mapToLong(Band::most).toArray()));
        IntStream.range(0, bands.length).forEach(b -> price(chosen[b], bands[b].cost()));
        return steps;
    }

    private void price(IntVar variable, double each) {
        if (each > 0) {
            costed.add(variable);
            prices.add(each);
        }
    }
}
