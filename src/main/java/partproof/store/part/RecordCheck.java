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
import partproof.text.Message;
import partproof.text.Text;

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
    fields(Text.of("store.part:record_check.record"), record, TOP::contains);
    for (String field : List.of("mpn", "revision")) {
      require(record.has(field), Message.of("store.part:record_check.no", field));
    }
    require(
        record.path("source").has("name"), Message.of("store.part:record_check.source_needs_name"));
    require(
        record.path("source").path("sha256").asText().matches("[0-9a-f]{64}"),
        Message.of("store.part:record_check.source_needs_sha256_hex"));
    require(
        record.path("parameters").isArray(),
        Message.of("store.part:record_check.parameters_must_list"));
    Set<String> variants = variants(record.path("variants"));
    Set<String> seen = new HashSet<>();
    for (JsonNode parameter : record.path("parameters")) {
      String key = parameter.path("key").asText();
      require(!key.isEmpty(), Message.of("store.part:record_check.parameter_no_key"));
      require(
          Keys.isKnown(key),
          Message.of("store.part:record_check.not_parameter_release_knows", key));
      require(seen.add(key), Message.of("store.part:record_check.given_twice", key));
      fields(key, parameter, name -> READING.contains(name) || PARAMETER.contains(name));
      String status = parameter.path("status").asText("extracted");
      require(
          Arrays.stream(Status.values()).anyMatch(known -> known.label().equalsIgnoreCase(status)),
          Message.of("store.part:record_check.unknown_status", key, status));
      reading(key, parameter, variants);
      for (JsonNode alternative : parameter.path("alternatives")) {
        fields(key, alternative, READING::contains);
        reading(key, alternative, variants);
      }
    }
  }

  private static Set<String> variants(JsonNode list) {
    require(
        list.isMissingNode() || list.isArray(),
        Message.of("store.part:record_check.variants_must_list"));
    Set<String> numbers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (JsonNode variant : list) {
      String number = variant.path("mpn").asText().strip();
      require(!number.isEmpty(), Message.of("store.part:record_check.variant_no_mpn"));
      require(numbers.add(number), Message.of("store.part:record_check.given_twice", number));
      fields(number, variant, Set.of("mpn", "package")::contains);
    }
    // A reading may name a package, for all the variants in it.
    numbers.addAll(list.findValuesAsText("package"));
    return numbers;
  }

  private static void reading(String key, JsonNode reading, Set<String> variants) {
    JsonNode appliesTo = reading.path("applies_to");
    require(
        appliesTo.isMissingNode() || appliesTo.isArray(),
        Message.of("store.part:record_check.applies_must_list", key));
    for (JsonNode number : appliesTo) {
      require(
          variants.contains(number.asText().strip()),
          Message.of("store.part:record_check.applies_which_not_among", key, number.asText()));
    }
    String method = reading.path("method").asText("stated");
    require(
        Arrays.stream(Reading.Method.values())
            .anyMatch(known -> known.label().equalsIgnoreCase(method)),
        Message.of("store.part:record_check.unknown_method", key, method));
    KeyInfo info = Keys.info(key);
    List<String> given = BOUNDS.stream().filter(reading::has).toList();
    require(
        reading.has("value") || !given.isEmpty(),
        Message.of("store.part:record_check.no_value", key));
    require(
        !info.text() || reading.has("value"),
        Message.of("store.part:record_check.takes_value_not_min", key));
    require(
        info.unit().isEmpty() || !given.isEmpty(),
        Message.of("store.part:record_check.takes_min_typ_max", key));
    require(
        reading.path("evidence").has("text"),
        Message.of("store.part:record_check.no_evidence_text", key));
    require(
        reading.path("unit").asText(info.unit()).equals(info.unit()),
        Message.of("store.part:record_check.must_unit", key, info.unit()));
    for (String bound : given) {
      try {
        Figure.parse(reading.path(bound).asText());
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(
            Text.of("store.part:record_check.not_number", bound, key), e);
      }
    }
  }

  private static void fields(String owner, JsonNode object, Predicate<String> known) {
    object
        .fieldNames()
        .forEachRemaining(
            name ->
                require(
                    known.test(name),
                    Message.of("store.part:record_check.unknown_field", owner, name)));
  }

  private static void require(boolean holds, Message fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault.text());
    }
  }
}
