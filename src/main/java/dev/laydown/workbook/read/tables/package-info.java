/** Finds the tables on the sheets, and settles which column is which. */
@NullMarked
package dev.laydown.workbook.read.tables;

import org.jspecify.annotations.NullMarked;
