/** Reads what a controller's configuration puts on the wire, and judges it against a part. */
@NullMarked
package partproof.pixel.controller;

import org.jspecify.annotations.NullMarked;
