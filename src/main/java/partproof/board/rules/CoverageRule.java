package partproof.board.rules;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Switches;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Which fitted parts no rule judged. A chip among them may be reversed, and nobody has looked. */
public final class CoverageRule {
  public static final String RULE = "board.coverage";

  /** Switches, resistor networks, batteries, crystals, sockets and the like have many pads too. */
  private static final Pattern NO_CHIP =
      Pattern.compile("(?i)(?:SW|MX|KEY|ENC|RN|RV|VR|BT|BAT|Y|XTAL|CONN|SJ)_?\\d+");

  private static final Pattern NO_CHIPS_LANDS = Pattern.compile("(?i)JUMPER|CRYSTAL|TYPE-?C");

  private static final int FEWEST_PADS = 3;

  private final Circuit circuit;
  private final Set<Component> judged;
  private final List<Component> leftOut;

  public CoverageRule(Circuit circuit, Stream<Component> covered) {
    this.circuit = circuit;
    judged = covered.collect(Collectors.toSet());
    leftOut =
        circuit.board().components().stream()
            .filter(part -> part.fitted() && !part.nets().isEmpty() && !judged.contains(part))
            .filter(part -> circuit.nets().kind(part) != Kind.HOLE)
            .toList();
  }

  public Coverage coverage() {
    return new Coverage(judged.size(), leftOut.stream().map(Component::reference).toList());
  }

  public Finding check() {
    List<Component> chips = leftOut.stream().filter(this::isChip).toList();
    List<String> names =
        chips.stream()
            .map(chip -> chip.value().isEmpty() ? chip.reference() : chip.value())
            .distinct()
            .toList();
    Finding finding =
        chips.isEmpty()
            ? Finding.of(RULE, "", Verdict.PASS, Message.of("board.rules:coverage_rule.complete"))
            : Finding.of(
                    RULE,
                    "",
                    Verdict.WARN,
                    Message.of("board.rules:coverage_rule.left_out", chips.size(), names))
                .withFix(Message.of("board.rules:coverage_rule.import_sheet_gives_each"));
    return Findings.at(chips, finding, circuit.board());
  }

  private boolean isChip(Component part) {
    return circuit.nets().kind(part) == Kind.OTHER
        && part.pads().stream().map(Pad::name).distinct().count() >= FEWEST_PADS
        && !Switches.isKey(part)
        && !NO_CHIPS_LANDS.matcher(part.footprint()).find()
        && !NO_CHIP.matcher(part.reference()).matches();
  }
}
