package partproof.board.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a component's free fields say: its order codes, and whether it is fitted. */
final class Fields {
  private static final String NUMBER = "(part|pn|partn(o|r|um|umber)|n(o|r|um|umber)|code|id)";
  private static final String MAKER = "(manufacturers?|manf|mfr|mfg|mfgr|mf)";
  private static final String SELLER = "(lcsc|jlc|jlcpcb|digikey|mouser|farnell|newark|tme)";
  private static final Pattern MAKERS_NUMBER =
      Pattern.compile("(bom)?(mpn|mfn|mp|mfpn|pn|partn(o|um|umber)|" + MAKER + NUMBER + ")1?");
  private static final Pattern ORDER_CODE =
      Pattern.compile(
          "(bom|oc)?(" + SELLER + NUMBER + "?|(supplier|vendor|order)" + NUMBER + "|spn|sku)1?");
  private static final Pattern NOT_FITTED =
      Pattern.compile("(kicad)?dn[pfi]|donot(populate|place|fit)");
  private static final Pattern FITTED = Pattern.compile("populated?|fit(ted)?|config|assembly");
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)(?<![a-z0-9])(dn[pfi]|do not (populate|place|fit)|not fitted|不贴|不焊)(?![a-z0-9])");

  /** As in 0R/NC. Within a name, NC is a switch's "normally closed". */
  private static final Pattern NOT_CONNECTED =
      Pattern.compile("(?i)(.*[/(]|\\d[\\w.]*[-_])?N/?C\\)?|NC[/(].*");

  private static final Pattern SIGNS = Pattern.compile("[^a-z0-9]+");
  private static final Set<String> NO = Set.of("no", "n", "false", "0");
  private static final Set<String> BLANK = Set.of("", "~", "-", "n/a", "na", "none", "unknown");

  private final List<String> numbers = new ArrayList<>();
  private final List<String> orderCodes = new ArrayList<>();
  private boolean fitted = true;

  void put(String name, String value) {
    String text = value.strip();
    String lower = text.toLowerCase(Locale.ROOT);
    if (BLANK.contains(lower)) {
      return;
    }
    String key = SIGNS.matcher(name.toLowerCase(Locale.ROOT).replace("#", "no")).replaceAll("");
    if (MAKERS_NUMBER.matcher(key).matches()) {
      numbers.add(text);
    } else if (ORDER_CODE.matcher(key).matches()) {
      orderCodes.add(text);
    } else if (NOT_FITTED.matcher(key).matches()) {
      fitted &= NO.contains(lower);
    } else if (FITTED.matcher(key).matches()) {
      fitted &= !NO.contains(lower) && !MARK.matcher(text).matches();
    }
  }

  void doNotPopulate() {
    fitted = false;
  }

  /** The maker's numbers come first, as they name the part most surely. */
  List<String> codes() {
    return Stream.concat(numbers.stream(), orderCodes.stream()).distinct().toList();
  }

  /** Editors without a mark for it leave people to write DNP in the value. */
  boolean fitted(String value) {
    return fitted && !MARK.matcher(value).find() && !NOT_CONNECTED.matcher(value).matches();
  }
}
