package dev.laydown.workbook.read.activities;

import dev.laydown.site.LinkType;
import dev.laydown.site.Place;

/** A link between two rows of Activities, either of which may be a summary row, and the cell that states it. */
public record RowLink(int from, int to, LinkType type, int lag, Place place) {
    public RowLink between(int otherFrom, int otherTo) {
        return new RowLink(otherFrom, otherTo, type, lag, place);
    }
}
