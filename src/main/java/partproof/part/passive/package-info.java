/** What a resistor, capacitor or inductor is, from its number or from the text that names it. */
@NullMarked
package partproof.part.passive;

import org.jspecify.annotations.NullMarked;
