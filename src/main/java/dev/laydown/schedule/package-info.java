/** The critical path method, float, shifts and pauses. */
@NullMarked
package dev.laydown.schedule;

import org.jspecify.annotations.NullMarked;
