/** Reads the activities, with their links, dates and progress. */
@NullMarked
package dev.laydown.workbook.input.activities;

import org.jspecify.annotations.NullMarked;
