/** Streams the sheets in, as grids of values. */
@NullMarked
package dev.laydown.workbook.xlsx.reading;

import org.jspecify.annotations.NullMarked;
