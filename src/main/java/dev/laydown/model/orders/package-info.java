/** Deliveries and their lines: what each is called, where it stands, and what the buyer is to do about it. */
@NullMarked
package dev.laydown.model.orders;

import org.jspecify.annotations.NullMarked;
