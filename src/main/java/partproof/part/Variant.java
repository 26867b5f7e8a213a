package partproof.part;

import java.util.List;
import java.util.Locale;

/**
 * One of the things that a sheet lets people order.
 *
 * @param mpn its orderable number
 * @param packageName empty if the sheet does not say
 */
public record Variant(String mpn, String packageName) {
  /** Whether this is its number, in any letter case. */
  public boolean isNumbered(String number) {
    return plain(mpn).equals(plain(number));
  }

  /** The one with this number, else those whose numbers begin so, else all of them. */
  static List<Variant> meantBy(String number, List<Variant> all) {
    List<Variant> exact = all.stream().filter(each -> each.isNumbered(number)).toList();
    List<Variant> begun =
        all.stream().filter(each -> plain(each.mpn).startsWith(plain(number))).toList();
    return !exact.isEmpty() ? exact : !begun.isEmpty() ? begun : all;
  }

  public String describe() {
    return packageName.isEmpty() ? mpn : mpn + " (" + packageName + ")";
  }

  private static String plain(String number) {
    return number.strip().toUpperCase(Locale.ROOT);
  }
}
