/** Keeps what the user built on a sheet that is replaced. */
@NullMarked
package dev.laydown.xlsx.keeping;

import org.jspecify.annotations.NullMarked;
