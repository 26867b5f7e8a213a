/** Lays out workbooks and Word files. */
@NullMarked
package partproof.datasheet.layout.office;

import org.jspecify.annotations.NullMarked;
