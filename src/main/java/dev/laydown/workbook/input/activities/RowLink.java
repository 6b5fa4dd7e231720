package dev.laydown.workbook.input.activities;

import dev.laydown.model.LinkType;
import dev.laydown.model.Place;
import dev.laydown.model.Workdays;

/** A link between two rows of Activities, either of which may be a summary row, and the cell that states it. */
public record RowLink(int from, int to, LinkType type, Lag lag, Place place) {
    /** So many of these days. */
    record Lag(int count, Workdays days) {
        static final Lag NONE = new Lag(0, Workdays.SITE);
    }

    RowLink between(int otherFrom, int otherTo) {
        return new RowLink(otherFrom, otherTo, type, lag, place);
    }
}
