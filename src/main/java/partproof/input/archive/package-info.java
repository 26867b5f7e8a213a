/** ZIP files and trees of source files. */
@NullMarked
package partproof.input.archive;

import org.jspecify.annotations.NullMarked;
