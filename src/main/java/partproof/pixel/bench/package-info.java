/** Confirms a part's profile on a real strip: what is measured, and what follows from it. */
@NullMarked
package partproof.pixel.bench;

import org.jspecify.annotations.NullMarked;
