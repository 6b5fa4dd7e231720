/** The window. */
@NullMarked
package dev.laydown.app.desktop;

import org.jspecify.annotations.NullMarked;
