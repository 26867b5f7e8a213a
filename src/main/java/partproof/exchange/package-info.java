/** Parts in the forms that KiCad, Part-DB and InvenTree read. */
@NullMarked
package partproof.exchange;

import org.jspecify.annotations.NullMarked;
