package partproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.json.Json;
import partproof.part.Bounds;
import partproof.part.json.DatasheetJson;
import partproof.part.json.EvidenceJson;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.text.Message;

/** The JSON form of a {@link Report}. */
public final class ReportJson {
  private static final String WORDS = "words";

  public static final String QUESTIONS = "questions";

  private ReportJson() {}

  public static ObjectNode write(Report report) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("verdict", report.verdict().label());
    if (report.waived() > 0) {
      json.put("waived", report.waived());
      json.put("verdict_after_waivers", report.verdictAfterWaivers().label());
    }
    ArrayNode parts = json.putArray("parts");
    report.parts().forEach(parts::add);
    json.set("read", report.read());
    ArrayNode findings = json.putArray("findings");
    report.findings().forEach(finding -> findings.add(write(finding)));
    ArrayNode questions = json.putArray(QUESTIONS);
    Questions.of(report).forEach(question -> questions.add(write(question)));
    return json;
  }

  private static ObjectNode write(Question question) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("text", question.text().text());
    question.findings().forEach(json.putArray("findings")::add);
    if (!question.passes().isEmpty()) {
      json.put("passes", question.passes().text());
    }
    if (!question.fix().isEmpty()) {
      json.put("fix", question.fix().text());
    }
    ArrayNode asks = json.putArray("asks");
    question.asks().forEach(ask -> asks.add(write(ask.missing()).put("finding", ask.finding())));
    return json;
  }

  private static ObjectNode write(Missing missing) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("kind", missing.kind().label()).put("name", missing.name());
    if (!missing.of().isEmpty()) {
      json.put("of", missing.of());
    }
    Passing passing = missing.passing();
    if (passing != null) {
      json.set(passing.isLimit() ? "allows" : "within", DatasheetJson.write(passing.figures()));
      json.put("unit", passing.unit());
    }
    return json;
  }

  private static Missing readMissing(JsonNode json) {
    boolean isLimit = json.has("allows");
    Bounds figures = DatasheetJson.readBounds(json.path(isLimit ? "allows" : "within"));
    return new Missing(
        Missing.Kind.valueOf(json.path("kind").asText().toUpperCase(Locale.ROOT)),
        json.path("name").asText(),
        json.path("of").asText(""),
        figures.isEmpty() ? null : new Passing(figures, json.path("unit").asText(), isLimit));
  }

  /** As it is stored: with each medium's words, which no later bundle can change. */
  public static ObjectNode filed(Report report) {
    ObjectNode json = Audience.current().on(Medium.TERMINAL).during(() -> write(report));
    json.remove(QUESTIONS); // They follow from the findings.
    for (int i = 0; i < report.findings().size(); i++) {
      ObjectNode finding = (ObjectNode) json.path("findings").path(i);
      keepWords(finding, "message", report.findings().get(i).told());
      keepWords(finding, "fix", report.findings().get(i).fix());
    }
    return json;
  }

  private static void keepWords(ObjectNode finding, String field, Message message) {
    message
        .words()
        .forEach(
            (medium, text) -> {
              if (medium != Medium.TERMINAL) {
                finding
                    .withObjectProperty(WORDS)
                    .withObjectProperty(field)
                    .put(medium.label(), text);
              }
            });
  }

  private static ObjectNode write(Finding finding) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("rule", finding.rule()).put("subject", finding.subject());
    json.put("verdict", finding.verdict().label());
    if (finding.effect() != null) {
      json.put("effect", finding.effect().label());
    }
    if (finding.found() instanceof Double number) {
      json.set("found", Json.number(number));
    } else if (finding.found() instanceof String text) {
      json.put("found", text);
    }
    if (!finding.limit().isEmpty()) {
      json.set("limit", DatasheetJson.write(finding.limit()));
    }
    if (finding.margin() != null) {
      json.set("margin", Json.number(finding.margin()));
    }
    if (!finding.unit().isEmpty()) {
      json.put("unit", finding.unit());
    }
    json.put("message", finding.told().text());
    if (!finding.fix().isEmpty()) {
      json.put("fix", finding.fix().text());
    }
    if (!finding.refs().isEmpty()) {
      finding.refs().forEach(json.putArray("refs")::add);
    }
    if (finding.missing() != null) {
      json.set("missing", write(finding.missing()));
    }
    if (finding.location() != null) {
      ObjectNode location = json.putObject("location").put("file", finding.location().file());
      if (finding.location().line() > 0) {
        location.put("line", finding.location().line());
      }
    }
    if (finding.waiver() != null) {
      json.set("waiver", write(finding.waiver()));
    }
    if (finding.evidence() != null) {
      json.set("evidence", EvidenceJson.write(finding.evidence()));
    }
    return json;
  }

  public static ObjectNode write(Waiver waiver) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", waiver.name()).put("reason", waiver.reason());
    return waiver.expires() == null ? json : json.put("expires", waiver.expires().toString());
  }

  public static Report read(JsonNode json) {
    return new Report(
        json.path("read"),
        json.path("parts").valueStream().map(JsonNode::asText).toList(),
        json.path("findings").valueStream().map(ReportJson::readFinding).toList());
  }

  private static Finding readFinding(JsonNode json) {
    JsonNode found = json.path("found");
    JsonNode at = json.path("location");
    return new Finding(
        json.path("rule").asText(),
        json.path("subject").asText(),
        Verdict.valueOf(json.path("verdict").asText().toUpperCase(Locale.ROOT)),
        filed(json, "message"),
        found.isNumber() ? (Object) found.asDouble() : found.textValue(),
        DatasheetJson.readBounds(json.path("limit")),
        json.has("margin") ? json.path("margin").asDouble() : null,
        json.path("unit").asText(""),
        filed(json, "fix"),
        json.has("evidence") ? EvidenceJson.read(json.path("evidence")) : null,
        at.isObject() ? new Location(at.path("file").asText(), at.path("line").asInt()) : null,
        json.has("waiver") ? readWaiver(json.path("waiver")) : null,
        json.has("effect")
            ? Effect.valueOf(json.path("effect").asText().toUpperCase(Locale.ROOT))
            : null,
        json.path("refs").valueStream().map(JsonNode::asText).toList(),
        json.has("missing") ? readMissing(json.path("missing")) : null);
  }

  private static Message filed(JsonNode finding, String field) {
    Map<Medium, String> words =
        new EnumMap<>(Map.of(Medium.TERMINAL, finding.path(field).asText("")));
    for (Medium medium : Medium.values()) {
      Optional.ofNullable(finding.path(WORDS).path(field).path(medium.label()).textValue())
          .ifPresent(text -> words.put(medium, text));
    }
    return Message.filed(words);
  }

  private static Waiver readWaiver(JsonNode json) {
    return new Waiver(
        json.path("name").asText(),
        json.path("reason").asText(),
        json.has("expires") ? LocalDate.parse(json.path("expires").asText()) : null);
  }
}
