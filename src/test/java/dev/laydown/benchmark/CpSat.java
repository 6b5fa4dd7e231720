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
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.Tie;
import dev.laydown.supply.Band;
import dev.laydown.supply.Draw;
import dev.laydown.supply.Pile;
import dev.laydown.supply.Supply;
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
    private static final double SPACE_STEPS = 1e6;

    private final Supply supply;
    private final Network network;
    private final CpModel model = new CpModel();
    private final List<IntVar> costed = new ArrayList<>();
    private final List<Double> prices = new ArrayList<>();
    private final LinearExprBuilder[][] use;
    private final LinearExprBuilder[] yard;

    private CpSat(Supply supply) {
        this.supply = supply;
        network = supply.network();
        use = new LinearExprBuilder[supply.materials()][supply.horizon() + 1];
        Arrays.stream(use).forEach(row -> Arrays.setAll(row, unused -> LinearExpr.newBuilder()));
        yard = Stream.generate(LinearExpr::newBuilder)
                .limit(supply.horizon() + 1L)
                .toArray(LinearExprBuilder[]::new);
    }

    /** Takes a workbook and the seconds allowed. */
    public static void main(String[] args) {
        Loader.loadNativeLibraries();
        CpSat problem = new CpSat(
                Forms.supply(new WorkbookFile(Path.of(args[0])).inputs().brief().site()));
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(Double.parseDouble(args[1])).setNumWorkers(WORKERS);
        CpSolverStatus status = solver.solve(problem.build());
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            System.out.println("{\"plan\":{\"status\":\"OK\",\"totalCost\":" + solver.objectiveValue()
                    + ",\"lowerBound\":" + solver.bestObjectiveBound() + "}}");
        }
    }

    private CpModel build() {
        IntVar[] delays =
                IntStream.range(0, network.size()).mapToObj(this::activity).toArray(IntVar[]::new);
        Schedule early = network.earlySchedule();
        for (int i = 0; i < delays.length; i++) {
            for (Tie tie : network.before(i)) {
                model.addLessOrEqual(
                        delays[tie.other()], LinearExpr.affine(delays[i], 1, early.slack(tie.other(), i, tie)));
            }
        }
        IntStream.range(0, supply.materials()).forEach(this::material);
        for (int day = supply.firstDay(); day <= supply.horizon(); day++) {
            model.addLessOrEqual(yard[day], (long) (supply.capacity(day) * SPACE_STEPS));
        }
        model.minimize(DoubleLinearExpr.weightedSum(
                costed.toArray(IntVar[]::new),
                prices.stream().mapToDouble(price -> price).toArray()));
        return model;
    }

    private IntVar activity(int i) {
        IntVar delay = model.newIntVar(0, network.leeway(i), "");
        if (supply.draws(i).length > 0) {
            Schedule early = network.earlySchedule();
            BoolVar[] late = Stream.generate(() -> model.newBoolVar(""))
                    .limit(network.leeway(i) + 1L)
                    .toArray(BoolVar[]::new);
            model.addExactlyOne(late);
            model.addEquality(
                    delay,
                    LinearExpr.weightedSum(
                            late, LongStream.range(0, late.length).toArray()));
            for (Draw draw : supply.draws(i)) {
                for (int k = 0; k < draw.daily().length; k++) {
                    for (int by = 0; by < late.length; by++) {
                        use[draw.material()][early.workDay(i, k + 1) + by].addTerm(late[by], draw.daily()[k]);
                    }
                }
            }
        }
        return delay;
    }

    private void material(int m) {
        Pile pile = supply.pile(m);
        long most = pile.totalUse()
                + pile.committed(supply.horizon())
                + pile.fine().most(1) * pile.fine().lot();
        IntVar[] used = new IntVar[supply.horizon() + 1];
        for (int day = 0; day < used.length; day++) {
            used[day] = model.newIntVar(0, pile.totalUse(), "");
            model.addEquality(used[day], use[m][day]);
        }
        IntVar before = model.newConstant(0);
        for (int day = supply.firstDay(); day < used.length; day++) {
            IntVar stock = model.newIntVar(0, most, "");
            long placed = pile.committed(day) - (day == supply.firstDay() ? 0 : pile.committed(day - 1));
            model.addEquality(
                    stock,
                    LinearExpr.newBuilder()
                            .add(before)
                            .add(placed)
                            .addTerm(delivery(pile, day), pile.fine().lot())
                            .addTerm(used[day], -1));
            model.addGreaterOrEqual(
                    stock,
                    LinearExpr.sum(Arrays.copyOfRange(used, day + 1, Math.min(used.length, day + 1 + pile.cover()))));
            yard[day].addTerm(stock, Math.round(pile.space() * SPACE_STEPS));
            price(stock, pile.holding());
            before = stock;
        }
    }

    private IntVar delivery(Pile pile, int day) {
        Band[] bands = pile.fine().bands(pile.trips(day));
        IntVar steps = model.newIntVar(0, pile.fine().most(pile.trips(day)), "");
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
