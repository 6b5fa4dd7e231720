/** What the user typed, and what a plan is made of, as records in exact fractions. */
@NullMarked
package dev.laydown.model;

import org.jspecify.annotations.NullMarked;
