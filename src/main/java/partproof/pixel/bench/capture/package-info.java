/** Decodes a logic analyser's capture of a data line, and holds its pulses against a sheet. */
@NullMarked
package partproof.pixel.bench.capture;

import org.jspecify.annotations.NullMarked;
