package dev.laydown.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The cheapest of some ways to bring each number of lots. */
final class Envelope {
    private Envelope() {}

    /** As bands that rise and do not overlap, up to {@code useful} lots. Of equal prices, the fewer loads win. */
    static Band[] of(List<Band> options, long useful) {
        return options.stream()
                .collect(Collectors.groupingBy(Band::slope, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(parallel -> ofOneSlope(parallel, useful))
                .reduce(Envelope::lower)
                .orElse(new Band[0]);
    }

    private static Band[] ofOneSlope(List<Band> options, long useful) {
        long[] edges = options.stream()
                .flatMapToLong(band -> LongStream.of(band.fewest(), Math.min(band.most(), useful) + 1))
                .filter(edge -> edge <= useful + 1)
                .sorted()
                .distinct()
                .toArray();
        Band[] best = new Band[edges.length];
        Iterator<Band> rising =
                options.stream().sorted(Comparator.comparingLong(Band::fewest)).iterator();
        PriorityQueue<Band> open = new PriorityQueue<>((one, other) -> compare(one, other, 0));
        Band next = rising.hasNext() ? rising.next() : null;
        for (int k = 0; k < edges.length; k++) {
            for (; next != null && next.fewest() <= edges[k]; next = rising.hasNext() ? rising.next() : null) {
                open.add(next);
            }
            while (!open.isEmpty() && open.element().most() < edges[k]) {
                open.remove();
            }
            best[k] = open.isEmpty() ? Tariff.IMPOSSIBLE : open.element();
        }
        List<Band> bands = new ArrayList<>();
        for (int k = 0; k + 1 < edges.length; k++) {
            int first = k;
            while (k + 2 < edges.length && compare(best[k + 1], best[first], 0) == 0) {
                k++;
            }
            if (Double.isFinite(best[first].cost())) {
                bands.add(best[first].between(edges[first], edges[k + 1] - 1));
            }
        }
        return bands.toArray(Band[]::new);
    }

    private static int compare(Band one, Band other, long lots) {
        int order = Score.compare(one.price(lots), other.price(lots));
        return order != 0 ? order : Integer.compare(one.loads(), other.loads());
    }

    private static Band[] lower(Band[] some, Band[] others) {
        long[] edges = Stream.concat(Arrays.stream(some), Arrays.stream(others))
                .flatMapToLong(band -> LongStream.of(band.fewest(), band.most() + 1))
                .sorted()
                .distinct()
                .toArray();
        List<Band> bands = new ArrayList<>();
        for (int k = 0; k + 1 < edges.length; k++) {
            long from = edges[k];
            long to = edges[k + 1] - 1;
            Band one = Tariff.holding(some, from);
            Band other = Tariff.holding(others, from);
            Band first = compare(one, other, from) <= 0 ? one : other;
            Band second = compare(one, other, from) <= 0 ? other : one;
            // Two lines cross once at most.
            long last = from;
            for (long beyond = to + 1; beyond - last > 1; ) {
                long middle = (last + beyond) >>> 1;
                boolean holds = compare(first, second, middle) <= 0;
                last = holds ? middle : last;
                beyond = holds ? beyond : middle;
            }
            append(bands, first.between(from, last));
            append(bands, second.between(last + 1, to));
        }
        return bands.toArray(Band[]::new);
    }

    private static void append(List<Band> bands, Band band) {
        if (band.fewest() <= band.most() && Double.isFinite(band.cost())) {
            int end = bands.size() - 1;
            if (end >= 0 && bands.get(end).equals(band.between(bands.get(end).fewest(), band.fewest() - 1))) {
                bands.set(end, band.between(bands.get(end).fewest(), band.most()));
            } else {
                bands.add(band);
            }
        }
    }
}
