package partproof.tracking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import partproof.moisture.BagLabel;
import partproof.text.Message;
import partproof.text.Text;

/**
 * What is written on a reel. Text that is not known is empty.
 *
 * @param name empty, on receiving, to have one made up
 * @param part a part number, which need not be in the catalogue
 */
public record ReelData(
    String name,
    String part,
    String lot,
    String dateCode,
    @Nullable Integer quantity,
    BagLabel label) {
  public static final ReelData BLANK = new ReelData("", "", "", "", null, BagLabel.NONE);
  public static final List<String> FIELDS =
      List.of("name", "part", "lot", "date_code", "quantity", "level", "floor_life");

  /** With the {@link #FIELDS} that are given, as typed. An empty one is cleared. */
  public ReelData with(Map<String, String> fields) {
    Map<String, String> all = typed();
    fields.forEach((field, value) -> all.replace(field, value.strip()));
    UnaryOperator<String> text = field -> all.getOrDefault(field, "");
    return new ReelData(
        text.apply("name"),
        text.apply("part"),
        text.apply("lot"),
        text.apply("date_code"),
        TrackerFields.count(Text.of("tracking:reel_data.quantity"), text.apply("quantity")),
        BagLabel.parse(text.apply("level"), text.apply("floor_life")));
  }

  /** Every field, as {@link #with} takes it. */
  public Map<String, String> typed() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("name", name);
    all.put("part", part);
    all.put("lot", lot);
    all.put("date_code", dateCode);
    all.put("quantity", Objects.toString(quantity, ""));
    all.put("level", label.level());
    all.put("floor_life", TrackerFields.show(label.floorLife()));
    return all;
  }

  /** Such as {@code lot A1, level 5a}. */
  public Message describe() {
    return Message.list(
        typed().entrySet().stream()
            .filter(field -> !field.getValue().isEmpty())
            .map(
                field ->
                    Message.of(
                        "tracking:reel_data.field", fieldName(field.getKey()), field.getValue()))
            .toList());
  }

  static Message fieldName(String field) {
    return Message.of("tracking:field." + field);
  }
}
