/** What a reader should know beside the plan: comparisons, shortages, remedies and the yard study. */
@NullMarked
package dev.laydown.report.advice;

import org.jspecify.annotations.NullMarked;
