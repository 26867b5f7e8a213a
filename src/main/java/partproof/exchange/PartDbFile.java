package partproof.exchange;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.text.Text;

/**
 * Parts for Part-DB's import. It is JSON, since Part-DB documents no CSV columns for parameters.
 */
public final class PartDbFile {
  private static final int MAX_TEXT = 255;

  private record PartJson(
      String name,
      String description,
      String category,
      @Nullable String manufacturer,
      String manufacturerProductNumber,
      @Nullable String footprint,
      String comment,
      List<ParameterJson> parameters) {}

  private record ParameterJson(
      @JsonProperty("_type") String owner,
      String name,
      String group,
      @Nullable Double valueMin,
      @Nullable Double valueTypical,
      @Nullable Double valueMax,
      String unit,
      String valueText) {}

  private PartDbFile() {}

  public static Exported write(Stream<Part> parts) {
    List<String> lines = parts.map(part -> Json.tree(json(part)).toString()).toList();
    String json = "[\n" + String.join(",\n", lines) + "\n]\n";
    return new Exported(json.getBytes(StandardCharsets.UTF_8), lines.size(), List.of());
  }

  private static PartJson json(Part part) {
    return new PartJson(
        part.number(),
        Value.summary(Value.main(part)),
        Orderable.title(part.category()),
        name(part, Key.VENDOR),
        Orderable.mpn(part),
        name(part, Key.PACKAGE_NAME),
        Text.of(
            "exchange:part_db_file.from_partproof_revision_read",
            part.revision(),
            part.source().name()),
        Value.all(part).stream().map(PartDbFile::json).toList());
  }

  /** Part-DB makes a record of each such name, so one that is in doubt stays a parameter only. */
  private static @Nullable String name(Part part, Key key) {
    return Value.of(part, key)
        .map(Value::text)
        .filter(text -> part.sheet().value(key).filter(text::equals).isPresent())
        .orElse(null);
  }

  private static ParameterJson json(Value given) {
    Figure min = given.figures().min();
    // Part-DB refuses a minimum that equals its maximum.
    Value value = min != null && min.equals(given.figures().max()) ? given.asText() : given;
    boolean isText = value.figures().isEmpty();
    return new ParameterJson(
        "Part",
        value.info().name(),
        value.info().group(),
        number(value.figures().min()),
        number(value.figures().typ()),
        number(value.figures().max()),
        isText ? "" : value.info().unit(),
        Value.cut(isText ? value.text() : value.conditions(), MAX_TEXT));
  }

  private static @Nullable Double number(@Nullable Figure figure) {
    return figure == null ? null : figure.constant();
  }
}
