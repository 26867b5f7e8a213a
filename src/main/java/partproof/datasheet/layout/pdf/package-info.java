/**
 * Finds the lines, paragraphs and tables on PDF pages. Distances are in points from the top left.
 */
@NullMarked
package partproof.datasheet.layout.pdf;

import org.jspecify.annotations.NullMarked;
