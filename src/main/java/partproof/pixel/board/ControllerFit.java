package partproof.pixel.board;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.signal.Drives;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.ControllerRead;
import partproof.pixel.controller.ControllerRead.OutputRead;
import partproof.pixel.controller.FittedParts;
import partproof.report.Finding;
import partproof.report.Report;

/** Checks a controller's file with a board's parts, chains, supply and logic level. */
public final class ControllerFit {
  private ControllerFit() {}

  /**
   * The controller's report, with {@code board.pixel_count} first.
   *
   * @param firmware options of the controller check, as typed
   * @param controller the check of the controller's files
   */
  public static Report run(
      PixelBoardCheck board,
      Map<String, String> firmware,
      BiFunction<FittedParts, ControllerOptions, Report> controller) {
    PixelCircuit circuit = board.circuit();
    Map<String, String> typed = new HashMap<>(levels(board));
    typed.putAll(firmware);
    ControllerOptions options = ControllerOptions.parse(typed);
    Map<String, Revisions> known =
        circuit.parts().stream()
            .collect(Collectors.toMap(part -> part.chosen().reference(), part -> part));
    Function<List<String>, FittedParts> named =
        names -> FittedParts.named(names, name -> Objects.requireNonNull(known.get(name)));

    List<OutputRead> outputs =
        ControllerRead.of(controller.apply(named.apply(List.of()), options)).outputs();
    PixelCountRule pairing =
        new PixelCountRule(
            outputs.stream()
                .map(
                    output ->
                        new PixelCountRule.Sent(
                            Objects.requireNonNullElse(output.pixels(), 0),
                            Objects.requireNonNullElse(output.pin(), "")))
                .toList(),
            circuit);
    List<String> ofBoard = parts(circuit.chains());
    List<List<String>> byOutput =
        IntStream.rangeClosed(1, outputs.size())
            .mapToObj(pairing::drivenBy)
            .map(chains -> chains.isEmpty() && ofBoard.size() == 1 ? ofBoard : parts(chains))
            .toList();

    // The controller check takes one part for an output, and a chain may mix several.
    IntFunction<Report> check =
        round -> {
          FittedParts fitted = named.apply(names(byOutput, round));
          for (int output = 1; output <= outputs.size(); output++) {
            List<Chain> driven = pairing.drivenBy(output);
            if (driven.size() == 1 && round < byOutput.get(output - 1).size()) {
              fitted.place(output, places(driven.get(0), byOutput.get(output - 1).get(round)));
            }
          }
          return controller.apply(fitted, options);
        };
    Report first = check.apply(0);
    List<Finding> findings = new ArrayList<>(pairing.findings());
    findings.addAll(first.findings());
    for (int round = 1; !names(byOutput, round).isEmpty(); round++) {
      Report further = check.apply(round);
      String parts = String.join(", ", further.parts());
      further.findings().stream()
          .filter(
              finding ->
                  !finding.rule().equals("controller.part") && !first.findings().contains(finding))
          .forEach(finding -> findings.add(finding.about(finding.subject() + ", " + parts)));
    }
    // Where a level is not known, board.supply and board.logic have said so, and how to give it.
    findings.removeIf(
        finding ->
            Stream.of("supply", "logic")
                .anyMatch(
                    level ->
                        finding.rule().equals("controller." + level) && !typed.containsKey(level)));
    return new Report(first.read(), ofBoard, findings);
  }

  /** The options "supply" and "logic", each if the whole board has one such voltage. */
  static Map<String, String> levels(PixelBoardCheck board) {
    PixelCircuit circuit = board.circuit();
    Rails rails = circuit.rails();
    Drives drives = new Drives(circuit);
    Map<String, String> levels = new HashMap<>();
    shared(circuit.pixels().stream().map(pixel -> pixel.volts(rails)))
        .ifPresent(volts -> levels.put("supply", volts));
    shared(
            circuit.chains().stream()
                .filter(Chain::isFed)
                .map(chain -> Optional.ofNullable(chain.drive(drives).level())))
        .filter(volts -> levels.containsKey("supply"))
        .ifPresent(volts -> levels.put("logic", volts));
    return levels;
  }

  private static Optional<String> shared(Stream<Optional<Voltage>> voltages) {
    List<Optional<Voltage>> all = voltages.distinct().toList();
    return all.size() == 1
        ? all.get(0)
            .filter(volts -> !volts.isRange() && volts.low() > 0)
            .map(volts -> Figure.format(volts.low()))
        : Optional.empty();
  }

  private static List<String> parts(List<Chain> chains) {
    return chains.stream()
        .flatMap(chain -> chain.pixels().stream())
        .flatMap(pixel -> pixel.part().stream())
        .map(Part::reference)
        .distinct()
        .toList();
  }

  private static BitSet places(Chain chain, String part) {
    return IntStream.range(0, chain.pixels().size())
        .filter(i -> chain.pixels().get(i).part().map(Part::reference).equals(Optional.of(part)))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static List<String> names(List<List<String>> byOutput, int round) {
    return IntStream.range(0, byOutput.size())
        .filter(i -> round < byOutput.get(i).size())
        .mapToObj(i -> (i + 1) + "=" + byOutput.get(i).get(round))
        .toList();
  }
}
