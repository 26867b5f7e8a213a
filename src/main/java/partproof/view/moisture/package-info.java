/** A reel's timeline, countdown and record. */
@NullMarked
package partproof.view.moisture;

import org.jspecify.annotations.NullMarked;
