/** What drives a strip. A rig knows wires and bytes, and nothing of parts. */
@NullMarked
package partproof.pixel.bench.rig;

import org.jspecify.annotations.NullMarked;
