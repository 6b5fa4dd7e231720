/** Reads Primavera and MS Project files into whole days. Only this package knows MPXJ. */
@NullMarked
package dev.laydown.exchange.schedulefile;

import org.jspecify.annotations.NullMarked;
