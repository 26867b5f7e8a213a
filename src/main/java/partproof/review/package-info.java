/** What a person does with a sheet's values, and what is left to ask its vendor. */
@NullMarked
package partproof.review;

import org.jspecify.annotations.NullMarked;
