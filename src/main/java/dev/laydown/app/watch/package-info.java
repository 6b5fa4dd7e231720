/** The watched folder. */
@NullMarked
package dev.laydown.app.watch;

import org.jspecify.annotations.NullMarked;
