/** The genetic algorithm, its two methods and their operators. */
@NullMarked
package dev.laydown.search;

import org.jspecify.annotations.NullMarked;
