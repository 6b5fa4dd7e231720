package dev.laydown.model.orders;

import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One activity's use, on one day, of a material that is not stored. It is counted from the activity's end, so that it
 * is the same pour after a slip, and after earlier ones are done.
 *
 * @param later how many pours of the activity follow it
 */
public record Pour(int activity, int later, BigFraction quantity) {
    public boolean is(Pour other) {
        return activity == other.activity && later == other.later;
    }

    /** The material's pours after the status date, by day. */
    public static NavigableMap<Integer, List<Pour>> byDay(Site site, List<Slot> slots, int material) {
        NavigableMap<Integer, List<Pour>> pours = new TreeMap<>();
        for (int i = 0; i < slots.size(); i++) {
            for (Usage usage : site.activities().get(i).usages()) {
                int[] days = usage.material() == material ? slots.get(i).workDaysAfter(site.statusDay()) : new int[0];
                List<BigFraction> daily = usage.last(days.length);
                int later = 0;
                for (int k = days.length - 1; k >= 0; k--) {
                    if (daily.get(k).signum() > 0) {
                        pours.computeIfAbsent(days[k], unused -> new ArrayList<>())
                                .add(new Pour(i, later++, daily.get(k)));
                    }
                }
            }
        }
        return pours;
    }
}
