/** Finds the tables on the sheets, and settles which column is which. */
@NullMarked
package dev.laydown.workbook.input.tables;

import org.jspecify.annotations.NullMarked;
