/**
 * Chooses a part's ratings from all that its tables say: the main supply, the ambient range, the
 * human body model, the thresholds for each supply, and each pin's limits.
 */
@NullMarked
package partproof.datasheet.rating;

import org.jspecify.annotations.NullMarked;
