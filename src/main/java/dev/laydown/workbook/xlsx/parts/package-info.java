/** The zip and its XML parts. */
@NullMarked
package dev.laydown.workbook.xlsx.parts;

import org.jspecify.annotations.NullMarked;
