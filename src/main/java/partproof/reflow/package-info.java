/** What parts allow in the oven. */
@NullMarked
package partproof.reflow;

import org.jspecify.annotations.NullMarked;
