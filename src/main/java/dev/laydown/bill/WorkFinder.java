package dev.laydown.bill;

import dev.laydown.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the activities that use a line: those whose name fits its recipe's Work, in its location. */
public final class WorkFinder {
    private final List<List<String>> locations;
    private final Map<String, List<Integer>> byWork = new HashMap<>();
    private final Map<List<String>, List<Integer>> found = new HashMap<>();

    /**
     * An activity, as a bill sees it.
     *
     * @param locations with commas between
     */
    public record Candidate(String id, String name, int duration, String locations) {}

    /** A milestone has no day on which to use anything, and is never found. */
    WorkFinder(List<Candidate> candidates, List<String> works) {
        locations = candidates.stream()
                .map(candidate -> Locations.keys(candidate.locations()))
                .toList();
        List<String> distinct = works.stream().distinct().toList();
        WordIndex index = new WordIndex(distinct);
        Map<String, List<Integer>> byId = new HashMap<>();
        for (int i = 0; i < candidates.size(); i++) {
            Candidate candidate = candidates.get(i);
            if (candidate.duration() > 0) {
                byId.put(Words.id(candidate.id()), List.of(i));
                for (int k : index.fitting(candidate.name().isEmpty() ? candidate.id() : candidate.name())
                        .toArray()) {
                    byWork.computeIfAbsent(distinct.get(k), unused -> new ArrayList<>())
                            .add(i);
                }
            }
        }
        // Words that are in no name may be an ID.
        distinct.forEach(work -> byWork.putIfAbsent(work, byId.getOrDefault(Words.id(work), List.of())));
    }

    List<Integer> named(String work) {
        return byWork.getOrDefault(work, List.of());
    }

    /** Empty if there is none. A line with no location goes to all that fit. */
    List<Integer> find(String work, String location) {
        return found.computeIfAbsent(List.of(work, location), unused -> within(named(work), Locations.keys(location)));
    }

    /** "Block A, Level 1" is the work that has both. Two floors may also be a list, each of which must have work. */
    private List<Integer> within(List<Integer> named, List<String> wanted) {
        List<Integer> inAll =
                named.stream().filter(i -> locations.get(i).containsAll(wanted)).toList();
        if (!inAll.isEmpty()
                || wanted.stream().map(Locations::isBuilding).distinct().count() > 1) {
            return inAll;
        }
        List<Integer> inAny = named.stream()
                .filter(i -> !Collections.disjoint(locations.get(i), wanted))
                .toList();
        return wanted.stream()
                        .allMatch(one ->
                                inAny.stream().anyMatch(i -> locations.get(i).contains(one)))
                ? inAny
                : List.of();
    }
}
