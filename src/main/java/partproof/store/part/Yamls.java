package partproof.store.part;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import partproof.store.Json;
import partproof.text.Text;

/** Converts between YAML text and JSON trees. */
final class Yamls {
  private static final int MAX_CHARACTERS = 3_000_000;
  private static final int MAX_DEPTH = 50;

  private Yamls() {}

  static String write(JsonNode json) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    return new Yaml(options).dump(Json.MAPPER.convertValue(json, Object.class));
  }

  /**
   * Every scalar stays the text that was typed, so that revision 1.10 does not become 1.1. Throws
   * {@link IllegalArgumentException} on bad YAML.
   */
  static JsonNode read(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MAX_CHARACTERS);
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setMaxAliasesForCollections(0);
    try {
      return tree(new Yaml(options).compose(new StringReader(text)));
    } catch (MarkedYAMLException e) {
      throw new IllegalArgumentException(
          Text.of("store.part:yamls.line", e.getProblemMark().getLine() + 1, e.getProblem()), e);
    } catch (YAMLException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static JsonNode tree(Node node) {
    if (node instanceof MappingNode mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      for (NodeTuple field : mapping.getValue()) {
        String name = tree(field.getKeyNode()).asText();
        if (object.has(name)) {
          int line = field.getKeyNode().getStartMark().getLine() + 1;
          throw new IllegalArgumentException(
              Text.of("store.part:yamls.line_given_twice", line, name));
        }
        if (!field.getValueNode().getTag().equals(Tag.NULL)) {
          object.set(name, tree(field.getValueNode()));
        }
      }
      return object;
    }
    if (node instanceof SequenceNode sequence) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(sequence.getValue().stream().map(Yamls::tree).toList());
    }
    return JsonNodeFactory.instance.textNode(
        node instanceof ScalarNode scalar ? scalar.getValue() : "");
  }
}
