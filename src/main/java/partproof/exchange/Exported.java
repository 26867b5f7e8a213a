package partproof.exchange;

import java.util.List;

/**
 * A file for another tool.
 *
 * @param parts how many it holds
 */
@SuppressWarnings("ArrayRecordComponent") // It is only ever written out.
public record Exported(byte[] content, int parts, List<LeftOut> leftOut) {
  /** A part that it does not hold. */
  public record LeftOut(String mpn, String why) {}
}
