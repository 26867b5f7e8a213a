/** Finding and reviewing parts. */
@NullMarked
package partproof.app.part;

import org.jspecify.annotations.NullMarked;
