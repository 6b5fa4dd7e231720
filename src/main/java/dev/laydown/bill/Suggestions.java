package dev.laydown.bill;

import dev.laydown.bill.WorkFinder.Candidate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an import may propose without guessing: work and locations whose names plainly agree with the bill's. */
public final class Suggestions {
    private static final int SHORTEST = 4;
    /** These are in the names of much work, and of many lines that have nothing to do with it. */
    private static final Set<String> VAGUE = Set.of(
            "work",
            "with",
            "from",
            "floor",
            "level",
            "ground",
            "first",
            "second",
            "third",
            "site",
            "supply",
            "install",
            "installation",
            "including",
            "incl",
            "general",
            "other",
            "type");

    private final Locations locations;
    private final Map<String, Set<String>> worksByWord = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> inBill = new HashMap<>();

    public Suggestions(List<BillLine> lines, List<Candidate> activities) {
        Locations usual = new Locations(List.of());
        Stream.concat(
                        lines.stream().map(BillLine::location).distinct(),
                        lines.stream()
                                .flatMap(line -> line.headings().stream())
                                .distinct()
                                .flatMap(heading -> usual.in(heading).stream())
                                .map(Locations.Found::location))
                .filter(location -> !location.isEmpty())
                .forEach(location -> inBill.putIfAbsent(Locations.key(location), location));
        locations = new Locations(List.copyOf(inBill.values()));
        activities.stream()
                .filter(activity -> activity.duration() > 0)
                .map(Candidate::name)
                .distinct()
                .forEach(name -> {
                    String work = locations.in(name).map(Locations.Found::rest).orElse(name);
                    String key = WordIndex.key(work);
                    spellings.putIfAbsent(key, work);
                    words(work)
                            .forEach(word -> worksByWord
                                    .computeIfAbsent(word, unused -> new HashSet<>())
                                    .add(key));
                });
    }

    private static Stream<String> words(String text) {
        return Token.of(text).stream()
                .filter(token -> !token.number())
                .map(token -> token.text().replaceFirst("s$", ""))
                .filter(word -> word.length() >= (word.matches("[가-힣]+") ? 2 : SHORTEST) && !VAGUE.contains(word));
    }

    /** The name of the one kind of work whose every word is in the lines' description or headings. */
    public Optional<String> work(LineKind kind) {
        BillLine line = kind.lines().get(0);
        Set<String> held =
                words(kind.text() + " " + String.join(" ", line.headings())).collect(Collectors.toSet());
        List<String> agreeing = held.stream()
                .flatMap(word -> worksByWord.getOrDefault(word, Set.of()).stream())
                .distinct()
                .map(key -> spellings.getOrDefault(key, ""))
                .filter(work -> words(work).allMatch(held::contains))
                .toList();
        return agreeing.size() == 1 ? Optional.of(agreeing.get(0)) : Optional.empty();
    }

    /** The bill's location that the activity's name holds, unless it has one of the bill's already. */
    public Optional<String> location(Candidate activity) {
        return locations
                .in(activity.name())
                .filter(unused -> Locations.keys(activity.locations()).stream().noneMatch(inBill::containsKey))
                .map(found -> inBill.get(Locations.key(found.location())));
    }

    /** The bill's locations that none of these activities has, in the bill's spelling. */
    public List<String> lacking(Collection<Candidate> activities) {
        Map<String, String> lacking = new HashMap<>(inBill);
        activities.forEach(activity -> Locations.keys(activity.locations()).forEach(lacking::remove));
        return lacking.values().stream().sorted().toList();
    }
}
