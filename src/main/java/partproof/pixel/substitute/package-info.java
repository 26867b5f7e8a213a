/** The rules that compare one pixel with another. */
@NullMarked
package partproof.pixel.substitute;

import org.jspecify.annotations.NullMarked;
