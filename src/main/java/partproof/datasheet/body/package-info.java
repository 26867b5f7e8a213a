/** Reads an LED's package drawing: the size of its body, and which pad is where. */
@NullMarked
package partproof.datasheet.body;

import org.jspecify.annotations.NullMarked;
