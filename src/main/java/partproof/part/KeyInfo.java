package partproof.part;

import partproof.text.Audience;

/**
 * What a parameter key means.
 *
 * @param unit the unit that its bounds are kept in; empty for text and counts
 * @param text whether it holds a text value rather than bounds
 * @param group the heading that it is shown under
 */
public record KeyInfo(
    String key, String unit, boolean text, String group, String name, String chineseName) {
  /** Its name in the language of the current reader. */
  public String label() {
    return Audience.current().language().equals("zh") ? chineseName : name;
  }
}
