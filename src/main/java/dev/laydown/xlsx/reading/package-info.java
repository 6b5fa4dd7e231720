/** Streams the sheets in, as grids of values. */
@NullMarked
package dev.laydown.xlsx.reading;

import org.jspecify.annotations.NullMarked;
