package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.weekly.progress.StockCount.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Settles each material's stock at the status date: as counted, or rolled forward when it was not. */
final class StockProgress {
    private final PlanRequest request;
    private final Site site;
    private final UseLeft use;
    private final List<OrderLine> placed;
    private final int status;
    private final Memory memory;
    private final Optional<StockForecast> forecast;
    private final Optional<Past> previous;
    private final Optional<Past> last;

    StockProgress(
            PlanRequest request,
            UseLeft use,
            List<OrderLine> placed,
            Optional<Past> previous,
            Optional<Past> last,
            Memory memory) {
        this.request = request;
        this.memory = memory;
        site = request.site();
        this.use = use;
        this.placed = placed;
        this.previous = previous;
        this.last = last;
        status = site.statusDate().orElse(0);
        forecast = previous.map(past -> new StockForecast(use, placed, past));
    }

    /** One for each material. {@code unrecorded} are orders that may have come, though they are not on record. */
    List<StockCount> settle(List<OrderLine> unrecorded) {
        return IntStream.range(0, site.materials().size())
                .mapToObj(m -> count(
                        m,
                        Exact.sum(unrecorded.stream()
                                .filter(line -> line.material() == m)
                                .map(OrderLine::quantity)
                                .toList())))
                .toList();
    }

    private StockCount count(int m, BigFraction unrecorded) {
        Material material = site.materials().get(m);
        Optional<BigFraction> typed = request.typedStock(m);
        if (!material.stored()) {
            return new StockCount(
                    m,
                    Source.TYPED,
                    Optional.empty(),
                    status,
                    BigFraction.ZERO,
                    Optional.empty(),
                    Exact.max(arrivedAfter(m, Integer.MIN_VALUE), use.used(m)),
                    List.of());
        }
        Optional<BigFraction> expected = forecast.flatMap(known -> known.expected(m));
        int day = request.counts().get(m).day().orElse(firstSeen(m));
        Source source = source(m, day, expected.isPresent());
        BigFraction stock = switch (source) {
            case TYPED, TYPED_WITH_OLD_DATE -> material.stock();
            case ROLLED_FROM_PLAN -> expected.orElseThrow();
            case ROLLED_FROM_COUNT ->
                Exact.positive(material.stock().add(arrivedAfter(m, day)).subtract(use.usedAfter(m, day)));
            case FROM_RECEIPTS ->
                Exact.positive(arrivedAfter(m, Integer.MIN_VALUE).subtract(use.used(m)));
        };
        boolean counted = source == Source.TYPED || source == Source.TYPED_WITH_OLD_DATE;
        List<OrderLine> doubted = expected.map(
                        foreseen -> doubted(m, foreseen.subtract(counted ? stock : typed.orElse(stock))))
                .filter(unused -> counted || !site.rules().assumeProgress())
                .orElse(List.of());
        if (counted) {
            // More in the yard than the site has had means that its records lack something, and then they limit
            // nothing.
            had(m).map(had -> had.add(unrecorded).subtract(stock))
                    .filter(used -> used.signum() >= 0)
                    .ifPresent(used -> use.limitTo(m, used));
        }
        return new StockCount(m, source, typed, counted ? status : day, stock, expected, supplied(m, stock), doubted);
    }

    private BigFraction arrivedAfter(int m, int day) {
        return Exact.sum(placed.stream()
                .filter(line -> line.material() == m && line.due() > day)
                .map(OrderLine::arrived)
                .toList());
    }

    /**
     * The first count and all that has come since. A count that is mended on its own day is still the first. With no earlier one,
     * the receipts are all that the site had if they go back to before any work used the material.
     */
    private Optional<BigFraction> had(int m) {
        return previous.filter(past -> past.statusDay() < site.statusDay())
                .flatMap(past -> past.stock(m))
                .flatMap(SavedPlan.Stock::supplied)
                .map(before -> before.add(forecast.orElseThrow().arrivedSince(m)))
                .or(() -> Optional.of(arrivedAfter(m, Integer.MIN_VALUE))
                        .filter(all -> Exact.less(arrivedAfter(m, use.firstDay(m) - 1), all)));
    }

    private BigFraction supplied(int m, BigFraction stock) {
        BigFraction shown = Exact.max(stock.add(use.used(m)), arrivedAfter(m, Integer.MIN_VALUE));
        return Exact.max(shown, had(m).map(had -> had.subtract(found(m))).orElse(shown));
    }

    /** What recent counts have added to the records. It was a miscount unless today's count bears it out. */
    private BigFraction found(int m) {
        String name = site.materials().get(m).name();
        return previous.filter(past -> past.statusDay() < site.statusDay())
                .map(Past::saved)
                .flatMap(plan -> plan.besidesReceipts(name)
                        .map(latest -> latest.subtract(memory.plans().stream()
                                .takeWhile(earlier -> !earlier.equals(plan))
                                .flatMap(earlier -> earlier.besidesReceipts(name).stream())
                                .reduce(latest, Exact::min))))
                .orElse(BigFraction.ZERO);
    }

    /** The status day on which this number was first in the cell. */
    private int firstSeen(int m) {
        return last.filter(past -> unchanged(past, m))
                .map(past -> past.today(past.stock(m).orElseThrow().countedOn()))
                .orElse(status);
    }

    private boolean unchanged(Past past, int m) {
        return past.stock(m)
                .filter(stock -> stock.typed().equals(request.typedStock(m)))
                .isPresent();
    }

    private Source source(int m, int day, boolean foreseen) {
        if (request.typedStock(m).isEmpty()) {
            boolean begun =
                    !arrivedAfter(m, Integer.MIN_VALUE).isZero() || !use.used(m).isZero();
            return foreseen ? Source.ROLLED_FROM_PLAN : begun ? Source.FROM_RECEIPTS : Source.TYPED;
        }
        if (day >= status) {
            return Source.TYPED;
        }
        if (!foreseen || day > previous.orElseThrow().statusDay()) {
            return Source.ROLLED_FROM_COUNT;
        }
        Past past = previous.orElseThrow();
        if (past.sameDate()) {
            return unchanged(past, m) && firstSeen(m) == day ? Source.ROLLED_FROM_PLAN : Source.ROLLED_FROM_COUNT;
        }
        return unchanged(past, m) || request.counts().get(m).day().isEmpty()
                ? Source.ROLLED_FROM_PLAN
                : Source.TYPED_WITH_OLD_DATE;
    }

    /**
     * A count that is short points to orders that were taken to have come, and one that is over to orders that came
     * early. Those of about that size are named; failing that, for a short count, all that it lacks half of.
     */
    private List<OrderLine> doubted(int m, BigFraction lacking) {
        List<OrderLine> suspects = placed.stream()
                .filter(line -> line.material() == m && !line.returned())
                .filter(lacking.signum() > 0 ? this::takenToHaveCome : this::dueSoon)
                .toList();
        BigFraction gap = lacking.abs();
        List<OrderLine> alike = suspects.stream()
                .filter(line ->
                        !Exact.less(size(line), gap.subtract(size(line)).abs().multiply(4)))
                .toList();
        return !alike.isEmpty() || lacking.signum() <= 0
                ? alike
                : suspects.stream()
                        .filter(line -> !Exact.less(gap.multiply(2), size(line)))
                        .toList();
    }

    private boolean takenToHaveCome(OrderLine line) {
        return line.terms().received().isEmpty()
                && forecast.orElseThrow().arrivedSince(line).signum() > 0;
    }

    private static BigFraction size(OrderLine line) {
        return line.stage().coming() ? line.toCome() : line.quantity();
    }

    private boolean dueSoon(OrderLine line) {
        return line.stage().coming() && line.terms().received().isEmpty() && line.due() <= status + Site.WEEK;
    }
}
