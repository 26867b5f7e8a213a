/** Pictures of a part's pins and bit times. */
@NullMarked
package partproof.view.part;

import org.jspecify.annotations.NullMarked;
