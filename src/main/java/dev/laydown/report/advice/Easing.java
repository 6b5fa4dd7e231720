package dev.laydown.report.advice;

import dev.laydown.model.Activity;
import dev.laydown.model.Closure;
import dev.laydown.model.Crew;
import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** One change to a site that allows more plans. */
public sealed interface Easing {
    Site applyTo(Site site);

    /** A period of a yard, with its new capacity. */
    record LargerYard(YardPeriod period) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return period.applyTo(site);
        }
    }

    /** A higher gate limit. */
    record WiderGate(int loads) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withLogistics(site.logistics().withGateLimit(OptionalInt.of(loads)));
        }
    }

    /** A closure that ends on an earlier day. If that is before it starts, there is none. */
    record ShorterClosure(int closure, int lastDay) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withLogistics(site.logistics()
                    .withClosures(changed(
                            site.logistics().closures(),
                            closure,
                            old -> new Closure(old.supplier(), old.from(), lastDay))));
        }
    }

    /** More deliveries of a material, and of its load group, on one day. */
    record MoreDeliveries(int material, int perDay) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return withGroup(site, material, old -> old.withTiming(old.safetyDays(), old.leadTime(), perDay));
        }
    }

    /** Weekdays added to the delivery days of a material and its load group. */
    record MoreDeliveryDays(int material, List<DayOfWeek> added) implements Easing {
        @Override
        public Site applyTo(Site site) {
            Sourcing sourcing = site.materials().get(material).sourcing();
            Set<DayOfWeek> days = new TreeSet<>(sourcing.deliveryDays());
            days.addAll(added);
            return withGroup(
                    site, material, old -> old.withSourcing(old.sourcing().withDeliveryDays(days)));
        }
    }

    /** Orders of any size up to the maximum. */
    record NoMinimum(int material) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return withMaterial(site, material, old -> old.withSizes(old.sizes().withMinimum(BigFraction.ZERO)));
        }
    }

    /** Part loads on every truck of a material and its load group. */
    record NoMinimumLoad(int material) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return withGroup(site, material, old -> old.withSizes(old.sizes().withPartLoads()));
        }
    }

    /** Materials of one load group that come on the morning of their use, and take no room. */
    record NotStored(List<Integer> materials) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return withMaterials(site, materials, Material::unstored);
        }
    }

    /** One safety day less. */
    record LessSafety(int material) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return withMaterial(
                    site,
                    material,
                    old -> old.withTiming(old.safetyDays() - 1, old.leadTime(), old.deliveriesPerDay()));
        }
    }

    /** More of a crew. */
    record LargerCrew(int crew, BigFraction available) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withMoving(site.moving()
                    .withCrews(
                            changed(site.moving().crews(), crew, old -> new Crew(old.name(), Optional.of(available)))));
        }
    }

    /** A later deadline of an activity. */
    record LaterDeadline(int activity, int day) implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withActivities(
                    changed(site.activities(), activity, old -> old.withDeadline(OptionalInt.of(day))));
        }
    }

    /** Careful moves, where there were none. */
    record AllowMoves() implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withMoving(site.moving().withMoves(Moves.CAREFUL));
        }
    }

    /** Moves may use all their float. */
    record NoFloatReserve() implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withMoving(site.moving().withFloatReserve(0));
        }
    }

    /** Every activity may pause. */
    record AllowSplitting() implements Easing {
        @Override
        public Site applyTo(Site site) {
            return site.withActivities(
                    site.activities().stream().map(Activity::splittable).toList());
        }
    }

    private static Site withMaterial(Site site, int material, UnaryOperator<Material> change) {
        return withMaterials(site, List.of(material), change);
    }

    private static Site withGroup(Site site, int material, UnaryOperator<Material> change) {
        LoadGroups groups = new LoadGroups(site.materials());
        return withMaterials(site, groups.members(groups.of(material)), change);
    }

    private static Site withMaterials(Site site, List<Integer> changed, UnaryOperator<Material> change) {
        List<Material> materials = new ArrayList<>(site.materials());
        changed.forEach(m -> materials.set(m, change.apply(materials.get(m))));
        return site.withMaterials(materials);
    }

    private static <T> List<T> changed(List<T> items, int index, UnaryOperator<T> change) {
        List<T> other = new ArrayList<>(items);
        other.set(index, change.apply(items.get(index)));
        return other;
    }
}
