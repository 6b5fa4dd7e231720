/** Writes new sheets, and changes cells of old ones. */
@NullMarked
package dev.laydown.workbook.xlsx.editing;

import org.jspecify.annotations.NullMarked;
