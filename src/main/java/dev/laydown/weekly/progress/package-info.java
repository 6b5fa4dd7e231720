/** The site at the status date: what was typed, what the last plan expected, and what differs. */
@NullMarked
package dev.laydown.weekly.progress;

import org.jspecify.annotations.NullMarked;
