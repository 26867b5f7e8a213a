/** A project's folder: which files are its board, BOM and datasheets, and which sheet is whose. */
@NullMarked
package partproof.project;

import org.jspecify.annotations.NullMarked;
