/** The week's decision: from the site today, the commitments and the last plan to every delivery. */
@NullMarked
package dev.laydown.weekly;

import org.jspecify.annotations.NullMarked;
