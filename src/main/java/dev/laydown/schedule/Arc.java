package dev.laydown.schedule;

import dev.laydown.model.Link;

/**
 * A link as one of its two activities sees it.
 *
 * @param plain whether only the site's days count in it
 */
public record Arc(int other, boolean fromFinish, boolean toFinish, int lag, boolean plain, Link link) {
    Arc(int other, Link link, boolean plain) {
        this(other, link.type().fromFinish(), link.type().toFinish(), link.lag(), plain, link);
    }
}
