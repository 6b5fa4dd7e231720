package dev.laydown.workbook.input.cells;

import dev.laydown.text.English;
import dev.laydown.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of yards, suppliers or crews, numbered as they are met. Case and spaces do not tell two names apart. */
public final class Names {
    private static final int MOST_LISTED = 6;

    private final List<String> spellings = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The name's number, new or not. */
    public int add(String name) {
        return numbers.computeIfAbsent(Words.id(name), unused -> {
            spellings.add(name);
            return spellings.size() - 1;
        });
    }

    public Optional<Integer> find(String name) {
        return Optional.ofNullable(numbers.get(Words.id(name)));
    }

    /** As it was first spelled. */
    public String get(int number) {
        return spellings.get(number);
    }

    public List<String> all() {
        return List.copyOf(spellings);
    }

    /** The remedy for a name that is not here: the names that are, or else what {@code otherwise} says. */
    public String suggest(String typed, String otherwise) {
        return spellings.isEmpty()
                ? Character.toUpperCase(otherwise.charAt(0)) + otherwise.substring(1)
                : Words.didYouMean(typed, spellings) + "Use " + (spellings.size() > 1 ? "one of " : "")
                        + English.some(spellings, MOST_LISTED) + ", or " + otherwise;
    }
}
