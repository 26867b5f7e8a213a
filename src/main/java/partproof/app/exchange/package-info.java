/** Handing parts to other tools. */
@NullMarked
package partproof.app.exchange;

import org.jspecify.annotations.NullMarked;
