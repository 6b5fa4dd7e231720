/** The planner, its plan, the verifier, and what changed since the last plan. */
@NullMarked
package dev.laydown.plan;

import org.jspecify.annotations.NullMarked;
