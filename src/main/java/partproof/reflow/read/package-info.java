/** Reads oven logs as controllers, profilers, loggers and terminals save them. */
@NullMarked
package partproof.reflow.read;

import org.jspecify.annotations.NullMarked;
