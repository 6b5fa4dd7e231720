/** The zip and its XML parts. */
@NullMarked
package dev.laydown.xlsx.parts;

import org.jspecify.annotations.NullMarked;
