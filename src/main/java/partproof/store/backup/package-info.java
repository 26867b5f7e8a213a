/** Backups, which cross databases. */
@NullMarked
package partproof.store.backup;

import org.jspecify.annotations.NullMarked;
