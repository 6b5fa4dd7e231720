package dev.laydown.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Units of measure under their many spellings, and how those of one kind convert. */
public final class Units {
    /** Estimators price by the hundred and the thousand: "100 m2", "1000 nos". */
    private static final Pattern MULTIPLE = Pattern.compile("(?:per)?(10{1,4})(\\p{L}.*)");

    private static final Pattern PACK = Pattern.compile("(?:box|pack|bag|carton|bundle|pallet)of([1-9]\\d{0,5})");

    /** Units of the trade, which convert to no other. */
    private static final Set<String> PACKAGES = Set.of(
            "bag", "pallet", "roll", "box", "boxe", "set", "pack", "sheet", "bundle", "load", "drum", "tin", "pair",
            "coil", "lot", "item", "포", "롤", "조");

    private static final Map<String, Unit> KNOWN = new HashMap<>();

    private enum Dimension {
        MASS,
        LENGTH,
        AREA,
        VOLUME,
        COUNT
    }

    /** @param size in tonnes, metres, square metres, cubic metres or pieces */
    private record Unit(String symbol, Dimension dimension, BigFraction size) {}

    static {
        declare(Dimension.MASS, "1", "t ton tonne mt te metricton metrictonne 톤 ตัน");
        declare(Dimension.MASS, "0.1", "qtl quintal");
        declare(Dimension.MASS, "0.001", "kg kilogram kilogramme kilo 킬로그램 กก");
        declare(Dimension.MASS, "0.00045359237", "lb pound");
        declare(Dimension.MASS, "0.000001", "g gram gramme");
        declare(Dimension.LENGTH, "1000", "km kilometre kilometer");
        declare(
                Dimension.LENGTH,
                "1",
                "m metre meter mtr m1 lm linm linealmetre linearmetre linearmeter rm rmt rmtr runm runningm runningmetre runningmeter 미터");
        declare(Dimension.LENGTH, "0.9144", "yd yard");
        declare(Dimension.LENGTH, "0.3048", "ft foot feet lf rft linft linearfeet runningfeet");
        declare(Dimension.LENGTH, "0.01", "cm centimetre centimeter");
        declare(Dimension.LENGTH, "0.001", "mm millimetre millimeter");
        declare(Dimension.AREA, "10000", "ha hectare");
        declare(Dimension.AREA, "1", "m2 sqm sm smt sqmt sqmtr sqmetre sqmeter squaremetre squaremeter 헤베 제곱미터");
        declare(Dimension.AREA, "0.83612736", "yd2 sy sqyd squareyard");
        declare(Dimension.AREA, "0.09290304", "ft2 sf sft sqft squarefoot squarefeet");
        declare(Dimension.VOLUME, "1", "m3 cum cbm cmt cumt cumtr cumetre cumeter cubicmetre cubicmeter kl 루베 세제곱미터");
        declare(Dimension.VOLUME, "0.764554857984", "yd3 cy cuyd cubicyard");
        declare(Dimension.VOLUME, "0.028316846592", "ft3 cf cft cuft cubicfoot cubicfeet");
        declare(Dimension.VOLUME, "0.001", "l litre liter ltr lit 리터");
        declare(Dimension.COUNT, "1", "ea each pc pce piece no nr number unit 개 매 장 본");
        declare(Dimension.COUNT, "1000", "thousand 천매 천장");
    }

    private Units() {}

    private static void declare(Dimension dimension, String size, String spellings) {
        BigDecimal decimal = new BigDecimal(size);
        List<String> names = List.of(spellings.split(" "));
        Unit unit = new Unit(
                names.get(0), dimension, BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
        names.forEach(name -> KNOWN.put(Words.key(name), unit));
    }

    /** One spelling for each unit. A unit that is not known, such as "bags", only loses its plural. */
    public static String standard(String unit) {
        String key = Words.key(unit);
        String single = key.length() > 2 && key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
        Unit known = KNOWN.get(single);
        return known == null ? single : known.symbol();
    }

    private static Optional<Unit> find(String unit) {
        String name = standard(unit);
        Matcher pack = PACK.matcher(name);
        if (pack.matches()) {
            return Optional.of(new Unit(name, Dimension.COUNT, BigFraction.of(Integer.parseInt(pack.group(1)))));
        }
        Matcher multiple = MULTIPLE.matcher(name);
        return multiple.matches()
                ? find(multiple.group(2))
                        .map(one -> new Unit(
                                name, one.dimension(), one.size().multiply(Integer.parseInt(multiple.group(1)))))
                : Optional.ofNullable(KNOWN.get(name));
    }

    public static boolean isMass(String unit) {
        return find(unit).filter(known -> known.dimension() == Dimension.MASS).isPresent();
    }

    public static boolean isKnown(String unit) {
        return find(unit).isPresent();
    }

    /** Whether it is a unit at all, such as t or bags, and not a remark. */
    public static boolean isUnit(String text) {
        return isKnown(text) || PACKAGES.contains(standard(text));
    }

    /** Whether both are given, and are not one unit. */
    public static boolean differ(String typed, String own) {
        return !factor(typed, own).equals(Optional.of(BigFraction.ONE));
    }

    /** What a quantity in one unit is multiplied by to give it in the other: 1 if either is blank, and empty if they are not of one kind. */
    public static Optional<BigFraction> factor(String from, String to) {
        if (from.isEmpty() || to.isEmpty() || from.equals(to) || standard(from).equals(standard(to))) {
            return Optional.of(BigFraction.ONE);
        }
        return find(from)
                .flatMap(typed -> find(to).filter(own -> own.dimension() == typed.dimension())
                        .map(own -> typed.size().divide(own.size())));
    }
}
