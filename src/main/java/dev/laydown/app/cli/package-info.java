/** The command line. */
@NullMarked
package dev.laydown.app.cli;

import org.jspecify.annotations.NullMarked;
