/** Reads what the work uses. */
@NullMarked
package dev.laydown.workbook.read.bill;

import org.jspecify.annotations.NullMarked;
