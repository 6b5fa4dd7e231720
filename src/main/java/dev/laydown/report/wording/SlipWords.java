package dev.laydown.report.wording;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.simulation.Precaution;
import dev.laydown.simulation.Prospects;
import dev.laydown.text.English;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What allowing for slips does, in a buyer's words. */
public final class SlipWords {
    /** Beside the yard's likely range. */
    public static final String RANGE =
            "When work and trucks slip, it stays between Likely low and Likely high four times in five.";

    private SlipWords() {}

    /** Why this line of a new order comes early or small on purpose. Empty where it does not. */
    public static Optional<String> why(Plan plan, int material, int deliveryDay, BigFraction quantity) {
        return plan.prospects()
                .flatMap(prospects -> prospects.precaution(material, deliveryDay, quantity))
                .map(SlipWords::why);
    }

    private static String why(Precaution precaution) {
        List<String> reasons = new ArrayList<>();
        if (precaution.daysEarly() > 0) {
            reasons.add("Comes " + English.count(precaution.daysEarly(), "working day")
                    + " early, in case the truck is late or work runs ahead.");
        }
        if (precaution.small()) {
            reasons.add("Kept small, to leave room in the yard if work slips.");
        }
        if (precaution.spare()) {
            reasons.add("A little over the bill, in case use runs over.");
        }
        return String.join(" ", reasons);
    }

    /** The three figures in a sentence or two, for the terminal and the window. Empty unless the plan allows for slips. */
    public static Optional<String> outlook(Plan plan) {
        return plan.prospects().map(prospects -> {
            Site site = plan.site();
            return "On simulated sites that slip, haulage, waiting and lateness are expected to cost "
                    + money(site, prospects.plan().expectedCost()) + ", against "
                    + money(site, prospects.unprepared().expectedCost())
                    + " if nothing were allowed for. The chance that work waits for material in the next four weeks is "
                    + Math.round(100 * prospects.plan().chanceOfWaiting()) + " %, and the likely finish is "
                    + site.day(prospects.plan().likelyFinish()) + ".";
        });
    }

    /** What the three figures on Plan Summary mean. */
    public static String meaning(Prospects prospects) {
        return "From " + prospects.draws()
                + " simulated runs, in which work overruns and trucks come late. Expected cost is haulage"
                + " and holding, with the price of waiting and of finishing late. The chance of waiting is for the next four"
                + " weeks. The likely finish is met four times in five.";
    }

    /** A mean of some hundred draws is not known to the last unit, so it is given to three digits. */
    public static BigFraction rounded(double amount) {
        return Exact.of(BigDecimal.valueOf(amount).round(new MathContext(3)));
    }

    private static String money(Site site, double amount) {
        return site.labels().money(rounded(amount));
    }
}
