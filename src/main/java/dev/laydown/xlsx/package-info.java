/** The file format: parts, cells, and changing a few parts while every other byte stays as it was. */
@NullMarked
package dev.laydown.xlsx;

import org.jspecify.annotations.NullMarked;
