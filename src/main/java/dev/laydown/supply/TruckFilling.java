package dev.laydown.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The deliveries that are worth trying from one label. Trucks are filled with what is needed first, and tried at each
 * step of the way and whenever one is full. Where goods are unlike, they are also topped up with what takes least room.
 */
final class TruckFilling {
    /** The most sizes of a day's delivery that are tried full. */
    private static final int MOST_SIZES = 12;

    private static final int MOST_TOP_UPS = 3;

    private final GroupDay today;
    private final LoadGroup group;
    private final GroupNeeds needs;
    private final Consumer<TruckDraft> offer;
    private final TruckDraft branch;

    /** Orders in which the lines top up a truck: those of one yard first, and the densest first. */
    private final List<int[]> topUps = new ArrayList<>();

    /** Orders in which the lines make up a Minimum load: those, and the cheapest goods first. */
    private final List<int[]> makeweights;

    private final Map<List<Integer>, Band[]> sizesByLoads = new HashMap<>();
    private Band[] sizes = {};
    private int lookAhead;
    private double grain;
    private long work;

    TruckFilling(GroupDay today, Label start, Consumer<TruckDraft> offer) {
        this.today = today;
        this.offer = offer;
        group = today.group;
        needs = today.needs;
        branch = new TruckDraft(today, start);
        for (int y = 0; y < Math.min(MOST_TOP_UPS, today.room.length); y++) {
            int yard = y;
            topUps.add(lines(
                    Comparator.comparing((Integer k) -> today.yardOf[k] != yard).thenComparingDouble(today::bulk)));
        }
        makeweights = new ArrayList<>(topUps);
        if (IntStream.range(0, group.size()).anyMatch(k -> group.model(k).goodsCost(1) > 0)) {
            makeweights.add(
                    lines(Comparator.comparingDouble(k -> group.model(k).goodsCost(group.step(k)) / group.lots(k))));
        }
    }

    private int[] lines(Comparator<Integer> order) {
        return IntStream.range(0, group.size())
                .boxed()
                .sorted(order)
                .mapToInt(k -> k)
                .toArray();
    }

    long work() {
        return work;
    }

    /** Today's deliveries bring what is needed up to the day {@code last}, and are tried every {@code lots} of load. */
    void turnTo(int last, double lots) {
        lookAhead = last;
        grain = lots;
        sizes = sizesByLoads.computeIfAbsent(List.of(today.loads, today.freeLoads), this::sizes);
    }

    /** In rising order. Of very many, the smallest few, and the thriftiest of each run of the others. */
    private Band[] sizes(List<Integer> loads) {
        List<Band> all = loads.stream()
                .flatMap(count -> Arrays.stream(group.tariff().bands(count)))
                .distinct()
                .sorted(Comparator.comparingLong(Band::most))
                .toList();
        int run = (int) Whole.divideUp(all.size(), MOST_SIZES);
        List<Band> kept = new ArrayList<>();
        for (int first = 0, end; first < all.size(); first = end) {
            end = Math.min(all.size(), first + (all.get(first).loads() == 1 ? 1 : run));
            kept.add(Collections.min(
                    all.subList(first, end), Comparator.comparingDouble(band -> band.cost() / band.most())));
        }
        return kept.toArray(Band[]::new);
    }

    /** Offers the deliveries of up to so many trucks. A label that could wait gets no part loads: those can come later. */
    void tryByNeed(TruckDraft draft, int loads, boolean urgent) {
        long capacity = group.tariff().most(loads);
        boolean[] blocked = new boolean[group.size()];
        int size = 0;
        for (int day = nextDue(draft, blocked); day <= lookAhead; day = nextDue(draft, blocked)) {
            for (int k = 0; k < blocked.length; k++) {
                while (draft.due[k] <= day && !blocked[k]) {
                    long wanted = draft.missing(k, day);
                    long part = urgent ? Math.min(wanted, (long) (grain / group.lots(k))) : wanted;
                    long more = wanted <= 0 ? 0 : draft.fitting(k, part, capacity, loads, today.room);
                    blocked[k] = more == 0;
                    for (;
                            size < sizes.length
                                    && sizes[size].most() < Math.min(capacity, draft.load + more * group.lots(k));
                            size++) {
                        fillUp(draft, sizes[size]);
                    }
                    add(draft, k, more, urgent);
                }
            }
            for (int larger = size; urgent && day >= today.day && larger < Math.min(sizes.length, size + 2); larger++) {
                topUp(draft, sizes[larger], day);
            }
        }
        if (!urgent) {
            offer.accept(draft);
        }
        if (size < sizes.length && draft.load > 0) {
            fillUp(draft, sizes[size]);
        }
        raiseToMinimum(draft, loads);
        raiseToBreaks(draft, loads);
    }

    /** Offers the draft with what makes its last truck reach each price break, needed or not. */
    private void raiseToBreaks(TruckDraft draft, int loads) {
        long truck = group.tariff().most(1);
        long[] breaks = group.prices().breaks(today.day);
        for (int level = 1; level < breaks.length && draft.load > 0; level++) {
            long full = (draft.load - 1) / truck;
            if (full < loads && breaks[level] <= truck && full * truck + breaks[level] > draft.load) {
                raise(draft, new Band(full * truck + breaks[level], (full + 1) * truck, 0, (int) full + 1));
            }
        }
    }

    /** Offers what today's work needs, and then as much as fits of the lines whose price is to rise. */
    void tryHoarding(TruckDraft draft, long[] worth, int loads) {
        for (int k = 0; k < worth.length; k++) {
            long wanted = draft.missing(k, today.day);
            add(
                    draft,
                    k,
                    wanted <= 0 ? 0 : draft.fitting(k, wanted, group.tariff().most(loads), loads, today.room),
                    false);
        }
        for (Band size : sizes) {
            branch.copy(draft);
            for (int k = 0; k < worth.length; k++) {
                long wanted = worth[k] - branch.steps[k];
                add(
                        branch,
                        k,
                        wanted <= 0 ? 0 : branch.fitting(k, wanted, size.most(), size.loads(), today.free),
                        false);
            }
            offer.accept(branch);
        }
    }

    private void add(TruckDraft draft, int k, long more, boolean tried) {
        work += 10;
        if (more > 0) {
            draft.add(k, more);
            if (tried) {
                offer.accept(draft);
            }
        }
    }

    /** What is overdue by more than its safety days is all alike. */
    private int nextDue(TruckDraft draft, boolean[] blocked) {
        int next = GroupNeeds.NEVER;
        for (int k = 0; k < blocked.length; k++) {
            next = blocked[k]
                    ? next
                    : Math.min(
                            next,
                            Math.max(draft.due[k], today.day - group.model(k).cover()));
        }
        work += blocked.length;
        return next;
    }

    /** Offers the draft filled up to this size with what is needed next, passing over what does not fit. */
    private void fillUp(TruckDraft draft, Band size) {
        branch.copy(draft);
        boolean[] blocked = new boolean[group.size()];
        for (int day = nextDue(branch, blocked);
                day <= needs.to && branch.load < size.most();
                day = nextDue(branch, blocked)) {
            for (int k = 0; k < blocked.length; k++) {
                if (branch.due[k] <= day && !blocked[k]) {
                    long wanted = branch.missing(k, day);
                    long more = wanted <= 0 ? 0 : branch.fitting(k, wanted, size.most(), size.loads(), today.room);
                    blocked[k] = more == 0;
                    add(branch, k, more, false);
                }
            }
        }
        offer.accept(branch);
    }

    /** Offers the draft, which lasts through the day, with goods that spare later trucks and leave the most room. */
    private void topUp(TruckDraft draft, Band size, int day) {
        int through = Math.min(needs.to, day + 2 * (day - today.day + 1));
        for (int[] order : topUps) {
            branch.copy(draft);
            work += order.length;
            for (int at = 0; at < order.length && branch.load < size.most(); at++) {
                int k = order[at];
                long wanted = branch.missing(k, through);
                add(
                        branch,
                        k,
                        wanted <= 0 ? 0 : branch.fitting(k, wanted, size.most(), size.loads(), today.free),
                        false);
            }
            if (branch.load > draft.load) {
                offer.accept(branch);
            }
        }
    }

    /** Offers the draft with goods that no work needs, where a Minimum load keeps it off a cheaper truck or off every one. */
    private void raiseToMinimum(TruckDraft draft, int loads) {
        double least = group.tariff().cost(loads, draft.load);
        for (Band size : group.tariff().bands(loads)) {
            if (size.fewest() > draft.load && size.cost() < least) {
                least = size.cost();
                raise(draft, size);
            }
        }
    }

    private void raise(TruckDraft draft, Band size) {
        for (int[] order : makeweights) {
            branch.copy(draft);
            for (int at = 0; at < order.length && branch.load < size.fewest(); at++) {
                int k = order[at];
                long wanted = Whole.divideUp(size.fewest() - branch.load, group.lots(k));
                add(branch, k, branch.fitting(k, wanted, size.most(), size.loads(), today.room), false);
            }
            offer.accept(branch);
        }
    }

    /** Offers every delivery that adds to the lines from {@code k} on, with no more than {@code most} steps so far. */
    void tryEvery(TruckDraft draft, int k, long[] most) {
        if (k == most.length) {
            offer.accept(draft);
            return;
        }
        int loads = today.loads;
        tryEvery(draft, k + 1, most);
        while (draft.steps[k] < most[k]) {
            long more = draft.fitting(k, 1, group.tariff().most(loads), loads, today.room);
            if (more == 0) {
                break;
            }
            add(draft, k, more, false);
            tryEvery(draft, k + 1, most);
        }
        draft.add(k, -draft.line(k));
    }

    /** Adds what it can of the steps that the draft lacks of these. */
    void catchUp(TruckDraft draft, long[] steps) {
        int loads = today.loads;
        for (int k = 0; k < steps.length; k++) {
            long wanted = steps[k] - draft.steps[k];
            add(
                    draft,
                    k,
                    wanted <= 0 ? 0 : draft.fitting(k, wanted, group.tariff().most(loads), loads, today.room),
                    false);
        }
    }
}
