/** "Plan this file", and what came of it. All three doors use it. */
@NullMarked
package dev.laydown.app.service;

import org.jspecify.annotations.NullMarked;
