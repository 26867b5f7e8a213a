package partproof.pixel.bench.rig;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** WLED's {@code info.ver}. One that cannot be read is taken for the newest. */
record WledVersion(String text) {
  /** The release after 0.15 is numbered 16.0. */
  private static final Pattern RELEASE = Pattern.compile("v?(?:0\\.)?(\\d{1,3})\\.");

  boolean isBefore(int release) {
    Matcher number = RELEASE.matcher(text);
    return number.lookingAt() && Integer.parseInt(number.group(1)) < release;
  }

  /** Earlier ones read three bytes a pixel, and betas of 0.14.0 have another code for RGBW. */
  boolean takesRgbw() {
    return !isBefore(14) && !text.startsWith("0.14.0-b");
  }
}
