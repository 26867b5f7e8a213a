package partproof.moisture.label;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.text.Text;

/** LCSC's QR code: {@code key:value} pairs in braces. It looks like JSON, and is not. */
final class LcscLabel {
  private static final String FORMAT = "LCSC";
  private static final Pattern LABEL = Pattern.compile("(?is)\\{(.*,)?\\s*\"?(pbn|pc|pm)\"?:.*");

  /** A part number may hold a comma, so only one before a key ends a value. */
  private static final Pattern BEFORE_KEY = Pattern.compile(",(?=\\s*\"?[A-Za-z]{2,4}\"?:)");

  private LcscLabel() {}

  static Optional<SupplierLabel> read(String scanned) {
    // A Chinese input method turns a scanner's punctuation into its own.
    String text = scanned.replace('，', ',').replace('：', ':').replace('｛', '{').replace('｝', '}');
    return LABEL.matcher(text).matches() ? Optional.of(pairs(text)) : Optional.empty();
  }

  private static SupplierLabel pairs(String text) {
    if (!text.endsWith("}")) {
      return SupplierLabel.unclear(FORMAT, Text.of("moisture.label:lcsc_label.cut_off"));
    }
    Map<String, String> fields = new HashMap<>();
    for (String pair : BEFORE_KEY.split(text.substring(1, text.length() - 1), -1)) {
      int colon = pair.indexOf(':');
      String key = bare(pair.substring(0, Math.max(0, colon))).toLowerCase(Locale.ROOT);
      if (fields.put(key, bare(pair.substring(colon + 1))) != null) {
        return SupplierLabel.unclear(FORMAT, Text.of("moisture.label:lcsc_label.gives_twice", key));
      }
    }
    String quantity = fields.getOrDefault("qty", "");
    SupplierLabel label =
        new SupplierLabel(
            FORMAT,
            fields.getOrDefault("pm", ""),
            List.of(fields.getOrDefault("pc", "")),
            "",
            "",
            quantity.matches("\\d{1,9}") ? quantity : "",
            "");
    return label.codes().isEmpty()
        ? SupplierLabel.unclear(FORMAT, Text.of("moisture.label:lcsc_label.names_no_part"))
        : label;
  }

  private static String bare(String text) {
    String value = text.strip().replaceAll("^\"|\"$", "");
    return value.equalsIgnoreCase("null") ? "" : value;
  }
}
