/** Chooses the reader for a controller's files, and lays the typed options over what it reads. */
@NullMarked
package partproof.pixel.controller.read;

import org.jspecify.annotations.NullMarked;
