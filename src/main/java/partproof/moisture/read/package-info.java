/** Reads moisture logs, and times as people type them. */
@NullMarked
package partproof.moisture.read;

import org.jspecify.annotations.NullMarked;
