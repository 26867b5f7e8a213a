/** Stored bench runs, those in progress, and the servers' rigs. */
@NullMarked
package partproof.store.bench;

import org.jspecify.annotations.NullMarked;
