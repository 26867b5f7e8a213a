/** Stored files: originals, waiting uploads and background imports. */
@NullMarked
package partproof.store.file;

import org.jspecify.annotations.NullMarked;
