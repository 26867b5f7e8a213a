package partproof.board.circuit;

import java.util.regex.Pattern;
import partproof.board.model.Component;

/** Tells keys, which are closed only while they are pressed, from switches that may carry power. */
public final class Switches {
  private static final Pattern SWITCH_REFERENCE = Pattern.compile("(?i)(?:SW|MX|KEY)_?\\d+");
  private static final Pattern KEY_REFERENCE = Pattern.compile("(?i)(?:SW?|MX|K|KEY|ENC|RE)_?\\d+");
  private static final String KEYS =
      "(?i)MX|CHERRY|CHOC|KAILH|GATERON|HOT-?SWAP|TACT(?:ILE|\\b|_)|ENCODER|EC11";
  private static final Pattern KEY = Pattern.compile(KEYS);
  private static final Pattern ANY = Pattern.compile(KEYS + "|SWITCH|(?<![A-Z])SW(?![A-Z])");

  private Switches() {}

  /** Whether it is a key or an encoder. */
  public static boolean isKey(Component component) {
    return KEY_REFERENCE.matcher(component.reference()).matches()
        && KEY.matcher(component.footprint()).find();
  }

  public static boolean hasASwitchsReference(Component component) {
    return SWITCH_REFERENCE.matcher(component.reference()).matches();
  }

  /** Whether a footprint, which may be another part's, holds a switch. */
  public static boolean isIn(String footprint) {
    return ANY.matcher(footprint).find();
  }
}
