package partproof.text;

import java.util.Locale;

/** Where a sentence is read, which decides what an option is called. */
public enum Medium {
  /** An option is its flag. */
  TERMINAL,
  /** A page, PDF or workbook. An option is its label on the form. */
  PAGE,
  /** An option is its field in the request. */
  API;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
