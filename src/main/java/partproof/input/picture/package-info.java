/** Pictures as pixels, and the recognition of the text in them. */
@NullMarked
package partproof.input.picture;

import org.jspecify.annotations.NullMarked;
