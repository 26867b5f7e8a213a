/** What imports and people have done to a part's revisions. */
@NullMarked
package partproof.part.history;

import org.jspecify.annotations.NullMarked;
