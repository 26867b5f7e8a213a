package partproof.part;

/**
 * One of the things that a sheet lets people order.
 *
 * @param mpn its orderable number. Where a sheet has only a numbering scheme it is a pattern, as
 *     {@code EX62*33*M*}. Where one number comes in several packages it is as {@code EX62 (DIP-8)}.
 * @param packageName empty if the sheet does not say
 */
public record Variant(String mpn, String packageName) {
  /** Whether this is its number, in any letter case. */
  public boolean isNumbered(String number) {
    return mpn.strip().equalsIgnoreCase(number.strip());
  }

  /** Whether this is its number or its package, as a reading names those that it holds for. */
  public boolean isNamed(String name) {
    return isNumbered(name) || (!packageName.isEmpty() && packageName.equalsIgnoreCase(name));
  }

  /** Its number, without a package in brackets. */
  public String number() {
    int bracket = mpn.indexOf(" (");
    return bracket < 0 ? mpn : mpn.substring(0, bracket);
  }

  public boolean isPattern() {
    return mpn.endsWith("*");
  }

  public String describe() {
    return packageName.isEmpty() || !number().equals(mpn) ? mpn : mpn + " (" + packageName + ")";
  }
}
