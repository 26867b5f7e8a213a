/** Drawings in SVG, which pages and PDFs share. */
@NullMarked
package partproof.render.draw;

import org.jspecify.annotations.NullMarked;
