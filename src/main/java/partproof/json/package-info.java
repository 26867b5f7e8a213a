/** Records as JSON, and back. */
@NullMarked
package partproof.json;

import org.jspecify.annotations.NullMarked;
