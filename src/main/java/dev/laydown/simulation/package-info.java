/** A site on which work overruns and trucks come late, and the choice of orders that do best on it. */
@NullMarked
package dev.laydown.simulation;

import org.jspecify.annotations.NullMarked;
