/** Daily use, the ordering rule, exact ordering, the score of a plan and the lower bound. */
@NullMarked
package dev.laydown.supply;

import org.jspecify.annotations.NullMarked;
