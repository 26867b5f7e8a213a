/** Ranks the parts that meet a need, and says what each would take. */
@NullMarked
package partproof.sourcing.choice;

import org.jspecify.annotations.NullMarked;
