/** Writes a scheduler's project into a workbook's input sheets, and keeps what the user has typed there. */
@NullMarked
package dev.laydown.exchange.refresh;

import org.jspecify.annotations.NullMarked;
