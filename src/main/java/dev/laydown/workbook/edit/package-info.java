/** Writes into the user's input tables. */
@NullMarked
package dev.laydown.workbook.edit;

import org.jspecify.annotations.NullMarked;
