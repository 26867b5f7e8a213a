package partproof.ci;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Keys;
import partproof.render.FindingRow;
import partproof.report.Finding;
import partproof.report.Location;
import partproof.report.Verdict;
import partproof.text.Text;

/** SARIF 2.1.0. Every rule that ran is listed; a pass is no result. */
final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private Sarif() {}

  static String write(String check, List<String> about, List<Finding> findings) {
    ObjectNode log = JsonNodeFactory.instance.objectNode();
    log.put("$schema", SCHEMA).put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ObjectNode driver = run.putObject("tool").putObject("driver").put("name", "Partproof");
    Optional.ofNullable(Sarif.class.getPackage().getImplementationVersion())
        .ifPresent(version -> driver.put("version", version));
    // GitHub takes one run of each category in an upload, and the category ends at the last slash.
    run.putObject("automationDetails")
        .put(
            "id",
            Stream.concat(Stream.of("partproof", check), about.stream())
                .collect(Collectors.joining("/", "", "/")));
    List<String> rules = findings.stream().map(Finding::rule).distinct().sorted().toList();
    ArrayNode descriptors = driver.putArray("rules");
    for (String rule : rules) {
      ObjectNode descriptor = descriptors.addObject().put("id", rule);
      descriptor.putObject("shortDescription").put("text", title(rule));
      descriptor
          .putObject("fullDescription")
          .put("text", Text.of("ci:sarif.rule_partproof_check", rule, check));
      descriptor.putObject("help").put("text", Text.of("ci:sarif.make_change_result_names"));
    }
    ArrayNode results = run.putArray("results");
    findings.stream()
        .filter(finding -> finding.verdict() != Verdict.PASS)
        .forEach(finding -> result(results.addObject(), finding, rules.indexOf(finding.rule())));
    return log.toPrettyString();
  }

  private static String title(String rule) {
    return Keys.isKnown(rule)
        ? Keys.info(rule).name()
        : rule.replaceFirst("\\.", ": ").replaceAll("[._]", " ");
  }

  private static void result(ObjectNode result, Finding finding, int ruleIndex) {
    result.put("ruleId", finding.rule()).put("ruleIndex", ruleIndex);
    result.put("level", level(finding));
    FindingRow row = new FindingRow(finding);
    String text = row.logVerdict() + ", " + finding.subject() + ": " + row.logText();
    // Single braces are placeholders, and "[text](target)" is a link.
    result
        .putObject("message")
        .put("text", text.replace("{", "{{").replace("}", "}}").replace("](", "] ("));
    ObjectNode location = result.putArray("locations").addObject();
    if (finding.location() != null) {
      physical(location.putObject("physicalLocation"), finding.location());
    }
    location.putArray("logicalLocations").addObject().put("name", finding.subject());
    // Either every result has this list or none has.
    ArrayNode suppressions = result.putArray("suppressions");
    if (finding.waiver() != null) {
      ObjectNode suppression = suppressions.addObject().put("kind", "external");
      suppression.put("status", "accepted").put("justification", finding.waiver().describe());
    }
    ObjectNode properties =
        result.putObject("properties").put("verdict", finding.verdict().label());
    if (finding.effect() != null) {
      properties.put("effect", finding.effect().label());
    }
  }

  /**
   * GitHub ignores suppressions, so only the level keeps a waived failure from blocking a merge.
   */
  private static String level(Finding finding) {
    if (finding.waiver() != null) {
      return "note";
    }
    return finding.verdict() == Verdict.FAIL ? "error" : "warning";
  }

  private static void physical(ObjectNode physical, Location location) {
    String uri =
        URLEncoder.encode(location.file(), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
    ObjectNode artifact = physical.putObject("artifactLocation");
    if (uri.startsWith("/")) {
      artifact.put("uri", "file://" + uri);
    } else {
      artifact.put("uri", uri).put("uriBaseId", "%SRCROOT%");
    }
    if (location.line() > 0) {
      physical.putObject("region").put("startLine", location.line());
    }
  }
}
