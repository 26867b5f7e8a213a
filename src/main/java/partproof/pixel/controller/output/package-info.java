/** What an output puts on the wire, whichever firmware sends it. */
@NullMarked
package partproof.pixel.controller.output;

import org.jspecify.annotations.NullMarked;
