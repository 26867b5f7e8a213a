/** The rules that judge a reel's history. */
@NullMarked
package partproof.moisture.rules;

import org.jspecify.annotations.NullMarked;
