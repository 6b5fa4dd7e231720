/** The files that go out from a saved plan: a call-off for each supplier, and the moves for the scheduler. */
@NullMarked
package dev.laydown.exchange.export;

import org.jspecify.annotations.NullMarked;
