package partproof.store.part;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Reading;
import partproof.part.Status;

/** People edit records. A slip must give a message, never a limit that is dropped or misread. */
final class RecordCheck {
  private static final Set<String> TOP =
      Set.of(
          "partproof_record",
          "mpn",
          "revision",
          "source",
          "variants",
          "parameters",
          "findings",
          "other_rows");
  private static final Set<String> READING =
      Set.of(
          "value",
          "min",
          "typ",
          "max",
          "unit",
          "conditions",
          "applies_to",
          "method",
          "implausible",
          "evidence",
          "more_evidence");
  private static final Set<String> PARAMETER =
      Set.of("key", "status", "by", "at", "alternatives", "superseded");
  private static final List<String> BOUNDS = List.of("min", "typ", "max");

  private RecordCheck() {}

  /** Throws {@link IllegalArgumentException} that names the first fault. */
  static void check(JsonNode record) {
    fields("the record", record, TOP::contains);
    for (String field : List.of("mpn", "revision")) {
      require(record.has(field), "it has no " + field);
    }
    require(record.path("source").has("name"), "source needs a name");
    require(
        record.path("source").path("sha256").asText().matches("[0-9a-f]{64}"),
        "source needs a sha256 of 64 hex digits");
    require(record.path("parameters").isArray(), "parameters must be a list");
    Set<String> variants = variants(record.path("variants"));
    Set<String> seen = new HashSet<>();
    for (JsonNode parameter : record.path("parameters")) {
      String key = parameter.path("key").asText();
      require(!key.isEmpty(), "a parameter has no key");
      require(Keys.isKnown(key), key + " is not a parameter that this release knows");
      require(seen.add(key), key + " is given twice");
      fields(key, parameter, name -> READING.contains(name) || PARAMETER.contains(name));
      String status = parameter.path("status").asText("extracted");
      require(
          Arrays.stream(Status.values()).anyMatch(known -> known.label().equalsIgnoreCase(status)),
          key + " has the unknown status " + status);
      reading(key, parameter, variants);
      for (JsonNode alternative : parameter.path("alternatives")) {
        fields(key, alternative, READING::contains);
        reading(key, alternative, variants);
      }
    }
  }

  private static Set<String> variants(JsonNode list) {
    require(list.isMissingNode() || list.isArray(), "variants must be a list");
    Set<String> numbers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (JsonNode variant : list) {
      String number = variant.path("mpn").asText().strip();
      require(!number.isEmpty(), "a variant has no mpn");
      require(numbers.add(number), number + " is given twice");
      fields(number, variant, Set.of("mpn", "package")::contains);
    }
    return numbers;
  }

  private static void reading(String key, JsonNode reading, Set<String> variants) {
    JsonNode appliesTo = reading.path("applies_to");
    require(
        appliesTo.isMissingNode() || appliesTo.isArray(),
        "applies_to of " + key + " must be a list");
    for (JsonNode number : appliesTo) {
      require(
          variants.contains(number.asText().strip()),
          key + " applies to " + number.asText() + ", which is not among the variants");
    }
    String method = reading.path("method").asText("stated");
    require(
        Arrays.stream(Reading.Method.values())
            .anyMatch(known -> known.label().equalsIgnoreCase(method)),
        key + " has the unknown method " + method);
    KeyInfo info = Keys.info(key);
    List<String> given = BOUNDS.stream().filter(reading::has).toList();
    require(reading.has("value") || !given.isEmpty(), key + " has no value");
    require(!info.text() || reading.has("value"), key + " takes a value, not min, typ or max");
    require(info.unit().isEmpty() || !given.isEmpty(), key + " takes min, typ or max, not a value");
    require(reading.path("evidence").has("text"), key + " has no evidence text");
    require(
        reading.path("unit").asText(info.unit()).equals(info.unit()),
        key + " must have the unit '" + info.unit() + "'");
    for (String bound : given) {
      try {
        Figure.parse(reading.path(bound).asText());
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException("the " + bound + " of " + key + " is not a number", e);
      }
    }
  }

  private static void fields(String owner, JsonNode object, Predicate<String> known) {
    object
        .fieldNames()
        .forEachRemaining(
            name -> require(known.test(name), owner + " has the unknown field " + name));
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
