/** Stored and shipped parts, their edits, and the values that search reads. */
@NullMarked
package partproof.store.part;

import org.jspecify.annotations.NullMarked;
