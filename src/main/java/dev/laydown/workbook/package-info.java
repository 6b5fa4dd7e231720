/** The workbook as the rest of the program sees it: its inputs, its result sheets and its memory. */
@NullMarked
package dev.laydown.workbook;

import org.jspecify.annotations.NullMarked;
