package partproof.moisture.label;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.text.Text;

/** ECIA EIGP-114: fields that each open with an identifier, between invisible separators. */
final class EciaLabel {
  private static final String FORMAT = "ECIA";
  private static final String GS = "\u001d";
  private static final String RS = "\u001e";
  private static final Pattern GROUP = spellings("GS", 0x1d, "]", "↔");
  private static final Pattern RECORD = spellings("RS", 0x1e, "^", "▲");
  private static final Pattern END = spellings("EOT", 0x04, "D", "♦");
  private static final Pattern HEADER =
      Pattern.compile("(?s)>?\\[\\)>(?:0{0,2}30|[^\\p{Alnum}]{0,2})06(.*)");
  private static final Pattern FIELD = Pattern.compile("(\\d{0,3}[A-Z])(\\P{Cc}*)");

  /** What may stand in for the separator, because part numbers and lots never hold it. */
  private static final Pattern STAND_IN = Pattern.compile("\r\n|[\t\r\n|~^\\]§¦\uFFFD]");

  private static final Set<String> USED =
      Set.of("P", "1P", "30P", "1T", "9D", "10D", "11D", "16D", "17D", "Q");

  private EciaLabel() {}

  static Optional<SupplierLabel> read(String text) {
    if (!text.matches("(?s)>?\\[\\)>.*")) {
      return Optional.empty();
    }
    String plain = GROUP.matcher(text).replaceAll(GS);
    plain = END.matcher(RECORD.matcher(plain).replaceAll(RS)).replaceAll("");
    Matcher header = HEADER.matcher(plain);
    if (!header.matches()) {
      return unclear(Text.of("moisture.label:ecia_label.header_cut_off_not"));
    }
    String body = header.group(1);
    Matcher standIn = STAND_IN.matcher(body);
    if (standIn.lookingAt()) {
      body = body.replace(standIn.group(), GS);
    }
    if (!body.startsWith(GS)) {
      return unclear(Text.of("moisture.label:ecia_label.separators_between_fields_were"));
    }
    // A label may hold several records, each with the format's number again.
    return fields(body.replace(RS + "06" + GS, GS).replace(RS, GS));
  }

  private static Optional<SupplierLabel> fields(String body) {
    Map<String, String> fields = new HashMap<>();
    for (String piece : body.split(GS, -1)) {
      if (piece.isBlank()) {
        continue;
      }
      Matcher field = FIELD.matcher(piece.strip());
      if (!field.matches()) {
        return unclear(Text.of("moisture.label:ecia_label.not_field_caps_lock", piece.strip()));
      }
      String value = field.group(2).strip();
      if (USED.contains(field.group(1)) && !value.isEmpty() && !value.matches("N/[TA]")) {
        String earlier = fields.put(field.group(1), value);
        if (earlier != null && !earlier.equals(value)) {
          return unclear(Text.of("moisture.label:ecia_label.gives_both_one_field", earlier, value));
        }
      }
    }
    String quantity = fields.getOrDefault("Q", "");
    if (!quantity.matches("\\d{0,9}")) {
      return unclear(Text.of("moisture.label:ecia_label.quantity_reads", quantity));
    }
    SupplierLabel label =
        new SupplierLabel(
            FORMAT,
            fields.getOrDefault("1P", ""),
            List.of(fields.getOrDefault("30P", ""), fields.getOrDefault("P", "")),
            fields.getOrDefault("1T", ""),
            dateCode(fields),
            quantity.replaceFirst("^0+(?=\\d)", ""),
            "");
    return label.codes().isEmpty()
        ? unclear(Text.of("moisture.label:ecia_label.names_no_part"))
        : Optional.of(label);
  }

  /** The maker's own code, or else the day of production, which is not the day of sealing. */
  private static String dateCode(Map<String, String> fields) {
    return Stream.of(
            fields.getOrDefault("9D", ""),
            fields.getOrDefault("10D", ""),
            fields.getOrDefault("16D", "").replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"),
            fields.getOrDefault("17D", "").replaceFirst("^(\\d\\d)(\\d\\d)(\\d{4})$", "$3-$2-$1"),
            fields.getOrDefault("11D", ""))
        .filter(date -> !date.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static Optional<SupplierLabel> unclear(String why) {
    return Optional.of(SupplierLabel.unclear(FORMAT, why));
  }

  /**
   * A control character as scanners, editors and terminals write it; the glyph is code page 437's.
   */
  private static Pattern spellings(String name, int code, String caret, String glyph) {
    String hex = HexFormat.of().toHexDigits((byte) code);
    return Pattern.compile(
        String.join(
            "|",
            "\\x" + hex,
            "[<{\\[](?:" + name + "|(?:0x)?" + hex + ")[>}\\]]",
            "(?:\\\\x|\\\\u00|%)" + hex,
            "~d?0{1,2}" + code,
            Pattern.quote("^" + caret),
            Character.toString('␀' + code),
            glyph),
        Pattern.CASE_INSENSITIVE);
  }
}
