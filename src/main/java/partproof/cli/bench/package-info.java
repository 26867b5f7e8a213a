/** The bench's commands. */
@NullMarked
package partproof.cli.bench;

import org.jspecify.annotations.NullMarked;
