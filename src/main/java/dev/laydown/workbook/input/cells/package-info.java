/** Reads one cell as a number, a date, a span or a unit, and collects what is wrong with it. */
@NullMarked
package dev.laydown.workbook.input.cells;

import org.jspecify.annotations.NullMarked;
