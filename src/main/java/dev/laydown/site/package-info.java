/** What the user typed, as immutable values. */
@NullMarked
package dev.laydown.site;

import org.jspecify.annotations.NullMarked;
