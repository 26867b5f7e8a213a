/** A build: the reels to pick before it, and the record that is signed after it. */
@NullMarked
package partproof.production;

import org.jspecify.annotations.NullMarked;
