package dev.laydown.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether two units are the same under different spellings. */
public final class Units {
    private static final List<List<String>> MASSES = List.of(
            List.of("t", "ton", "tonne", "mt", "te", "톤"),
            List.of("kg", "kilogram", "kilo", "킬로그램"),
            List.of("lb", "pound"),
            List.of("g", "gram"));
    private static final List<List<String>> OTHERS = List.of(
            List.of("m3", "cum", "cbm", "cubicmetre", "cubicmeter", "루베"),
            List.of("m2", "sqm", "squaremetre", "squaremeter", "헤베"),
            List.of("m", "metre", "meter", "lm"),
            List.of("l", "litre", "liter"),
            List.of("ea", "each", "pc", "piece", "no", "nr", "unit", "개"));

    /** By each spelling, the first of its list. */
    private static final Map<String, String> STANDARD = Stream.concat(MASSES.stream(), OTHERS.stream())
            .flatMap(names -> names.stream().map(name -> Map.entry(name, names.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Units() {}

    static String standard(String unit) {
        String key = Words.key(unit);
        String single = key.length() > 2 && key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
        return STANDARD.getOrDefault(single, single);
    }

    public static boolean isMass(String unit) {
        return MASSES.stream().anyMatch(names -> names.contains(standard(unit)));
    }

    public static boolean isKnown(String unit) {
        return STANDARD.containsKey(standard(unit));
    }

    public static boolean differ(String typed, String own) {
        return !typed.isEmpty() && !own.isEmpty() && !standard(typed).equals(standard(own));
    }
}
