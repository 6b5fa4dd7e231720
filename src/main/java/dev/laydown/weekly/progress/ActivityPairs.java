package dev.laydown.weekly.progress;

import dev.laydown.model.orders.Pairing;
import dev.laydown.weekly.progress.SavedPlan.Identity;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells which activity of an earlier plan each of today's is, though they may have been renumbered, renamed or resized. */
final class ActivityPairs {
    private ActivityPairs() {}

    /** A name counts for more than an ID, which a scheduler may hand on to other work. */
    static Pairing<Identity> of(List<Identity> before, List<Identity> after) {
        Pairing<Identity> pairs = new Pairing<>(before, after);
        Predicate<Identity> named = work -> !work.name().isEmpty();
        pairs.uniquelyBy(named, Identity::name);
        if (before.stream().allMatch(work -> work.content().isEmpty())) {
            return renumbered(pairs, after) ? pairs.by(named, Identity::name) : pairs.by(Identity::id);
        }
        if (renumbered(pairs, after) || !ids(before).equals(ids(after))) {
            pairAlikeInOrder(pairs, before, after);
        }
        pairs.by(work -> work).by(named, work -> List.of(work.id(), work.name()));
        pairs.by(work -> List.of(work.id(), work.content())).uniquelyBy(work -> true, Identity::content);
        return renumbered(pairs, after) ? pairs : pairs.by(named.negate(), Identity::id);
    }

    /** Activities that are alike but for their IDs keep their order when they are renumbered, so long as none was added or dropped. */
    private static void pairAlikeInOrder(Pairing<Identity> pairs, List<Identity> before, List<Identity> after) {
        Function<Identity, List<String>> kind = work -> List.of(work.name(), work.content());
        Map<List<String>, List<Identity>> was = before.stream().collect(Collectors.groupingBy(kind));
        Set<List<String>> shifted = new HashSet<>();
        after.stream().collect(Collectors.groupingBy(kind)).forEach((key, now) -> {
            List<Identity> old = was.getOrDefault(key, List.of());
            if (old.size() == now.size() && !ids(old).equals(ids(now))) {
                shifted.add(key);
            }
        });
        pairs.by(work -> shifted.contains(kind.apply(work)), kind);
    }

    private static Set<String> ids(List<Identity> works) {
        return works.stream().map(Identity::id).collect(Collectors.toSet());
    }

    private static boolean renumbered(Pairing<Identity> pairs, List<Identity> after) {
        return IntStream.range(0, after.size())
                .anyMatch(i -> pairs.was(i)
                        .filter(was -> !was.id().equals(after.get(i).id()))
                        .isPresent());
    }
}
