/** The hidden sheet that remembers the last plans, and the migrations from its earlier formats. */
@NullMarked
package dev.laydown.workbook.memory;

import org.jspecify.annotations.NullMarked;
