/** The result sheets. Each class here lays out one of them. */
@NullMarked
package dev.laydown.workbook.output;

import org.jspecify.annotations.NullMarked;
