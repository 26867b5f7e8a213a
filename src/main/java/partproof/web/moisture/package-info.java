/** The check of a moisture log, and a reel's timeline. */
@NullMarked
package partproof.web.moisture;

import org.jspecify.annotations.NullMarked;
