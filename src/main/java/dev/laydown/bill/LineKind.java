package dev.laydown.bill;

import dev.laydown.text.Units;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Lines that one recipe could take.
 *
 * @param text a Bill text that fits them all
 * @param sized whether each has a size, and they differ in it
 */
public record LineKind(String text, boolean sized, List<BillLine> lines) {
    private static final int SHORT = 2;
    private static final int LEADING_WORDS = 8;
    private static final int MOST_WORDS = 16;
    /** Each of these is tried on the lines of all the others. */
    private static final int MOST_ORDERED = 1_000;

    private static final List<String> COMPARED_IN = List.of("t", "m3", "m2", "m");
    private static final Set<String> MEASURES = Set.of("mm", "mm2", "cm", "m", "x", "dia", "thick", "wide", "high");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("(?<![xX×*]|\\s)\\s+(?![xX×*][\\s\\d])|(?<=\\p{L}[xX])\\s+");
    private static final Locations USUAL = new Locations(List.of());

    /** The largest first. But the first recipe that fits wins, so "Concrete" stands after "Concrete, waterproof". */
    public static List<LineKind> of(List<BillLine> lines) {
        List<LineKind> kinds = new ArrayList<>();
        group(lines, BillLine::description).forEach(named -> {
            boolean byHeading = saysLittle(named.get(0).description())
                    && named.stream().allMatch(line -> line.size().isEmpty());
            boolean sizeAbove = named.stream()
                            .map(LineKind::heading)
                            .filter(LineKind::hasDigit)
                            .distinct()
                            .count()
                    > 1;
            group(named, line -> words(line, byHeading || sizeAbove))
                    .forEach(alike -> kinds.addAll(bySize(words(alike.get(0), byHeading || sizeAbove), alike)));
        });
        return inOrder(shortened(kinds));
    }

    private static Collection<List<BillLine>> group(List<BillLine> lines, Function<BillLine, String> words) {
        Map<String, String> keys = new HashMap<>();
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> keys.computeIfAbsent(words.apply(line), WordIndex::key),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Such as "Red", or "25 mm dia". */
    private static boolean saysLittle(String description) {
        return hasDigit(description)
                ? Token.of(description).stream().allMatch(token -> token.number() || MEASURES.contains(token.text()))
                : description.split(" ").length <= SHORT;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** The nearest, without any floor: that leaves the line's text as soon as the activities have locations. */
    private static String heading(BillLine line) {
        if (line.headings().isEmpty()) {
            return "";
        }
        String nearest = line.headings().get(line.headings().size() - 1);
        return USUAL.in(nearest).map(Locations.Found::rest).orElse(nearest);
    }

    /** "Red" says little without its heading, and some bills give the thickness under Remarks. */
    private static String words(BillLine line, boolean withHeading) {
        boolean withRemarks =
                line.description().isEmpty() || (line.size().isEmpty() && Ditto.hasMeasure(line.remarks()));
        return Stream.of(
                        withHeading ? heading(line) : "",
                        line.description(),
                        withRemarks ? line.remarks().replace(" | ", " ") : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static List<LineKind> bySize(String words, List<BillLine> lines) {
        Collection<List<BillLine>> sizes = group(lines, BillLine::size);
        return sizes.size() > 1
                        && !words.isEmpty()
                        && lines.stream().noneMatch(line -> line.size().isEmpty())
                ? List.of(new LineKind(words, true, lines))
                : sizes.stream()
                        .map(same -> new LineKind((words + " " + same.get(0).size()).strip(), false, same))
                        .toList();
    }

    /** A description may run to a paragraph. Its first words and its numbers serve, where they tell it from the rest. */
    private static List<LineKind> shortened(List<LineKind> kinds) {
        List<String> briefs = kinds.stream().map(LineKind::brief).toList();
        List<String> keys = briefs.stream().map(WordIndex::key).toList();
        Map<String, Long> uses =
                keys.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Map<String, LineKind> distinct = new LinkedHashMap<>();
        for (int k = 0; k < kinds.size(); k++) {
            LineKind kind = kinds.get(k);
            boolean apart = uses.getOrDefault(keys.get(k), 0L) == 1;
            String text = apart ? briefs.get(k) : kind.text();
            distinct.merge(
                    apart ? keys.get(k) : WordIndex.key(text),
                    new LineKind(text, kind.sized(), kind.lines()),
                    (one, other) -> new LineKind(
                            one.text(),
                            one.sized() && other.sized(),
                            Stream.concat(one.lines().stream(), other.lines().stream())
                                    .toList()));
        }
        return List.copyOf(distinct.values());
    }

    /** Numbers that stand together, as in 400 x 700, are kept or left together. */
    private String brief() {
        String[] words = BETWEEN_WORDS.split(text, -1);
        return IntStream.range(0, words.length)
                .filter(k -> words.length <= MOST_WORDS || k < LEADING_WORDS || hasDigit(words[k]))
                .limit(MOST_WORDS)
                .mapToObj(k -> words[k])
                .collect(Collectors.joining(" "));
    }

    private static List<LineKind> inOrder(List<LineKind> kinds) {
        List<LineKind> largest = kinds.stream()
                .map(kind -> Map.entry(kind, -kind.size()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        List<LineKind> top = largest.subList(0, Math.min(MOST_ORDERED, largest.size()));
        WordIndex index = new WordIndex(top.stream().map(LineKind::text).toList());
        List<BitSet> robbed = top.stream().map(unused -> new BitSet()).toList();
        IntStream.range(0, top.size())
                .forEach(k -> top.get(k).lines().stream()
                        .map(BillLine::text)
                        .distinct()
                        .flatMapToInt(index::fitting)
                        .forEach(other -> robbed.get(other).set(k)));
        List<Integer> order = new ArrayList<>();
        BitSet seen = new BitSet();
        IntStream.range(0, top.size()).forEach(k -> visit(k, robbed, seen, order));
        return Stream.concat(order.stream().map(top::get), largest.stream().skip(top.size()))
                .toList();
    }

    /** Lists a kind after those whose lines its text would also fit. */
    private static void visit(int kind, List<BitSet> robbed, BitSet seen, List<Integer> order) {
        if (!seen.get(kind)) {
            seen.set(kind);
            robbed.get(kind).stream().forEach(other -> visit(other, robbed, seen, order));
            order.add(kind);
        }
    }

    /** Its quantity as a bare number, with kilograms and the like first turned into the larger unit. */
    public double size() {
        return BillLine.totals(lines).entrySet().stream()
                .mapToDouble(total -> total.getValue()
                        .multiply(COMPARED_IN.stream()
                                .flatMap(unit -> Units.factor(total.getKey(), unit).stream())
                                .findFirst()
                                .orElse(BigFraction.ONE))
                        .doubleValue())
                .sum();
    }
}
