package dev.laydown.model.orders;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pairs the items of an earlier list with those of a later one. Each pass takes only what the passes before it left. */
public final class Pairing<T> {
    private static final int NONE = -1;

    private final List<T> before;
    private final List<T> after;
    private final int[] earlier;
    private final boolean[] taken;

    private record Candidate(int was, int now, int distance) {}

    public Pairing(List<T> before, List<T> after) {
        this.before = before;
        this.after = after;
        earlier = new int[after.size()];
        Arrays.fill(earlier, NONE);
        taken = new boolean[before.size()];
    }

    /** Pairs items whose keys are equal, in the lists' order. */
    public Pairing<T> by(Function<T, ?> key) {
        return by(item -> true, key);
    }

    public Pairing<T> by(Predicate<T> eligible, Function<T, ?> key) {
        eachGroup(eligible, key, this::pairInOrder);
        return this;
    }

    /** Pairs two items when no other has their key. */
    public Pairing<T> uniquelyBy(Predicate<T> eligible, Function<T, ?> key) {
        eachGroup(eligible, key, (was, now) -> {
            if (was.size() == 1 && now.size() == 1) {
                pairInOrder(was, now);
            }
        });
        return this;
    }

    /** Among items whose keys are equal, pairs those that are allowed, the nearest first. */
    public Pairing<T> nearest(Function<T, ?> key, BiPredicate<T, T> allowed, ToIntBiFunction<T, T> distance) {
        eachGroup(
                item -> true,
                key,
                (was, now) -> was.stream()
                        .flatMap(i -> now.stream()
                                .filter(j -> allowed.test(before.get(i), after.get(j)))
                                .map(j -> new Candidate(i, j, distance.applyAsInt(before.get(i), after.get(j)))))
                        .sorted(Comparator.comparingInt(Candidate::distance))
                        .forEachOrdered(candidate -> pair(candidate.was(), candidate.now())));
        return this;
    }

    /**
     * Among items whose keys are equal, pairs those at most so far apart, and never crosswise. Both lists must be sorted
     * by position. Of the earlier list, only the eligible take part.
     */
    public Pairing<T> inOrder(Predicate<T> eligible, Function<T, ?> key, ToIntFunction<T> position, int most) {
        eachGroup(item -> true, key, (was, now) -> {
            int i = 0;
            int j = 0;
            while (i < was.size() && j < now.size()) {
                T earlierItem = before.get(was.get(i));
                int gap = position.applyAsInt(after.get(now.get(j))) - position.applyAsInt(earlierItem);
                if (!eligible.test(earlierItem) || gap > most) {
                    i++;
                } else if (-gap > most) {
                    j++;
                } else {
                    pair(was.get(i++), now.get(j++));
                }
            }
        });
        return this;
    }

    private void eachGroup(Predicate<T> eligible, Function<T, ?> key, BiConsumer<List<Integer>, List<Integer>> pass) {
        Map<Object, List<Integer>> later = groups(after, added(), eligible, key);
        groups(before, gone(), eligible, key)
                .forEach((value, was) -> pass.accept(was, later.getOrDefault(value, List.of())));
    }

    private Map<Object, List<Integer>> groups(
            List<T> items, List<Integer> free, Predicate<T> eligible, Function<T, ?> key) {
        return free.stream()
                .filter(i -> eligible.test(items.get(i)))
                .collect(Collectors.groupingBy(i -> key.apply(items.get(i))));
    }

    private void pairInOrder(List<Integer> was, List<Integer> now) {
        for (int k = 0; k < Math.min(was.size(), now.size()); k++) {
            pair(was.get(k), now.get(k));
        }
    }

    private void pair(int was, int now) {
        if (!taken[was] && earlier[now] == NONE) {
            taken[was] = true;
            earlier[now] = was;
        }
    }

    /** The earlier list's index of the later list's item. */
    public Optional<Integer> indexBefore(int now) {
        return Optional.of(earlier[now]).filter(index -> index != NONE);
    }

    public Optional<T> was(int now) {
        return indexBefore(now).map(before::get);
    }

    /** The indexes of the earlier items that have no partner. */
    public List<Integer> gone() {
        return IntStream.range(0, taken.length).filter(i -> !taken[i]).boxed().toList();
    }

    /** The indexes of the later items that have no partner. */
    public List<Integer> added() {
        return IntStream.range(0, earlier.length)
                .filter(j -> earlier[j] == NONE)
                .boxed()
                .toList();
    }
}
