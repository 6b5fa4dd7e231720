package dev.laydown.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gathers the lines that ride together. Each truck stands where its first line did. */
public final class Trucks {
    private record Key(String group, int day, String truck) {}

    private Trucks() {}

    /** The new orders by truck. An order of a material with no load group stands alone. */
    public static List<List<Order>> ofNew(Site site, List<Order> orders) {
        return gather(orders, line -> key(site, line.material(), line.deliveryDay(), String.valueOf(line.truck())));
    }

    /** The site's placed orders by truck. */
    public static List<List<PlacedOrder>> ofPlaced(Site site) {
        return gather(site.placed(), line -> key(site, line.material(), line.day(), line.truck()));
    }

    private static Key key(Site site, int material, int day, String truck) {
        return new Key(site.materials().get(material).loadGroup(), day, truck);
    }

    private static <T> List<List<T>> gather(List<T> lines, Function<T, Key> keyOf) {
        List<List<T>> trucks = new ArrayList<>();
        Map<Key, List<T>> shared = new HashMap<>();
        for (T line : lines) {
            Key key = keyOf.apply(line);
            List<T> truck = key.group().isEmpty() || key.truck().isEmpty()
                    ? new ArrayList<>()
                    : shared.computeIfAbsent(key, unused -> new ArrayList<>());
            if (truck.isEmpty()) {
                trucks.add(truck);
            }
            truck.add(line);
        }
        return trucks;
    }
}
