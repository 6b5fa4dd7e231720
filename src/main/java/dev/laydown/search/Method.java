package dev.laydown.search;

import java.util.Locale;

/** The two ways to search. */
public enum Method {
    /** The GA with local search and exact ordering. */
    BEST,
    /** The article's GA and ordering rule. */
    PUBLISHED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
