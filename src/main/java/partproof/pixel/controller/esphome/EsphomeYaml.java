package partproof.pixel.controller.esphome;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import partproof.input.BadInputException;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.source.Program;
import partproof.text.Text;

/**
 * An ESPHome file as one tree of text, with its local includes and packages merged in. A tag whose
 * value is not here, such as {@code !secret}, stays as text that starts with the tag.
 */
final class EsphomeYaml {
  static final String FILE = "@file";
  static final String LINE = "@line";

  private static final int MAX_NODES = 500_000;
  private static final int MAX_DEPTH = 120;
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{\\s*(\\w+)\\s*}|\\$(\\w+)");
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final SourceTree tree;
  private final Set<String> missing = new LinkedHashSet<>();
  private final JsonNode root;
  private int nodes;

  EsphomeYaml(SourceTree tree, Source source) {
    this.tree = tree;
    root = withPackages(load(source, JSON.objectNode(), 0));
  }

  JsonNode root() {
    return root;
  }

  Set<String> missing() {
    return missing;
  }

  /** A setting's text after substitution; empty if it is absent. */
  String text(JsonNode value) {
    String text = value.asText("");
    for (int round = 0; round < 5 && text.length() < 1000; round++) {
      text = substituted(text, root.path("substitutions"));
    }
    return calculated(text.strip());
  }

  /** {@code ${width * height}}, where it is plain arithmetic. */
  private String calculated(String text) {
    return Optional.of(text)
        .filter(all -> all.matches("\\$\\{[^}]{1,200}}"))
        .flatMap(
            all ->
                Program.arithmetic(
                    all.substring(2, all.length() - 1),
                    name -> root.path("substitutions").path(name).asText()))
        .map(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
        .orElse(text);
  }

  private static String substituted(String text, JsonNode variables) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            at ->
                Matcher.quoteReplacement(
                    variables.path(at.group(at.group(1) != null ? 1 : 2)).asText(at.group())));
  }

  private JsonNode load(Source source, JsonNode variables, int depth) {
    LoaderOptions limits = new LoaderOptions();
    limits.setMaxAliasesForCollections(2000);
    try {
      Node top = new Yaml(limits).compose(new StringReader(source.text()));
      if (top == null) {
        return JSON.objectNode();
      }
      // An included file's own defaults fill in for the variables that it is not given.
      JsonNode all = convert(top, source, variables, depth);
      JsonNode defaults = all.path("defaults");
      return defaults.isObject()
          ? convert(
              top, source, variables.isObject() ? merged(defaults, variables) : defaults, depth)
          : all;
    } catch (MarkedYAMLException e) {
      throw new BadInputException(
          Text.of(
              "controller.esphome:esphome_yaml.not_valid_yaml_line",
              source.file().name(),
              e.getProblemMark().getLine() + 1,
              e.getProblem()),
          e);
    } catch (YAMLException e) {
      throw new BadInputException(
          Text.of(
              "controller.esphome:esphome_yaml.not_valid_yaml",
              source.file().name(),
              e.getMessage()),
          e);
    }
  }

  private JsonNode convert(Node node, Source source, JsonNode variables, int depth) {
    if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
      throw new BadInputException(
          Text.of("controller.esphome:esphome_yaml.too_large_too_deep", source.file().name()));
    }
    String tag = node.getTag().getValue();
    JsonNode plain;
    if (node instanceof MappingNode mapping) {
      plain = mapping(mapping, source, variables, depth + 1);
    } else if (node instanceof SequenceNode sequence) {
      plain =
          JSON.arrayNode()
              .addAll(
                  sequence.getValue().stream()
                      .map(item -> convert(item, source, variables, depth + 1))
                      .toList());
    } else {
      String text =
          node instanceof ScalarNode scalar ? substituted(scalar.getValue(), variables) : "";
      plain =
          JSON.textNode(tag.startsWith("!") && !tag.equals("!include") ? tag + " " + text : text);
    }
    return tag.equals("!include") ? include(plain, source, depth + 10) : plain;
  }

  private JsonNode mapping(MappingNode mapping, Source source, JsonNode variables, int depth) {
    ObjectNode object =
        JSON.objectNode()
            .put(FILE, source.file().name())
            .put(LINE, mapping.getStartMark().getLine() + 1);
    for (NodeTuple field : mapping.getValue()) {
      // Text pasted from a web page has no-break spaces, which YAML takes as part of the key.
      String key =
          field.getKeyNode() instanceof ScalarNode scalar
              ? scalar.getValue().replace('\u00A0', ' ').strip()
              : "";
      JsonNode value = convert(field.getValueNode(), source, variables, depth);
      if (key.equals("<<")) {
        (value.isArray() ? value : List.of(value))
            .forEach(
                base ->
                    base.properties().forEach(e -> object.putIfAbsent(e.getKey(), e.getValue())));
      } else {
        object.set(key, value);
      }
    }
    return object;
  }

  private JsonNode include(JsonNode operand, Source from, int depth) {
    String name = operand.isObject() ? operand.path("file").asText() : operand.asText();
    Optional<Source> found = tree.include(from, name);
    if (found.isEmpty()) {
      missing.add(name);
    }
    return found.map(source -> load(source, operand.path("vars"), depth)).orElse(JSON.objectNode());
  }

  /** A file's own settings outrank its packages', and lists add up. */
  private JsonNode withPackages(JsonNode config) {
    JsonNode merged = JSON.objectNode();
    for (JsonNode each : config.path("packages")) {
      if (each.has("url") || each.asText().contains("://")) {
        missing.add(each.path("url").asText(each.asText()));
      } else if (each.isObject()) {
        merged = merged(merged, withPackages(each));
      }
    }
    return merged(merged, config);
  }

  static JsonNode merged(JsonNode base, JsonNode over) {
    if (base.isObject() && over.isObject()) {
      ObjectNode both = JSON.objectNode();
      base.properties().forEach(e -> both.set(e.getKey(), e.getValue()));
      over.properties()
          .forEach(e -> both.set(e.getKey(), merged(base.path(e.getKey()), e.getValue())));
      return both;
    }
    return base.isArray() && over.isArray()
        ? JSON.arrayNode().addAll(Stream.concat(base.valueStream(), over.valueStream()).toList())
        : over;
  }
}
