/** Stored oven runs and solder pastes. */
@NullMarked
package partproof.store.reflow;

import org.jspecify.annotations.NullMarked;
