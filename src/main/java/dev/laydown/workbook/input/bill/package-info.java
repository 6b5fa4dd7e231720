/** Reads what the work uses. */
@NullMarked
package dev.laydown.workbook.input.bill;

import org.jspecify.annotations.NullMarked;
