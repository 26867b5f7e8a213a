/** Turns a file into one {@link partproof.datasheet.layout.Document} of paragraphs and tables. */
@NullMarked
package partproof.datasheet.layout;

import org.jspecify.annotations.NullMarked;
