/** Finds what is contradictory, implausible or missing among a sheet's parameters. */
@NullMarked
package partproof.datasheet.lint;

import org.jspecify.annotations.NullMarked;
