/** Other people's files: schedules and bills that come in, and call-offs and moves that go out. */
@NullMarked
package dev.laydown.exchange;

import org.jspecify.annotations.NullMarked;
