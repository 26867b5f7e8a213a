/** Waivers, and reports in the formats that build servers read. */
@NullMarked
package partproof.ci;

import org.jspecify.annotations.NullMarked;
