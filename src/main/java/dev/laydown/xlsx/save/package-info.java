/** Replaces a file so that it is always wholly the old one or wholly the new, with a backup of the old. */
@NullMarked
package dev.laydown.xlsx.save;

import org.jspecify.annotations.NullMarked;
