package partproof.web.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.BoardChoices;
import partproof.pixel.board.LedKind;
import partproof.pixel.board.PixelDrawing;
import partproof.sourcing.bom.BomChoices;
import partproof.web.http.Form;

/**
 * The texts of the check form.
 *
 * @param fits a field for each LED value that an earlier report found
 * @param volts a field for each of their rails, and each that was given
 */
public record BoardForm(Map<String, String> fields, List<Field> fits, List<Field> volts) {
  private static final String SEPARATOR = "; ";

  /** What is typed for one value or net. */
  public record Field(String key, String hint, String typed) {}

  static BoardForm sent(Form form) {
    Map<String, String> fields = new HashMap<>();
    Stream.concat(Stream.of("part", "rail", "design"), BoardChoices.FIRMWARE.stream())
        .forEach(name -> fields.put(name, form.text(name)));
    fields.putAll(form.filled(BomChoices.NAMES));
    return new BoardForm(fields, sent(form, "fit"), sent(form, "volts"));
  }

  /** Filled in with earlier choices. Those that get no field of their own share one. */
  static BoardForm of(BoardChoices choices, @Nullable PixelDrawing drawing, String design) {
    List<String> parts = new ArrayList<>(choices.parts());
    List<String> rails = new ArrayList<>(choices.rails());
    Map<String, Field> fits = new LinkedHashMap<>();
    List<Field> volts = new ArrayList<>();
    if (drawing != null) {
      for (LedKind kind : drawing.kinds()) {
        String hint =
            kind.part().isEmpty()
                ? "It is not in the catalogue."
                : "Checked as " + kind.part() + ".";
        if (!kind.value().isEmpty()) {
          fits.computeIfAbsent(
              kind.value().toUpperCase(Locale.ROOT),
              key -> new Field(kind.value(), hint, take(parts, kind.value())));
        }
      }
      for (String net : drawing.rails()) {
        volts.add(new Field(net, "In volts. It outranks what the name says.", take(rails, net)));
      }
      for (String net : rails.stream().map(BoardForm::key).toList()) {
        volts.add(new Field(net, "In volts.", take(rails, net)));
      }
    }
    Map<String, String> fields = new HashMap<>(choices.firmware());
    fields.putAll(choices.bom().options());
    fields.putAll(
        Map.of(
            "part",
            String.join(SEPARATOR, parts),
            "rail",
            String.join(SEPARATOR, rails),
            "design",
            design));
    return new BoardForm(fields, List.copyOf(fits.values()), volts);
  }

  public String field(String name) {
    return fields.getOrDefault(name, "");
  }

  BoardChoices choices() {
    return new BoardChoices(
        choices("part", fits),
        choices("rail", volts),
        BoardChoices.of(fields).firmware(),
        BomChoices.of(fields));
  }

  private List<String> choices(String shared, List<Field> own) {
    return Stream.concat(
            Stream.of(field(shared).split("[;\\r\\n]"))
                .map(String::strip)
                .filter(text -> !text.isEmpty()),
            own.stream()
                .filter(field -> !field.typed().isEmpty())
                .map(field -> field.key() + "=" + field.typed()))
        .toList();
  }

  private static List<Field> sent(Form form, String name) {
    return Stream.iterate(0, i -> i + 1)
        .map(i -> name + i)
        .map(id -> new Field(form.text(id + "-key"), form.text(id + "-note"), form.text(id)))
        .takeWhile(field -> !field.key().isEmpty())
        .toList();
  }

  /** Removes the choice for this key, and returns what it chose. */
  private static String take(List<String> choices, String key) {
    Optional<String> choice =
        choices.stream().filter(text -> key(text).equalsIgnoreCase(key)).findFirst();
    choice.ifPresent(choices::remove);
    return choice.map(text -> text.substring(text.lastIndexOf('=') + 1).strip()).orElse("");
  }

  private static String key(String choice) {
    return choice.substring(0, Math.max(0, choice.lastIndexOf('='))).strip();
  }
}
