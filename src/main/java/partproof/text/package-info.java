/** Sentences for people: keys with arguments, the bundles that word them, and who reads them. */
@NullMarked
package partproof.text;

import org.jspecify.annotations.NullMarked;
