/** Reads the tables of Site Conditions. */
@NullMarked
package dev.laydown.workbook.read.conditions;

import org.jspecify.annotations.NullMarked;
