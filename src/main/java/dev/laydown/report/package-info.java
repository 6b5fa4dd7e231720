/** A plan as its readers see it. */
@NullMarked
package dev.laydown.report;

import org.jspecify.annotations.NullMarked;
