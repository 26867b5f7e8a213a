package partproof.app.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.board.BoardChoices;
import partproof.input.BadFieldException;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.controller.ControllerRead;
import partproof.report.Finding;
import partproof.sourcing.bom.Assembly;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomLine;
import partproof.sourcing.bom.Design;
import partproof.sourcing.bom.Match;
import partproof.text.Text;

/** A design's checks, run with another part in the place of one. Stores nothing. */
public final class DesignTrial {
  /**
   * What the checks gave.
   *
   * @param chained the parts that share a data line with the one on trial, itself among them
   */
  public record Run(List<Finding> findings, List<Part> chained) {}

  private final Partproof app;
  private final Design design;
  private final @Nullable BomCheck bom;
  private final @Nullable Function<Map<String, Revisions>, BoardChecks.Result> board;
  private final ControllerRead controller;
  private final Part original;
  private final List<String> refs;

  /** {@code named} is a part of the design, or one of its designators. */
  public DesignTrial(Partproof app, Design design, String named) {
    this.app = app;
    this.design = design;
    bom = design.file(Design.BOM).isPresent() ? app.bomChecks().check(design) : null;
    board = design.file(Design.BOARD).isPresent() ? app.boardChecks().refitting(design) : null;
    BoardChecks.Result today = board == null ? null : board.apply(Map.of());
    controller =
        today == null ? new ControllerRead(null, List.of()) : ControllerRead.of(today.report());
    List<Fitted> fitted = fitted(bom, today);
    original = find(app, fitted, named);
    refs =
        fitted.stream()
            .filter(each -> each.part().number().equals(original.number()))
            .flatMap(each -> each.refs().stream())
            .distinct()
            .toList();
  }

  private record Fitted(Part part, List<String> refs) {}

  private static List<Fitted> fitted(@Nullable BomCheck bom, BoardChecks.@Nullable Result board) {
    List<Fitted> fitted = new ArrayList<>();
    if (bom != null) {
      bom.matches().stream()
          .filter(match -> match.part() != null)
          .map(m -> new Fitted(Objects.requireNonNull(m.part()).chosen(), m.line().designators()))
          .forEach(fitted::add);
    }
    if (board != null) {
      for (Assembly.Placed placed : Placements.of(board.check().circuit())) {
        if (placed.part() != null) {
          fitted.add(
              new Fitted(
                  placed.part().chosen(), List.of(placed.designator().toUpperCase(Locale.ROOT))));
        }
      }
    }
    return fitted;
  }

  private Part find(Partproof app, List<Fitted> fitted, String named) {
    Optional<Fitted> exact =
        fitted.stream()
            .filter(
                each ->
                    Stream.concat(each.refs().stream(), Stream.of(each.part().number()))
                        .anyMatch(named::equalsIgnoreCase))
            .findFirst();
    if (exact.isPresent()) {
      return exact.get().part();
    }
    String family = app.parts().lookUp(named).map(found -> found.chosen().mpn()).orElse(named);
    List<Fitted> kin = fitted.stream().filter(each -> each.part().mpn().equals(family)).toList();
    if (numbers(kin).size() == 1) {
      return kin.get(0).part();
    }
    throw new BadFieldException(
        "part",
        fitted.isEmpty()
            ? Text.of("app.check:design_trial.no_part_datasheet_yet", design.name())
            : Text.of(
                "app.check:design_trial.name_one_part_designator",
                design.name(),
                numbers(kin.isEmpty() ? fitted : kin)));
  }

  private static List<String> numbers(List<Fitted> fitted) {
    return fitted.stream().map(each -> each.part().number()).distinct().toList();
  }

  public Design design() {
    return design;
  }

  public Part original() {
    return original;
  }

  public List<String> refs() {
    return refs;
  }

  /** Empty without a controller's file. */
  public String firmware() {
    return Objects.requireNonNullElse(controller.firmware(), "");
  }

  /** The design's own, and what its controller's outputs agree on. */
  public Map<String, String> firmwareOptions() {
    Map<String, String> options = new HashMap<>(BoardChoices.of(design.options()).firmware());
    agreed(ControllerRead.OutputRead::chip).ifPresent(it -> options.putIfAbsent("chip", it));
    agreed(ControllerRead.OutputRead::pixels).ifPresent(it -> options.putIfAbsent("pixels", it));
    return options;
  }

  private Optional<String> agreed(Function<ControllerRead.OutputRead, @Nullable Object> value) {
    List<String> all =
        controller.outputs().stream()
            .map(output -> Objects.toString(value.apply(output), ""))
            .distinct()
            .toList();
    return all.stream().filter(one -> all.size() == 1 && !one.isEmpty()).findFirst();
  }

  public Run with(Part part) {
    Revisions fitted = new Revisions(part, List.of());
    List<Finding> findings = new ArrayList<>();
    List<Assembly.Placed> placed = List.of();
    List<Part> chained = new ArrayList<>(List.of(part));
    if (board != null) {
      BoardChecks.Result result =
          board.apply(refs.stream().collect(Collectors.toMap(ref -> ref, ref -> fitted)));
      findings.addAll(result.report().findings());
      placed = Placements.of(result.check().circuit());
      result.check().circuit().chains().stream()
          .filter(
              chain ->
                  chain.pixels().stream()
                      .anyMatch(
                          p -> refs.contains(p.component().designator().toUpperCase(Locale.ROOT))))
          .flatMap(chain -> chain.pixels().stream())
          .flatMap(pixel -> pixel.part().stream())
          .filter(other -> chained.stream().noneMatch(known -> known.mpn().equals(other.mpn())))
          .forEachOrdered(chained::add);
    }
    findings.addAll(
        (bom == null ? Assembly.of(placed).report() : refitted(bom, fitted).report(placed))
            .findings());
    return new Run(findings, chained);
  }

  /** The BOM as it would be written with this part in the original's lines. */
  private BomCheck refitted(BomCheck check, Revisions part) {
    Bom was = check.bom();
    String number = part.chosen().number();
    List<BomLine> lines =
        check.matches().stream()
            .map(match -> isOriginal(match) ? naming(match.line(), number) : match.line())
            .toList();
    Map<String, Revisions> own = new HashMap<>(app.boardChecks().ownParts(design, was));
    own.put(number, part);
    return BomChecks.check(
        new Bom(
            was.file(),
            lines,
            was.sheet(),
            was.skippedSheets(),
            was.skippedRows(),
            was.unclearMarks(),
            was.columns(),
            was.variants(),
            was.choices()),
        app.designs().parts(design),
        app.bomChecks().approved(design).stream()
            .filter(
                other ->
                    part.chosen().equals(original)
                        || !other.approval().original().equals(original.mpn()))
            .toList(),
        own);
  }

  private boolean isOriginal(Match match) {
    Revisions part = match.part();
    List<String> designators = match.line().designators();
    return part == null
        ? !designators.isEmpty() && refs.containsAll(designators)
        : part.chosen().number().equals(original.number());
  }

  private static BomLine naming(BomLine line, String number) {
    return new BomLine(
        line.place(),
        line.textLine(),
        line.designators(),
        line.quantity(),
        number,
        List.of(),
        List.of(),
        "",
        line.footprint(),
        line.fitted());
  }
}
