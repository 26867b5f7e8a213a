/** Stored aliases, offers, designs and approvals. */
@NullMarked
package partproof.store.sourcing;

import org.jspecify.annotations.NullMarked;
