package partproof.controller;

import org.jspecify.annotations.Nullable;

/**
 * Pixels in a row that are sent alike.
 *
 * @param order the colours in wire order; null if the file leaves it open
 * @param bits of one pixel
 * @param where names the pixels, if they are not all of the output's
 */
record Run(@Nullable String order, int bits, String where) {}
