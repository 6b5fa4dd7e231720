/** The empty workbook and the samples, made from code. */
@NullMarked
package dev.laydown.workbook.template;

import org.jspecify.annotations.NullMarked;
