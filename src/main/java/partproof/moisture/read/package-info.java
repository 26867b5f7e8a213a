/** Reads moisture logs. */
@NullMarked
package partproof.moisture.read;

import org.jspecify.annotations.NullMarked;
