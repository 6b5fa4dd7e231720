package dev.laydown.report.wording;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.simulation.Prospects;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What allowing for slips does, in a buyer's words. */
public final class SlipWords {
    /** Beside the yard's likely range. */
    public static final String RANGE =
            "When work and trucks slip, it stays between Likely low and Likely high four times in five.";

    private SlipWords() {}

    /** The three figures in a sentence or two, for the terminal and the window. Empty unless the plan allows for slips. */
    public static Optional<String> outlook(Plan plan) {
        return plan.prospects().map(prospects -> {
            Site site = plan.site();
            return "On simulated sites that slip, haulage, "
                    + (OrderFacts.priced(site)
                            ? (site.materials().stream()
                                                    .allMatch(one -> one.sourcing()
                                                            .quotes()
                                                            .isEmpty())
                                            ? ""
                                            : "prices above the lowest quote, ")
                                    + "holding, leftovers, "
                            : "")
                    + "waiting and lateness are expected to cost "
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
                + " and holding, with the price of leftovers, of waiting and of finishing late. The chance of waiting is for the next four"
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
