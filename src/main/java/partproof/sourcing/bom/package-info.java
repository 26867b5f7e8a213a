/** Bills of materials: reading one, matching its lines to parts, and its rules. */
@NullMarked
package partproof.sourcing.bom;

import org.jspecify.annotations.NullMarked;
