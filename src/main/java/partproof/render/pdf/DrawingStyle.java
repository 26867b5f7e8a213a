package partproof.render.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * Turns the pages' style sheets into attributes of a drawing's shapes, since Batik knows neither
 * CSS variables nor the newer selectors. Paper gets the light colours, and nothing is hovered.
 */
final class DrawingStyle {
  private static final List<String> SHEETS = List.of("base", "verdicts", "drawings");
  private static final Set<String> PLAIN =
      Set.of(
          "color", "opacity", "display", "visibility", "font-size", "font-weight", "text-anchor");
  private static final Pattern COMMENT_OR_AT_RULE =
      Pattern.compile("(?s)/\\*.*?\\*/|@[^{]*\\{(?:[^{}]*+\\{[^{}]*+})*+[^{}]*+}");
  private static final Pattern RULE = Pattern.compile("([^{}]+)\\{([^{}]*)}");
  private static final Pattern DECLARATION = Pattern.compile("([\\w-]+)\\s*:\\s*([^;]+)");
  private static final Pattern SHORTHAND = Pattern.compile("(?:(\\d00) )?([\\d.]+px) .*");
  private static final Pattern VARIABLE = Pattern.compile("var\\((--[\\w-]+)\\)");
  private static final List<Rule> RULES = read();

  private record Rule(String selector, Map<String, String> values) {
    /** Its specificity: a class outweighs any number of tags. */
    long weight() {
      return 100 * selector.chars().filter(c -> c == '.').count()
          + Stream.of(selector.split("[ >]+", -1)).filter(s -> s.matches("[a-z].*")).count();
    }
  }

  private DrawingStyle() {}

  static void apply(Element svg) {
    for (Rule rule : RULES) {
      List<Element> matched =
          rule.selector().equals(":root") ? List.of(svg) : svg.select(rule.selector());
      matched.forEach(shape -> rule.values().forEach(shape::attr));
    }
    // Parents come first, so a variable is resolved by the time that a child asks for it.
    for (Element shape : svg.getAllElements()) {
      for (var attribute : shape.attributes().asList()) {
        Matcher variable = VARIABLE.matcher(attribute.getValue());
        if (variable.matches()) {
          shape.attr(attribute.getKey(), inherited(shape, variable.group(1)).orElse("black"));
        }
      }
    }
    for (Element shape : svg.getAllElements()) {
      shape.attributes().asList().stream()
          .filter(attribute -> attribute.getKey().startsWith("--"))
          .forEach(attribute -> shape.removeAttr(attribute.getKey()));
    }
  }

  /** The shape's own value, or that of the nearest element around it. */
  static Optional<String> inherited(Element shape, String name) {
    return Stream.concat(Stream.of(shape), shape.parents().stream())
        .filter(element -> element.hasAttr(name))
        .map(element -> element.attr(name))
        .findFirst();
  }

  private static List<Rule> read() {
    List<Rule> rules = new ArrayList<>();
    for (String sheet : SHEETS) {
      String css = Resources.text("/web/static/css/" + sheet + ".css");
      Matcher rule = RULE.matcher(COMMENT_OR_AT_RULE.matcher(css).replaceAll(""));
      while (rule.find()) {
        Map<String, String> values = values(rule.group(2));
        for (String written : rule.group(1).split(",(?![^(]*\\))", -1)) {
          String selector = onPaper(written.strip());
          boolean wanted = selector.equals(":root") || !sheet.equals("base");
          if (wanted && !values.isEmpty() && !selector.contains("::")) {
            rules.add(new Rule(selector, values));
          }
        }
      }
    }
    rules.sort(Comparator.comparingLong(Rule::weight));
    return List.copyOf(rules);
  }

  /** A state such as {@code :hover} becomes a class that no shape has. */
  private static String onPaper(String selector) {
    return selector.replaceAll(":(hover|focus[\\w-]*|active|target|checked)", ".on-screen");
  }

  private static Map<String, String> values(String block) {
    Map<String, String> values = new LinkedHashMap<>();
    Matcher declaration = DECLARATION.matcher(block);
    while (declaration.find()) {
      String name = declaration.group(1);
      String value = declaration.group(2).strip();
      Matcher font = SHORTHAND.matcher(value);
      if (name.equals("font") && font.matches()) {
        values.put("font-weight", font.group(1) == null ? "400" : font.group(1));
        values.put("font-size", font.group(2));
      } else if (name.equals("display")) {
        values.put(name, value.equals("none") ? value : "inline");
      } else if (PLAIN.contains(name) || name.matches("(--|fill|stroke).*")) {
        values.put(name, value);
      }
    }
    return values;
  }
}
