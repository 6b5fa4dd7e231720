/** The result sheets. Each class here lays out one of them. */
@NullMarked
package dev.laydown.workbook.write;

import org.jspecify.annotations.NullMarked;
