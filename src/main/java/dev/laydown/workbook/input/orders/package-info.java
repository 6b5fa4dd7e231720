/** Reads Placed Orders, and what the buyer typed on the Order Table. */
@NullMarked
package dev.laydown.workbook.input.orders;

import org.jspecify.annotations.NullMarked;
