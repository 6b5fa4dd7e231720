/** Expands a bill of quantities, by its recipes, into what each activity uses. It knows nothing of sheets. */
@NullMarked
package dev.laydown.bill;

import org.jspecify.annotations.NullMarked;
