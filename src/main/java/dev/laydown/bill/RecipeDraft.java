package dev.laydown.bill;

import dev.laydown.bill.Expansion.Goods;
import dev.laydown.model.Place;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A recipe that an import proposes for one kind of line.
 *
 * @param material empty where it is left to the user
 * @param newRow the row that Materials needs for it
 * @param work empty unless names plainly agree
 */
public record RecipeDraft(LineKind kind, String material, Optional<Goods> newRow, String work) {
    public static final String NONE = "none";

    private static final Pattern NO_GOODS =
            Pattern.compile("(lump|prov)?sum|ls|ps|job|day|hour|hr|week|month|식|인|일|개월|시간");
    /** One of these is a lump sum, and 120 of them are goods. */
    private static final Set<String> SUMS_OR_GOODS = Set.of("item", "lot");

    private static final Pattern PREAMBLE = Pattern.compile(
            "(?i)^((supply|provid|deliver|install|fix|lay|test|commission|erect|fabricat)(e|ing|ation|y)?\\b|and\\b|of\\b|[\\s\\p{P}])+");
    private static final int LONGEST_NAME = 32;
    private static final int ALWAYS_NAMED = 10;
    private static final int MOST_NAMED = 40;
    private static final double SMALL_SHARE = 0.01;

    /** Each new material is a row to fill in. So beyond the first few, a kind that is under 1 % of the bill's quantity in its unit gets none, and is asked about. */
    public static List<RecipeDraft> of(
            List<LineKind> kinds, List<BillLine> bill, List<Goods> materials, Suggestions suggestions) {
        Map<String, Double> totals = new HashMap<>();
        BillLine.totals(bill).forEach((unit, total) -> totals.put(Units.standard(unit), total.doubleValue()));
        Map<String, Goods> listed =
                materials.stream().collect(Collectors.toMap(goods -> Words.id(goods.name()), goods -> goods));
        Set<String> names = new HashSet<>(listed.keySet());
        List<RecipeDraft> drafts = new ArrayList<>();
        for (LineKind kind : kinds) {
            Map.Entry<String, BigFraction> total =
                    BillLine.totals(kind.lines()).entrySet().iterator().next();
            String unit = total.getKey();
            String size = kind.sized() ? " {Size}" : "";
            String work = suggestions.work(kind).orElse("");
            Goods same = listed.get(Words.id(kind.text()));
            boolean large =
                    total.getValue().doubleValue() >= SMALL_SHARE * totals.getOrDefault(Units.standard(unit), 0.0);
            if (buysNothing(kind)) {
                drafts.add(new RecipeDraft(kind, NONE, Optional.empty(), ""));
            } else if (same != null) {
                drafts.add(new RecipeDraft(kind, same.name() + size, Optional.empty(), work));
            } else if (total.getValue().signum() > 0
                    && likely(kind, materials).isEmpty()
                    && names.size() - materials.size() < (large ? MOST_NAMED : ALWAYS_NAMED)) {
                String name = shortName(kind.text(), names);
                drafts.add(
                        new RecipeDraft(kind, name + size, Optional.of(new Goods(name, unit, BigFraction.ZERO)), work));
            } else {
                drafts.add(new RecipeDraft(kind, "", Optional.empty(), work));
            }
        }
        return drafts;
    }

    /** The listed materials that the kind may be. Words can mislead, so the user chooses. */
    public static List<String> likely(LineKind kind, List<Goods> materials) {
        return new WordIndex(materials.stream().map(Goods::name).toList())
                .fitting(kind.text())
                .mapToObj(materials::get)
                .filter(goods ->
                        Units.factor(kind.lines().get(0).unit(), goods.unit()).isPresent())
                .map(Goods::name)
                .toList();
    }

    private static boolean buysNothing(LineKind kind) {
        return kind.lines().stream().allMatch(line -> {
            String unit = Units.standard(line.unit());
            return NO_GOODS.matcher(unit).matches()
                    || (SUMS_OR_GOODS.contains(unit) && line.quantity().equals(Optional.of(BigFraction.ONE)));
        });
    }

    /** Its sizes and as many of its first words as fit a call-off. It is added to the names that are taken. */
    private static String shortName(String text, Set<String> taken) {
        List<String> words = List.of(PREAMBLE.matcher(text)
                .replaceFirst("")
                .replaceAll("[{},;:_]", " ")
                .strip()
                .split("\\s+"));
        Set<Integer> kept = new TreeSet<>();
        int length = 0;
        for (int k : IntStream.range(0, words.size())
                .boxed()
                .sorted(Comparator.comparing(at -> at > 1
                        && !words.get(at).matches(".*\\d.*")
                        && !(words.get(at - 1).matches("[\\d.]+") && Units.isKnown(words.get(at)))))
                .toList()) {
            length += words.get(k).length() + 1;
            if (length <= LONGEST_NAME + 1 || kept.isEmpty()) {
                kept.add(k);
            }
        }
        String stem = StringUtils.capitalize(StringUtils.left(
                StringUtils.defaultIfEmpty(kept.stream().map(words::get).collect(Collectors.joining(" ")), text),
                LONGEST_NAME));
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> copy == 1 ? stem : stem + " #" + copy)
                .filter(name -> taken.add(Words.id(name)))
                .findFirst()
                .orElseThrow();
    }

    /** The drafts, with no Material for any that would take other lines than its own, or not all of those. {@code others} are the recipes above them. */
    public static List<RecipeDraft> exact(List<RecipeDraft> drafts, List<Recipe> others, List<BillLine> bill) {
        List<RecipeDraft> named =
                drafts.stream().filter(draft -> !draft.material.isEmpty()).toList();
        List<Recipe> recipes = Stream.concat(
                        others.stream().map(Recipe::text), named.stream().map(draft -> draft.kind.text()))
                .map(text -> new Recipe(Place.NOWHERE, text, "", Optional.empty(), Optional.empty(), "", UseOn.EVENLY))
                .toList();
        List<Expansion.Taken> taken =
                Expansion.of(bill, recipes, List.of(), List.of()).taken();
        Set<String> wrong = IntStream.range(0, named.size())
                .filter(k -> !places(taken.get(others.size() + k).lines())
                        .equals(places(named.get(k).kind.lines())))
                .mapToObj(k -> named.get(k).kind.text())
                .collect(Collectors.toSet());
        return wrong.isEmpty()
                ? drafts
                : exact(
                        drafts.stream()
                                .map(draft -> wrong.contains(draft.kind.text())
                                        ? new RecipeDraft(draft.kind, "", Optional.empty(), draft.work)
                                        : draft)
                                .toList(),
                        others,
                        bill);
    }

    private static Set<Place> places(List<BillLine> lines) {
        return lines.stream().map(BillLine::place).collect(Collectors.toSet());
    }
}
