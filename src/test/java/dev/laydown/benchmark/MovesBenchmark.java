package dev.laydown.benchmark;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Solved;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.verify.Lateness;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints what each choice of Moves costs and disturbs, as the verifier counts it. */
final class MovesBenchmark {
    private MovesBenchmark() {}

    static void print() {
        System.out.println(
                "\n| Case | Moves | Status | Cost | Activities moved | Added lateness, days |\n|---|---|---|--:|--:|--:|");
        // Activities, materials, and the yard in per cent of the generated one.
        for (int[] size : new int[][] {{100, 1, 100}, {300, 3, 100}, {300, 3, 80}}) {
            Site generated = Forms.site(Generated.project(1, size[0], size[1]));
            Site site = generated.withYard(
                    generated.rules().yardCapacity().multiply(size[2]).divide(100));
            String name =
                    "generated-" + size[0] + "-x" + size[1] + (size[2] == 100 ? "" : ", " + size[2] + " % of the yard");
            for (Moves moves : Moves.values()) {
                print(
                        moves == Moves.NONE ? name : "",
                        site.withMoving(site.moving().withMoves(moves)));
            }
        }
    }

    private static void print(String name, Site site) {
        Solved plan = Solved.of(site);
        List<Slot> slots = plan.slots();
        List<Slot> early = plan.problem().network().earlySchedule().slots();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %,.0f | %d | %.2f |%n",
                name,
                site.moving().moves(),
                plan.replay().status(),
                plan.replay().cost().doubleValue(),
                IntStream.range(0, slots.size())
                        .filter(i -> !slots.get(i).equals(early.get(i)))
                        .count(),
                Lateness.added(site, slots));
    }
}
