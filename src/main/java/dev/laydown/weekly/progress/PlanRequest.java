package dev.laydown.weekly.progress;

import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.Identities;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.search.Choices;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Everything that the planner is given.
 *
 * @param site with no placed orders: the planner works out what is still to come of {@code placed}
 * @param counts one for each material
 * @param placed the rows of Placed Orders, with their IDs, as they stand at the status date
 */
public record PlanRequest(
        Site site, Choices choices, List<Count> counts, List<OrderLine> placed, Memory memory, Places places) {
    /** Whether a material's Stock on hand was typed, and the day of its count if that was typed too. */
    public record Count(boolean typed, OptionalInt day) {}

    /** A site with no past, whose stock is as given. */
    public static PlanRequest of(Site site, Choices choices) {
        return of(site, choices, Memory.NONE);
    }

    /** The same, going on from earlier plans. A placed order is overdue when it is to come after the day agreed. */
    public static PlanRequest of(Site site, Choices choices, Memory memory) {
        List<OrderLine> rows =
                site.placed().stream().map(order -> row(site, order)).toList();
        OrderIds ids = new OrderIds(memory.lastId());
        List<OrderLine> placed = Identities.of(site.materials(), ids)
                .ofRows(
                        rows,
                        memory.deliveries(site.materials(), site.calendar()),
                        site.statusDate().orElse(Integer.MIN_VALUE));
        List<Count> counts = Collections.nCopies(site.materials().size(), new Count(true, site.statusDate()));
        return new PlanRequest(
                site.withPlaced(List.of()), choices, counts, placed, memory.withLastId(ids.last()), Places.UNKNOWN);
    }

    private static OrderLine row(Site site, PlacedOrder order) {
        Terms terms = new Terms(
                site.calendarDay(order.agreed()),
                order.quantity(),
                order.poNumber(),
                Optional.of(BigFraction.ZERO).filter(unused -> site.overdue(order)));
        OrderLine line = OrderLine.typed(
                "", order.material(), site.materials().get(order.material()), Stage.PLACED, terms, site.calendar());
        OrderLine priced = line.with(Deal.today(line, List.of(line), site.materials()));
        return site.awaits(order) && !site.overdue(order) ? priced : priced.whenDue();
    }

    public PlanRequest withSite(Site other) {
        return new PlanRequest(other, choices, counts, placed, memory, places);
    }

    /** Whether the plan on the result sheets was made from just these inputs. */
    public boolean alreadyPlanned() {
        return memory.shown().filter(plan -> plan.madeFrom(this)).isPresent();
    }

    /** The material's Stock on hand, unless its cell is blank. */
    Optional<BigFraction> typedStock(int material) {
        return Optional.of(site.materials().get(material).stock())
                .filter(unused -> counts.get(material).typed());
    }
}
