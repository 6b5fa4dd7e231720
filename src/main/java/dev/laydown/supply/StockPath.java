package dev.laydown.supply;

import java.util.Arrays;

/**
 * Finds one stored material's best deliveries as a shortest path. On each day the lots bought so far must lie in a
 * corridor: enough for the safety stock, and no more than fits the yard. One instance serves one thread.
 */
final class StockPath {
    /** The grid that a path runs on, and what it minimises after the lacks. */
    enum Mode {
        /** Cost, on the coarse grid. */
        SEARCH_GRID,
        /** Cost, in single order steps. */
        ORDER_STEPS,
        /** Stock, with no regard to safety stock. */
        LEAST_FOR_WORK,
        /** Stock. */
        LEAST_FOR_SAFETY;

        boolean priced() {
            return this == SEARCH_GRID || this == ORDER_STEPS;
        }
    }

    /** The most states in one table. A wider corridor is cut down to the states nearest the orders in hand. */
    private static final long MOST_STATES = 4_000_000;

    /** The most states times bands in one table, and the most materials that each get that many. */
    private static final long MOST_STEPS = 32_000_000;

    private static final int FULLY_SERVED = 8;
    private static final int NARROWEST = 8;

    private final Problem problem;
    private final ReferencePlan reference;
    private final ShortestPath paths = new ShortestPath();
    private final long[] low;
    private final long[] high;
    private final long[] need;
    private final long[] path;

    private boolean exhaustive = true;

    StockPath(Problem problem, ReferencePlan reference) {
        this.problem = problem;
        this.reference = reference;
        low = new long[problem.horizon() + 1];
        high = low.clone();
        need = low.clone();
        path = low.clone();
    }

    /** Lifts the material out of {@code others}. What is bought by {@code to} stays, unless that is the horizon. */
    Span span(int material, Mode mode, long[][] used, long[][] bought, Occupancy others, int from, int to) {
        return new Span(material, mode, used, bought, others, from, to);
    }

    boolean exhaustive() {
        return exhaustive;
    }

    long work() {
        return paths.work();
    }

    /** One material over some days, counted in lots from what was bought before them. */
    final class Span implements ShortestPath.Days {
        private final int material;
        private final Mode mode;
        private final MaterialModel model;
        private final Tariff tariff;
        private final long[][] used;
        private final long[][] bought;
        private final int from;
        private final int to;
        private final Occupancy others;
        private final int[] loads;
        private final long base;
        private final long lot;

        private Span(int material, Mode mode, long[][] used, long[][] bought, Occupancy others, int from, int to) {
            this.others = others;
            loads = others.lift(problem.groupOf(material));
            this.material = material;
            this.mode = mode;
            this.used = used;
            this.bought = bought;
            this.from = from;
            this.to = to;
            model = problem.model(material);
            tariff = mode == Mode.ORDER_STEPS ? model.fine() : model.coarse();
            base = from == 0 ? 0 : bought[material][from - 1];
            lot = tariff.lot();
        }

        /** Writes the best path into the material's row. With {@code safe}, there may be none that holds the safety stock. */
        boolean solve(boolean safe) {
            boolean pinned = to < problem.horizon();
            for (int day = from; day <= to; day++) {
                high[day] = Whole.positive(model.mostBought(
                                        day,
                                        used[material],
                                        others.free(model.material().yard(), day))
                                - base)
                        / lot;
                need[day] = Whole.divideUp(model.shortfall(day, used[material], base), lot);
                if (model.shelfLife().isPresent() && day < problem.horizon()) {
                    high[day] = Math.min(
                            high[day],
                            Whole.positive(model.shelfLife().get().mostBefore(day + 1, used[material]) - base / lot));
                }
            }
            if (pinned) {
                need[to] = inHand(to);
                high[to] = Math.min(high[to], need[to]);
            }
            for (int day = to - 1; day >= from; day--) {
                high[day] = Math.min(high[day], high[day + 1]);
            }
            dropUselessHoarding();
            dropUnreachable();
            if (safe) {
                System.arraycopy(need, from, low, from, to - from + 1);
            } else {
                followGreedy();
                low[to] = pinned ? need[to] : low[to];
            }
            for (int day = to - 1; day >= from; day--) {
                low[day] = Math.max(low[day], low[day + 1] - tariff.most(loads[day + 1]));
            }
            narrow(safe);
            if (!paths.find(this, from, to, low, high, path)) {
                return false;
            }
            for (int day = from; day <= to; day++) {
                bought[material][day] = base + path[day] * lot;
            }
            return true;
        }

        private long inHand(int day) {
            return (bought[material][day] - base) / lot;
        }

        /**
         * A delivery comes early only when the days after it are too busy to take it, and on each of those days at least the
         * smallest truck comes full. That bounds the stock worth holding, however large the yard, unless a price is to rise.
         */
        private void dropUselessHoarding() {
            int mostLoads = problem.deliverySlots().mostLoads(material);
            long smallest = tariff.bands(1).length == 0 ? 0 : tariff.bands(1)[0].most();
            long margin = 2 * tariff.most(mostLoads);
            long all = Arrays.stream(need, from, to + 1).max().orElse(0) + tariff.most(1);
            long ahead = 0;
            for (int day = to; day >= from; day--) {
                ahead = Math.max(ahead, need[day]);
                long useful = model.prices().risesAfter(day) ? all : Math.min(all, ahead + margin);
                high[day] =
                        Math.min(high[day], reference.price() > 0 ? Math.max(useful, inHand(day) + margin) : useful);
                ahead -= loads[day] == mostLoads ? smallest : 0;
            }
        }

        private void dropUnreachable() {
            long reach = 0;
            for (int day = from; day <= to; day++) {
                reach = Math.min(high[day], reach + tariff.most(loads[day]));
                if (model.shelfLife().isPresent()) {
                    reach = Math.min(
                            reach,
                            Math.max(day == from ? 0 : high[day - 1], Whole.positive(freshUpTo(day)) + tariff.most(1)));
                }
                high[day] = reach;
            }
            for (int day = to - 1; day >= from; day--) {
                high[day] = Math.min(high[day], high[day + 1]);
            }
        }

        /** Lets stock run short, but no further than two trucks below what buying greedily achieves. */
        private void followGreedy() {
            long margin = 2 * model.coarse().most(1) * model.coarse().lot() / lot;
            long greedy = 0;
            for (int day = from; day <= to; day++) {
                greedy += tariff.mostUpTo(loads[day], Math.min(high[day] - greedy, mostFresh(day, greedy)));
                path[day] = greedy;
                long wanted = mode == Mode.LEAST_FOR_WORK ? model.shortage(day, used[material], base) / lot : need[day];
                low[day] = Math.max(0, Math.min(wanted, greedy) - margin);
            }
        }

        private void narrow(boolean safe) {
            int materials = problem.materials();
            long steps = MOST_STEPS * Math.min(FULLY_SERVED, materials) / materials;
            int bands = tariff.bands(problem.deliverySlots().mostLoads(material)).length + 1;
            long widest = Math.max(
                    NARROWEST, Math.min(MOST_STATES / Math.min(4, materials), steps / bands) / (to - from + 1));
            for (int day = from; day <= to; day++) {
                if (high[day] - low[day] > widest) {
                    long centre = safe ? inHand(day) : path[day];
                    low[day] = Math.max(low[day], Math.min(centre - widest / 2, high[day] - widest));
                    high[day] = low[day] + widest;
                    exhaustive = false;
                }
            }
        }

        @Override
        public Band[] bands(int day) {
            return (mode == Mode.ORDER_STEPS ? model.fine(day) : model.coarse(day)).bands(loads[day]);
        }

        @Override
        public long freshUpTo(int day) {
            return model.shelfLife()
                    .map(life -> life.covering(day, used[material]) - base / lot)
                    .orElse(Long.MAX_VALUE);
        }

        @Override
        public long mostFresh(int day, long lots) {
            return model.mostFresh(day, used[material], base + lots * lot) / lot;
        }

        @Override
        public double shortage(int day, long lots) {
            return (double) model.shortage(day, used[material], base + lots * lot);
        }

        @Override
        public double shortfall(int day, long lots) {
            return mode == Mode.LEAST_FOR_WORK ? 0 : (double) model.shortfall(day, used[material], base + lots * lot);
        }

        @Override
        public double holding(int day, long lots) {
            return model.holdingCost(model.stock(day, used[material], base + lots * lot))
                    + (day == problem.horizon() ? model.surplusCost(base + lots * lot) : 0);
        }

        @Override
        public boolean priced() {
            return mode.priced();
        }

        @Override
        public long kept(int day) {
            return reference.lots(material, day, lot);
        }

        @Override
        public double changePrice(int day) {
            return reference.priceOn(day);
        }
    }
}
