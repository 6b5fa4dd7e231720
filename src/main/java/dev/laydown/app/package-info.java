/** Three thin doors to one service: the command line, the watched folder and the window. */
@NullMarked
package dev.laydown.app;

import org.jspecify.annotations.NullMarked;
