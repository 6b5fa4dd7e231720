/** Reads the tables of Site Conditions. */
@NullMarked
package dev.laydown.workbook.input.conditions;

import org.jspecify.annotations.NullMarked;
