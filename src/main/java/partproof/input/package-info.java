/** Turns users' bytes into text or rows. No other package decodes a file. */
@NullMarked
package partproof.input;

import org.jspecify.annotations.NullMarked;
