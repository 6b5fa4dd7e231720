/** Compares names as people do, and words numbers and lists in English. */
@NullMarked
package dev.laydown.text;

import org.jspecify.annotations.NullMarked;
