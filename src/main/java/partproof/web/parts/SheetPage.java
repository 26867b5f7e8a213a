package partproof.web.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** The original text of a revision. */
public record SheetPage(Part part, List<Line> lines, Paging.Pager pager) implements Page {
  /** A line, and the keys of the parameters that were read from it. */
  public record Line(int number, String text, Set<String> keys) {}

  static SheetPage of(Part part, int firstNumber, List<String> texts, Paging.Pager pager) {
    Map<Integer, Set<String>> cited = new HashMap<>();
    for (Parameter parameter : part.whole().parameters()) {
      parameter.readings().stream()
          .flatMap(reading -> reading.evidence().stream())
          .map(evidence -> evidence.place().line())
          .filter(Objects::nonNull)
          .forEach(n -> cited.computeIfAbsent(n, k -> new LinkedHashSet<>()).add(parameter.key()));
    }
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      int number = firstNumber + lines.size();
      lines.add(new Line(number, text, cited.getOrDefault(number, Set.of())));
    }
    return new SheetPage(part, lines, pager);
  }

  @Override
  public String template() {
    return "parts/sheet.jte";
  }
}
