package dev.laydown.workbook.layout;

import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A public name, and the other names that are taken for it. */
public interface Named {
    /** All the names, divided by bars. The first is the public one. */
    String names();

    default String label() {
        int bar = names().indexOf('|');
        return bar < 0 ? names() : names().substring(0, bar);
    }

    /** The names as keys, the likeliest first. */
    default List<String> keys() {
        return Words.keys(names());
    }

    /** Each of them under each of its names' keys. */
    static <T extends Named> Map<String, T> byKey(T[] all) {
        Map<String, T> found = new HashMap<>();
        Arrays.stream(all).forEach(one -> one.keys().forEach(key -> found.putIfAbsent(key, one)));
        return Map.copyOf(found);
    }
}
