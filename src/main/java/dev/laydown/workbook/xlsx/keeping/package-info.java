/** Keeps what the user built on a sheet that is replaced. */
@NullMarked
package dev.laydown.workbook.xlsx.keeping;

import org.jspecify.annotations.NullMarked;
