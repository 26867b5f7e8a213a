/** Users, roles, secrets and audit entries, as plain values. */
@NullMarked
package partproof.account;

import org.jspecify.annotations.NullMarked;
