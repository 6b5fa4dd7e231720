/** What each supplier is told, from the records of the orders and in the supplier's language. */
@NullMarked
package dev.laydown.report.calloff;

import org.jspecify.annotations.NullMarked;
