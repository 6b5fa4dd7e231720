/** Copies a bill of quantities into a workbook, and drafts what the user is to finish. */
@NullMarked
package dev.laydown.exchange.billimport;

import org.jspecify.annotations.NullMarked;
