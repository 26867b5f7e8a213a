/** The pictures of a bench run. */
@NullMarked
package partproof.view.bench;

import org.jspecify.annotations.NullMarked;
