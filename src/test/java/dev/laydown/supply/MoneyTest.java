package dev.laydown.supply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tiny sites with price breaks, dated prices and a shelf life, against a brute force that has its own copy of each rule. */
class MoneyTest {
    private static final int DAYS = 4;
    private static final int NEVER = 1_000_000;

    enum Shape {
        ONE_TRUCK_A_DAY,
        TWO_TRUCKS_A_DAY,
        SHARED_TRUCK,
        TWO_SHARED_TRUCKS,
        READY_MIX
    }

    /** All in whole tonnes. */
    private static final class Tiny {
        final Shape shape;
        final int lines;
        final int perDay;
        final int yard;
        final int shelfLife;
        final int minimum;
        final int holding;
        final List<List<Integer>> use = new ArrayList<>();

        /** Each as its most, its cost and its least. */
        final List<List<Integer>> trucks = new ArrayList<>();

        /** By line, each as its day, its load and its price. */
        final List<List<List<Integer>>> quotes = new ArrayList<>();

        final Map<List<Integer>, Integer> cheapest = new HashMap<>();

        Tiny(Shape shape, Random random) {
            this.shape = shape;
            lines = shape == Shape.SHARED_TRUCK || shape == Shape.TWO_SHARED_TRUCKS ? 2 : 1;
            perDay = shape == Shape.READY_MIX
                    ? 3
                    : shape == Shape.ONE_TRUCK_A_DAY || shape == Shape.SHARED_TRUCK ? 1 : 2;
            yard = 6 + random.nextInt(10);
            shelfLife = shape != Shape.READY_MIX && random.nextBoolean() ? 1 + random.nextInt(3) : 0;
            minimum = 1 + random.nextInt(2);
            holding = shape == Shape.READY_MIX ? 0 : random.nextInt(3);
            trucks.add(List.of(3, 10 + random.nextInt(20), 0));
            trucks.add(List.of(5 + random.nextInt(2), 25 + random.nextInt(30), 4 * random.nextInt(2)));
            for (int k = 0; k < lines; k++) {
                use.add(IntStream.rangeClosed(0, DAYS)
                        .mapToObj(day -> day == 0
                                ? 0
                                : day == DAYS
                                        ? 1 + random.nextInt(2)
                                        : random.nextInt(shape == Shape.READY_MIX ? 12 : 5 / lines + 1))
                        .toList());
                int rise = 1 + random.nextInt(DAYS);
                quotes.add(Stream.of(
                                List.of(0, 3 + random.nextInt(4), 80 + random.nextInt(20)),
                                List.of(rise, 0, 90 + random.nextInt(40)),
                                List.of(rise, 2 + random.nextInt(5), 85 + random.nextInt(20)))
                        .filter(unused -> random.nextInt(4) > 0)
                        .toList());
            }
        }

        Form form() {
            Function<List<?>, String> row =
                    cells -> cells.stream().map(String::valueOf).collect(Collectors.joining("|", "", "\n"));
            StringBuilder goods = new StringBuilder();
            StringBuilder used = new StringBuilder();
            StringBuilder prices = new StringBuilder();
            for (int k = 0; k < lines; k++) {
                String name = "M" + k;
                boolean stored = shape != Shape.READY_MIX;
                goods.append(row.apply(List.of(
                        name,
                        minimum,
                        trucks.get(1).get(0),
                        perDay,
                        "Mill",
                        100,
                        holding,
                        shelfLife == 0 ? "" : shelfLife,
                        stored ? "Yes" : "No",
                        lines > 1 ? "Steel" : "")));
                used.append("A|")
                        .append(name)
                        .append("||")
                        .append(row.apply(use.get(k).subList(1, DAYS + 1)));
                quotes.get(k)
                        .forEach(quote -> prices.append(row.apply(List.of(
                                name, "Mill", quote.get(1), quote.get(0) == 0 ? "" : quote.get(0), quote.get(2)))));
            }
            return Forms.SMALL
                    .with(Setting.YARD_CAPACITY, String.valueOf(yard))
                    .with(
                            TableKind.MATERIALS,
                            List.of(
                                    Field.MATERIAL,
                                    Field.MINIMUM,
                                    Field.MAXIMUM,
                                    Field.DELIVERIES,
                                    Field.SUPPLIER,
                                    Field.UNIT_PRICE,
                                    Field.HOLDING_COST,
                                    Field.SHELF_LIFE,
                                    Field.STORED,
                                    Field.LOAD_GROUP),
                            goods.toString())
                    .with(
                            TableKind.TRUCKS,
                            trucks.stream().map(truck -> "|" + row.apply(truck)).collect(Collectors.joining()))
                    .with(TableKind.QUOTES, prices.toString())
                    .with(TableKind.ACTIVITIES, "A | Frame | " + DAYS)
                    .with(TableKind.QUANTITIES, used.toString());
        }

        int price(int line, int day, int load) {
            return quotes.get(line).stream()
                    .filter(quote -> quote.get(0) <= day && quote.get(1) <= load)
                    .max(Comparator.comparingInt(quote -> 100 * quote.get(0) + quote.get(1)))
                    .map(quote -> quote.get(2))
                    .orElse(100);
        }

        /** The haulage and the goods of so much of each line, on at most so many trucks. */
        int bring(int day, int first, int second, int loads) {
            int least = first + second == 0 ? 0 : NEVER;
            for (int a = 0; a <= first && loads > 0; a++) {
                for (int b = 0; b <= second; b++) {
                    for (List<Integer> truck : trucks) {
                        if (a + b > 0
                                && a + b <= truck.get(0)
                                && a + b >= truck.get(2)
                                && (a == 0 || a >= minimum)
                                && (b == 0 || b >= minimum)) {
                            least = Math.min(
                                    least,
                                    truck.get(1)
                                            + a * price(0, day, a + b)
                                            + b * price(lines - 1, day, a + b)
                                            + bring(day, first - a, second - b, loads - 1));
                        }
                    }
                }
            }
            return least;
        }

        int ahead(int line, int day, int days) {
            return line >= lines
                    ? 0
                    : use.get(line).stream()
                            .skip(day + 1L)
                            .limit(days)
                            .mapToInt(n -> n)
                            .sum();
        }

        boolean fresh(int line, int day, int before, int comes) {
            int need = ahead(line, day, shelfLife) - before;
            int largest = trucks.get(1).get(0);
            int rest = 1 + Math.floorMod(need - 1, largest);
            return shelfLife == 0 || comes == 0 || (need > 0 && comes <= need - rest + Math.max(rest, minimum));
        }

        /** The least whole cost from the day on, with this stock after its work. */
        int from(int day, int first, int second) {
            List<Integer> state = List.of(day, first, second);
            if (day > DAYS || cheapest.containsKey(state)) {
                return cheapest.getOrDefault(state, 0);
            }
            int least = NEVER;
            for (int a = 0; a <= 6 * perDay; a++) {
                for (int b = 0; b <= 6 * perDay * (lines - 1); b++) {
                    int stock = first + a + second + b;
                    if (shape == Shape.READY_MIX) {
                        least = a < use.get(0).get(day)
                                ? least
                                : Math.min(least, bring(day, a, 0, perDay) + from(day + 1, 0, 0));
                    } else if (stock <= yard
                            && first + a >= ahead(0, day, 1)
                            && second + b >= ahead(1, day, 1)
                            && fresh(0, day, first, a)
                            && fresh(1, day, second, b)) {
                        least = Math.min(
                                least,
                                bring(day, a, b, perDay)
                                        + holding * stock
                                        + from(day + 1, first + a - ahead(0, day, 1), second + b - ahead(1, day, 1)));
                    }
                }
            }
            cheapest.put(state, least);
            return least;
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void theWholeCostIsTheLeastAndTheBoundNeverPassesIt(Shape shape) {
        int supplied = 0;
        for (int seed = 0; seed < Integer.getInteger("laydown.sites", 40); seed++) {
            Tiny tiny =
                    new Tiny(shape, new Random(1_000_003L * seed + shape.name().length()));
            int least = tiny.from(0, 0, 0);
            Plan plan = Forms.plan(tiny.form());

            assertThat(plan.status() == Status.OK).as("seed %d", seed).isEqualTo(least < NEVER);
            if (least < NEVER) {
                supplied++;
                Problem problem = new Problem(plan.site(), plan.network());
                double objective = Solution.of(problem, plan.network().earlySchedule(), plan.orders())
                        .score()
                        .objective();
                assertThat(plan.replay().wholeCost()).as("seed %d", seed).isEqualTo(BigFraction.of(least));
                assertThat(LowerBound.of(problem).objective())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(objective + 1e-6);
                assertThat(LowerBound.of(problem).cost())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(plan.cost().doubleValue() + 1e-6);
            }
        }
        assertThat(supplied).isGreaterThan(15);
    }
}
