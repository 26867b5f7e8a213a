/** Tables and findings, written for the terminal, a page, a workbook or a CSV file. */
@NullMarked
package partproof.render;

import org.jspecify.annotations.NullMarked;
