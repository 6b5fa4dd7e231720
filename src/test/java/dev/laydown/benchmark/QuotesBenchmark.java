package dev.laydown.benchmark;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.fixture.Solved;
import dev.laydown.model.Material;
import dev.laydown.model.Moves;
import dev.laydown.model.Quote;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.Truck;
import dev.laydown.schedule.Network;
import dev.laydown.verify.Replay;
import dev.laydown.verify.Verifier;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Prints the whole cost of planning with the quotes, against planning at the list price and then paying what was quoted. */
final class QuotesBenchmark {
    private QuotesBenchmark() {}

    static void print() {
        System.out.println(
                "\n| Site | Planned without | Planned with | Saving | As a share of haulage and holding |\n|---|--:|--:|--:|--:|");
        print("generated-100-x1", Forms.site(Generated.project(1, 100, 1)));
        print("generated-300-x3", Forms.site(Generated.project(1, 300, 3)));
        print("24 activities, 6 goods on 2 shared trucks, tight yard", Forms.site(SlippingSites.priced(21, 24, 6, 2)));
        print(
                "30 activities, 10 goods on 2 shared trucks, roomy yard",
                Forms.site(SlippingSites.priced(22, 30, 10, 12)));
    }

    private static void print(String name, Site generated) {
        Site site = generated.withMoving(generated.moving().withMoves(Moves.CAREFUL));
        int middle = new Network(site).finish() / 2;
        Site quoted = site.withMaterials(
                site.materials().stream().map(one -> quoted(one, middle)).toList());
        Solved blind = Solved.of(quoted.withMaterials(quoted.materials().stream()
                .map(one -> one.withSourcing(
                        one.sourcing().withPrices(one.sourcing().unitPrice(), List.of())))
                .toList()));
        Replay paid = Verifier.verified(quoted, blind.slots(), blind.orders());
        Replay planned = Solved.of(quoted).replay();
        double saving = paid.wholeCost().subtract(planned.wholeCost()).doubleValue();
        System.out.printf(
                Locale.ROOT,
                "| %s%s | %,.0f | %,.0f | %,.0f | %.0f %% |%n",
                name,
                paid.status() == Status.OK && planned.status() == Status.OK
                        ? ""
                        : " (" + paid.status() + ", " + planned.status() + ")",
                paid.wholeCost().doubleValue(),
                planned.wholeCost().doubleValue(),
                saving,
                100 * saving / paid.cost().doubleValue());
    }

    /** 3 % off from four fifths of the largest truck, and 5 % more from that day. Unpriced goods cost 30 times their haulage on it. */
    private static Material quoted(Material material, int rise) {
        Truck largest = Collections.max(
                material.sizes().trucks(),
                Comparator.comparingDouble(truck -> truck.upTo().doubleValue()));
        BigFraction price = material.sourcing()
                .unitPrice()
                .orElse(largest.cost().multiply(30).divide(largest.upTo()));
        BigFraction load = largest.upTo().multiply(4).divide(5);
        BigFraction off = BigFraction.of(97, 100);
        BigFraction later = price.multiply(105).divide(100);
        return material.withSourcing(material.sourcing()
                .withPrices(
                        Optional.of(price),
                        List.of(
                                new Quote(Quote.ALWAYS, load, price.multiply(off)),
                                new Quote(rise, BigFraction.ZERO, later),
                                new Quote(rise, load, later.multiply(off)))));
    }
}
