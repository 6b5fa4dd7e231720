/** Writes new sheets, and changes cells of old ones. */
@NullMarked
package dev.laydown.xlsx.editing;

import org.jspecify.annotations.NullMarked;
