/** The rules that hold an output against its part. */
@NullMarked
package partproof.pixel.controller.rules;

import org.jspecify.annotations.NullMarked;
