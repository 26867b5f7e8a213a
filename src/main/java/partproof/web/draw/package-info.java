/** Drawings as inline SVG. Their colours come from {@code drawings.css}. */
@NullMarked
package partproof.web.draw;

import org.jspecify.annotations.NullMarked;
