/** Sets parts side by side, and judges whether one can replace another. */
@NullMarked
package partproof.sourcing.compare;

import org.jspecify.annotations.NullMarked;
