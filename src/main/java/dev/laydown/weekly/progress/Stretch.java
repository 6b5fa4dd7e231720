package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Fits an activity's daily quantities to the days that it really takes. Slow work needs no more, and fast work no less. */
final class Stretch {
    private Stretch() {}

    /** Whether the material comes in pours, with days between them. A pour is moved, and never spread. */
    static boolean inPours(Material material, Usage usage) {
        return !material.stored() && usage.daily().stream().anyMatch(BigFraction::isZero);
    }

    /** The same total in the same shape, over so many days. */
    static List<BigFraction> over(int days, Material material, Usage usage) {
        List<BigFraction> daily = usage.daily();
        if (days == daily.size() || daily.isEmpty()) {
            return daily;
        }
        BigFraction[] stretched = new BigFraction[days];
        Arrays.fill(stretched, BigFraction.ZERO);
        boolean whole = inPours(material, usage);
        // On a scale of days × duration, planned day k runs from k × days, and real day n from n × duration.
        for (int k = 0; k < daily.size(); k++) {
            long from = (long) k * days;
            long to = from + days;
            int last = (int) ((to - 1) / daily.size());
            for (int n = whole ? last : (int) (from / daily.size()); n <= last; n++) {
                long shared =
                        whole ? days : Math.min(to, (n + 1L) * daily.size()) - Math.max(from, (long) n * daily.size());
                stretched[n] = stretched[n].add(daily.get(k).multiply(shared).divide(days));
            }
        }
        return List.of(stretched);
    }

    /** The quantity in the shape of these days; evenly, if they use nothing. */
    static List<BigFraction> scaled(List<BigFraction> shape, BigFraction quantity) {
        BigFraction sum = Exact.sum(shape);
        return sum.isZero()
                ? Collections.nCopies(shape.size(), quantity.divide(shape.size()))
                : shape.stream().map(day -> day.multiply(quantity).divide(sum)).toList();
    }

    /**
     * The quantity on these days' pours, the last of them filled first. What is over is a pour that is behind and comes
     * on the first day, if it is half of {@code smallest} or more; a smaller rest joins the next pour.
     */
    static List<BigFraction> poured(List<BigFraction> shape, BigFraction quantity, BigFraction smallest) {
        List<BigFraction> daily = new ArrayList<>(shape);
        BigFraction rest = quantity;
        int next = 0;
        for (int k = shape.size() - 1; k >= 0; k--) {
            daily.set(k, Exact.min(rest, shape.get(k)));
            rest = rest.subtract(daily.get(k));
            next = shape.get(k).isZero() ? next : k;
        }
        int day = Exact.less(rest.multiply(2), smallest) ? next : 0;
        daily.set(day, daily.get(day).add(rest));
        return daily;
    }
}
