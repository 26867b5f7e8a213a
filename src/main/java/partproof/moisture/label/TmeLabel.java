package partproof.moisture.label;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.text.Text;

/** TME's QR code: {@code KEY:value} pairs between spaces, then "RoHS" and the part's address. */
final class TmeLabel {
  private static final String FORMAT = "TME";
  private static final Pattern LABEL = Pattern.compile("(?is)(M?PN:.*\\s)?QTY:.*");

  /** A value may hold a space, so it ends only where a key, "RoHS" or the address follows. */
  private static final Pattern BEFORE_FIELD =
      Pattern.compile("(?i)\\s+(?=[A-Z]{2,5}:|RoHS(\\s|$))");

  private static final Pattern FIELD = Pattern.compile("(?s)(\\p{Alpha}+):(.*)");

  private TmeLabel() {}

  static Optional<SupplierLabel> read(String scanned) {
    // A Chinese input method turns a scanner's colons and spaces into wide ones.
    String text = Normalizer.normalize(scanned, Normalizer.Form.NFKC);
    return LABEL.matcher(text).matches() ? Optional.of(pairs(text)) : Optional.empty();
  }

  private static SupplierLabel pairs(String text) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : BEFORE_FIELD.split(text, -1)) {
      Matcher field = FIELD.matcher(pair);
      if (field.matches()) {
        String key = field.group(1).toUpperCase(Locale.ROOT);
        if (fields.put(key, field.group(2).strip()) != null) {
          return SupplierLabel.unclear(
              FORMAT, Text.of("moisture.label:lcsc_label.gives_twice", key));
        }
      }
    }
    String quantity = fields.getOrDefault("QTY", "");
    if (!quantity.matches("\\d{0,9}")) {
      return SupplierLabel.unclear(
          FORMAT, Text.of("moisture.label:ecia_label.quantity_reads", quantity));
    }
    SupplierLabel label =
        new SupplierLabel(
            FORMAT,
            fields.getOrDefault("MPN", ""),
            List.of(fields.getOrDefault("PN", "")),
            "",
            "",
            quantity,
            "");
    return label.codes().isEmpty()
        ? SupplierLabel.unclear(FORMAT, Text.of("moisture.label:ecia_label.names_no_part"))
        : label;
  }
}
