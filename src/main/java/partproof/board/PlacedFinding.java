package partproof.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.pixel.board.circuit.Pixel;
import partproof.report.Finding;
import partproof.report.References;

/** A finding, and the components at which the drawing marks it. */
public record PlacedFinding(Finding finding, List<Component> components) {
  private static final int MOST_NAMED = 6;

  /** The finding names the components as its subject, and takes the first one's line. */
  public static PlacedFinding at(List<Component> components, Finding finding, Board board) {
    String subject = finding.subject().isEmpty() ? subject(components) : finding.subject();
    return new PlacedFinding(
        finding
            .about(subject)
            .at(board.file(), components.isEmpty() ? 0 : components.get(0).line()),
        components);
  }

  /**
   * One finding for all the pixels of which a rule says the same. The rule leaves the subject
   * empty.
   */
  public static List<PlacedFinding> grouped(
      List<Pixel> pixels, Board board, Function<Pixel, Finding> rule) {
    Map<Finding, List<Component>> alike = new LinkedHashMap<>();
    pixels.forEach(
        pixel ->
            alike
                .computeIfAbsent(rule.apply(pixel), finding -> new ArrayList<>())
                .add(pixel.component()));
    return alike.entrySet().stream()
        .map(same -> at(same.getValue(), same.getKey(), board))
        .toList();
  }

  /** Likewise, for a rule that judges only some pixels. */
  public static List<PlacedFinding> grouped(Map<Pixel, Finding> findings, Board board) {
    return grouped(
        List.copyOf(findings.keySet()),
        board,
        pixel -> Objects.requireNonNull(findings.get(pixel)));
  }

  /** Such as "D1-D12, D20". */
  public static String subject(List<Component> components) {
    return References.brief(components.stream().map(Component::reference).toList(), MOST_NAMED);
  }
}
