/** The public names of sheets, columns and settings, and the format of the remembered plan. */
@NullMarked
package dev.laydown.workbook.layout;

import org.jspecify.annotations.NullMarked;
