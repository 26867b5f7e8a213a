package partproof.view.part;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import partproof.part.Category;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.Pin;
import partproof.text.Text;

/** A part's pins, each in one row. Pixels keep a row for each value, since they have few. */
public final class PinTable {
  private PinTable() {}

  /**
   * One pin.
   *
   * @param name the value that names it, whose evidence and standing the row shows
   */
  public record Row(String id, Parameter name, String type, String rating) {}

  public static List<Row> of(Datasheet sheet) {
    return Category.isAddressable(sheet)
        ? List.of()
        : sheet.pinout().stream().flatMap(pin -> row(sheet, pin).stream()).toList();
  }

  /**
   * The values that the rows do not show. Those of pins that vary by package are no part's pinout.
   */
  public static List<Parameter> others(Datasheet sheet) {
    boolean rowForEach = Category.isAddressable(sheet);
    return sheet.parameters().stream().filter(each -> rowForEach || !Pin.describes(each)).toList();
  }

  /** In words; empty if it is not known. */
  public static String type(Pin pin) {
    return pin.type() == Pin.Type.UNKNOWN
        ? ""
        : Text.of("view.part:pin_type." + pin.type().name().toLowerCase(Locale.ROOT));
  }

  private static Optional<Row> row(Datasheet sheet, Pin pin) {
    return sheet
        .parameter("pin_name." + pin.id())
        .or(() -> sheet.parameter("pin." + pin.id()))
        .map(
            name ->
                new Row(
                    pin.id(),
                    name,
                    type(pin),
                    sheet
                        .parameter("pin_rating." + pin.id())
                        .map(Parameter::describeAll)
                        .orElse("")));
  }
}
