/** What a scanner reads from a distributor's label. */
@NullMarked
package partproof.moisture.label;

import org.jspecify.annotations.NullMarked;
