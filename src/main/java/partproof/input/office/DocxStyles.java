package partproof.input.office;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The formatting of a DOCX's paragraphs and runs, with what they inherit from styles. */
final class DocxStyles {
  private static final int MAX_INHERITANCE = 20;
  private static final Set<String> OFF = Set.of("0", "false", "off");

  /** Text lifted by this many half-points is a superscript made by hand. */
  private static final int RAISED_HALF_POINTS = 6;

  private final Map<String, DocxXml> styles = new HashMap<>();

  void add(DocxXml part) {
    part.children("style").forEach(style -> styles.put(style.attribute("styleId"), style));
  }

  /** The paragraph, then its style, then the styles that that is based on. */
  List<DocxXml> of(DocxXml paragraph) {
    return lineage(paragraph, paragraph.setting("pPr", "pStyle"));
  }

  /** Built-in styles keep their English names in every language. */
  static Optional<Emphasis> emphasis(List<DocxXml> paragraph) {
    for (DocxXml level : paragraph) {
      String name =
          level.child("name").map(n -> n.attribute("val").toLowerCase(Locale.ROOT)).orElse("");
      if (name.equals("title")) {
        return Optional.of(Emphasis.LARGE);
      }
      if (name.startsWith("heading ")
          || level.setting("pPr", "outlineLvl").filter(n -> !n.equals("9")).isPresent()) {
        return Optional.of(Emphasis.HEADING);
      }
    }
    return Optional.empty();
  }

  Lettering lettering(DocxXml run, List<DocxXml> paragraph) {
    List<DocxXml> levels = lineage(run, run.setting("rPr", "rStyle"));
    levels.addAll(paragraph.subList(1, paragraph.size()));
    Map<String, String> set = new HashMap<>();
    for (DocxXml level : levels) {
      for (DocxXml setting : level.child("rPr").map(DocxXml::children).orElse(List.of())) {
        boolean isFont = setting.name().equals("rFonts");
        String value = setting.attribute(isFont ? "ascii" : "val");
        if (!isFont || !value.isEmpty()) {
          set.putIfAbsent(setting.name(), value);
        }
      }
    }
    return new Lettering(
        set.get("rFonts"),
        whole(set.getOrDefault("sz", "")) / 2.0,
        isOn(set, "b"),
        "superscript".equals(set.get("vertAlign"))
            || whole(set.getOrDefault("position", "")) >= RAISED_HALF_POINTS,
        isOn(set, "strike") || isOn(set, "dstrike") || isOn(set, "vanish"));
  }

  private List<DocxXml> lineage(DocxXml own, Optional<String> styleId) {
    List<DocxXml> levels = new ArrayList<>(List.of(own));
    Optional<DocxXml> style = styleId.map(styles::get);
    while (style.isPresent() && levels.size() < MAX_INHERITANCE) {
      levels.add(style.get());
      style = style.get().child("basedOn").map(base -> styles.get(base.attribute("val")));
    }
    return levels;
  }

  private static boolean isOn(Map<String, String> set, String name) {
    return !OFF.contains(set.getOrDefault(name, "0"));
  }

  private static int whole(String value) {
    return value.matches("\\d{1,6}") ? Integer.parseInt(value) : 0;
  }
}
