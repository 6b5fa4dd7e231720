/** The chances that work and trucks do not go to plan. */
@NullMarked
package dev.laydown.risk;

import org.jspecify.annotations.NullMarked;
