/** Reads the activities, with their links, dates and progress. */
@NullMarked
package dev.laydown.workbook.read.activities;

import org.jspecify.annotations.NullMarked;
