/** Puts the core's facts into sentences, once for the sheets, the terminal and the window. */
@NullMarked
package dev.laydown.report.wording;

import org.jspecify.annotations.NullMarked;
