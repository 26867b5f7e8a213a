package partproof.moisture.label;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.text.Text;

/**
 * The barcode on a distributor's bag. A field that it lacks is empty. No format holds the moisture
 * level or the seal date.
 *
 * @param format {@code ECIA}, {@code LCSC} or {@code TME}
 * @param mpn the maker's part number
 * @param orderCodes the distributor's and the buyer's numbers for the part
 * @param doubt why it could not be read; the other fields are then empty
 */
public record SupplierLabel(
    String format,
    String mpn,
    List<String> orderCodes,
    String lot,
    String dateCode,
    String quantity,
    String doubt) {
  public SupplierLabel {
    orderCodes = orderCodes.stream().filter(code -> !code.isEmpty()).toList();
  }

  /** Empty if the text is no such label. */
  public static Optional<SupplierLabel> read(String scanned) {
    // A scanner may be set to send the kind of symbol first, such as ]d1 for Data Matrix.
    String text = scanned.strip().replaceFirst("^\uFEFF?(][A-Za-z]\\w)?", "");
    return EciaLabel.read(text).or(() -> LcscLabel.read(text)).or(() -> TmeLabel.read(text));
  }

  /** Every name for the part, the maker's first. */
  public List<String> codes() {
    return Stream.concat(Stream.of(mpn), orderCodes.stream()).filter(c -> !c.isEmpty()).toList();
  }

  static SupplierLabel unclear(String format, String why) {
    return new SupplierLabel(
        format,
        "",
        List.of(),
        "",
        "",
        "",
        Text.of("moisture.label:supplier_label.label_but_type_what", format, why));
  }
}
