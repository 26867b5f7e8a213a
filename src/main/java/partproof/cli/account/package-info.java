/** Commands for users and tokens. */
@NullMarked
package partproof.cli.account;

import org.jspecify.annotations.NullMarked;
