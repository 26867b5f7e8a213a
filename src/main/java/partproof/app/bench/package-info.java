/** Running the bench, and filing its results. */
@NullMarked
package partproof.app.bench;

import org.jspecify.annotations.NullMarked;
