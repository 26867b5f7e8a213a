/** Finds a sheet's figures, and gives the words and the ink of those that are asked for. */
@NullMarked
package partproof.datasheet.picture;

import org.jspecify.annotations.NullMarked;
