package dev.laydown.bill;

import dev.laydown.bill.Expansion.Goods;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
            Pattern.compile("item|(lump|prov)?sum|ls|ps|lot|job|day|hour|hr|week|month|식|인|일|개월|시간");
    private static final int ALWAYS_NAMED = 10;
    private static final int MOST_NAMED = 40;
    private static final double SMALL_SHARE = 0.01;

    /**
     * Each new material is a row to fill in. So beyond the first few, a kind that is under 1 % of the bill's quantity in
     * its unit gets none, and is asked about.
     */
    public static List<RecipeDraft> of(
            List<LineKind> kinds, List<BillLine> bill, List<Goods> materials, Suggestions suggestions) {
        Map<String, Double> totals = new HashMap<>();
        BillLine.totals(bill).forEach((unit, total) -> totals.put(Units.standard(unit), total.doubleValue()));
        WordIndex known = new WordIndex(materials.stream().map(Goods::name).toList());
        Set<String> names =
                materials.stream().map(goods -> Words.id(goods.name())).collect(Collectors.toCollection(HashSet::new));
        List<RecipeDraft> drafts = new ArrayList<>();
        for (LineKind kind : kinds) {
            Map.Entry<String, BigFraction> total =
                    BillLine.totals(kind.lines()).entrySet().iterator().next();
            String unit = total.getKey();
            String size = kind.sized() ? " {Size}" : "";
            String work = suggestions.work(kind).orElse("");
            List<Goods> agreeing = known.fitting(kind.text())
                    .mapToObj(materials::get)
                    .filter(goods -> Units.factor(unit, goods.unit()).isPresent())
                    .toList();
            String name = kind.text().replaceAll("[{}]", "").replaceAll("^[\\s\\p{P}]+|[\\s,;:.-]+$", "");
            int named = names.size() - materials.size();
            boolean large =
                    total.getValue().doubleValue() >= SMALL_SHARE * totals.getOrDefault(Units.standard(unit), 0.0);
            if (!Units.isKnown(unit)
                    && NO_GOODS.matcher(Words.key(unit).replaceFirst("(?<=...)s$", ""))
                            .matches()) {
                drafts.add(new RecipeDraft(kind, NONE, Optional.empty(), ""));
            } else if (agreeing.size() == 1) {
                drafts.add(new RecipeDraft(kind, agreeing.get(0).name() + size, Optional.empty(), work));
            } else if (total.getValue().signum() > 0
                    && named < (large ? MOST_NAMED : ALWAYS_NAMED)
                    && names.add(Words.id(name))) {
                drafts.add(
                        new RecipeDraft(kind, name + size, Optional.of(new Goods(name, unit, BigFraction.ZERO)), work));
            } else {
                drafts.add(new RecipeDraft(kind, "", Optional.empty(), work));
            }
        }
        return drafts;
    }
}
