/** The workbook as the rest of the program sees it. This package and those under it are the only ones that know POI. */
@NullMarked
package dev.laydown.workbook;

import org.jspecify.annotations.NullMarked;
