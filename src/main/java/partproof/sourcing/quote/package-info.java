/** What a BOM costs for some builds, and what to order from whom. */
@NullMarked
package partproof.sourcing.quote;

import org.jspecify.annotations.NullMarked;
