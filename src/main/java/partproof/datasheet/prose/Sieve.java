package partproof.datasheet.prose;

import java.util.Set;

/**
 * Tells in one quick pass that a text holds none of some strings. It is the shift-and search, with
 * one lane of bits for all strings of one length, so it lets through a few texts that hold none.
 */
final class Sieve {
  /** Lanes of 1 to 10 bits take 55 of a long's 64. */
  private static final int MAX_LENGTH = 10;

  private final long[] places = new long[512];
  private final boolean passesAll;
  private final long firsts;
  private final long lasts;

  Sieve(Set<String> strings) {
    passesAll = strings.contains("");
    long first = 0;
    long last = 0;
    for (String string : passesAll ? Set.<String>of() : strings) {
      int length = Math.min(string.length(), MAX_LENGTH);
      int lane = length * (length - 1) / 2;
      for (int i = 0; i < length; i++) {
        places[slot(string.charAt(i))] |= 1L << (lane + i);
      }
      first |= 1L << lane;
      last |= 1L << (lane + length - 1);
    }
    firsts = first;
    lasts = last;
  }

  boolean passes(String text, int start, int end) {
    if (passesAll) {
      return true;
    }
    long matched = 0;
    for (int i = start; i < end; i++) {
      matched = (matched << 1 | firsts) & places[slot(text.charAt(i))];
      if ((matched & lasts) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int slot(char c) {
    return c < 0x100 ? c : 0x100 | (c & 0xFF);
  }
}
