/** Turns the input sheets into a brief, or into a list of problems. */
@NullMarked
package dev.laydown.workbook.input;

import org.jspecify.annotations.NullMarked;
