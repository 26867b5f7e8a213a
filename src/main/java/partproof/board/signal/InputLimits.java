package partproof.board.signal;

import static partproof.board.signal.SignalRule.RULE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.rules.Findings;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Holds a high level against a chip's input: its threshold, and the most that it may take. */
final class InputLimits {
  private static final double TTL_HIGH_VOLTS = 2;
  private static final double CMOS_HIGH_SHARE = 0.7;

  /** A CMOS input really switches near this share of its supply. */
  private static final double SWITCHING_SHARE = 0.5;

  /** An input's clamp diode conducts this far above its supply. */
  private static final double CLAMP_VOLTS = 0.5;

  private final Chips chips;
  private final Rails rails;

  InputLimits(Chips chips, Rails rails) {
    this.chips = chips;
    this.rails = rails;
  }

  /** Empty where the threshold is not known, or the sheet's readings differ on the verdict. */
  Optional<Finding> threshold(Terminal input, Voltage level, boolean sameRail) {
    Voltage supply = supply(input).orElse(null);
    if (supply == null) {
      return Optional.empty();
    }
    double high = sameRail ? level.high() : level.low();
    List<BySupply> bySheet = limits(input, Key.ELECTRICAL_VIH, Bounds::min, supply.high());
    if (bySheet.isEmpty()) {
      return ofFamily(input.component(), supply.high())
          .map(needed -> high < needed ? tooLow(input, high, needed) : SignalRule.pass());
    }
    BySupply least = bySheet.get(0);
    if (high >= least.volts()) {
      return Optional.of(SignalRule.pass())
          .filter(pass -> high >= bySheet.get(bySheet.size() - 1).volts());
    }
    Finding low = tooLow(input, high, least.volts()).citing(least.evidence());
    // A controller's pin may be an analogue input.
    return Optional.of(
        high < supply.low() * SWITCHING_SHARE && !chips.isController(input.component())
            ? low.withVerdict(Verdict.FAIL, low.message())
            : low);
  }

  private Optional<Double> ofFamily(Component chip, double supply) {
    return chips
        .family(chip)
        .flatMap(
            family ->
                switch (family.output()) {
                  case TTL -> Optional.of(Math.min(TTL_HIGH_VOLTS, supply * SWITCHING_SHARE));
                  case CMOS, SIDES -> Optional.of(Figure.of(supply * CMOS_HIGH_SHARE).constant());
                  case FIXED, SUPPLY, PULL_UP -> Optional.empty();
                });
  }

  private static Finding tooLow(Terminal input, double high, double needed) {
    return RULE.finding(
            Verdict.WARN,
            Message.of(
                "board.signal:input_limits.needs_input_gets",
                input.component().reference(),
                Figure.format(needed),
                Figure.format(high)),
            Message.of("board.signal:input_limits.use_part_ttl_inputs"))
        .measured(high, Bounds.atLeast(needed), Figure.of(high - needed).constant(), "V");
  }

  /**
   * Empty unless the level is over the rating.
   *
   * @param limited a resistor limits the current
   */
  Optional<Finding> rating(Terminal input, Voltage level, boolean limited) {
    Component chip = input.component();
    Voltage supply = supply(input).orElse(null);
    if (supply == null || level.high() <= supply.high()) {
      return Optional.empty();
    }
    List<BySupply> ofPin =
        chips
            .pin(input)
            .map(
                pin -> limits(input, new Key("pin_rating." + pin.id()), Bounds::max, supply.high()))
            .orElse(List.of());
    List<BySupply> rated =
        ofPin.isEmpty()
            ? limits(input, Key.RATING_INPUT_VOLTAGE, Bounds::max, supply.high())
            : ofPin;
    if (rated.isEmpty()) {
      // Without a rating, only a controller that is known to run on 3.3 V is doubted.
      return fixedVolts(chip)
          .filter(volts -> level.high() > volts + CLAMP_VOLTS)
          .map(
              volts ->
                  RULE.finding(
                      Verdict.WARN,
                      Message.of(
                          "board.signal:input_limits.runs_input_gets",
                          chip.reference(),
                          Figure.format(volts),
                          Figure.format(level.high())),
                      Message.of("board.signal:input_limits.lower_level_unless_sheet")));
    }
    List<BySupply> exceeded = rated.stream().filter(row -> level.high() > row.volts()).toList();
    if (exceeded.isEmpty()) {
      return Optional.empty();
    }
    BySupply most = exceeded.get(exceeded.size() - 1);
    boolean rivalled = exceeded.size() < rated.size();
    // A controller's general rating may not be that of its tolerant pins.
    boolean certain =
        !limited
            && !rivalled
            && (!ofPin.isEmpty() || !chips.isController(chip) || fixedVolts(chip).isPresent());
    return Optional.of(
        RULE.finding(
                certain ? Verdict.FAIL : Verdict.WARN,
                Message.of(
                    "board.signal:input_limits.input_rated_gets",
                    chip.reference(),
                    Figure.format(most.volts()),
                    Figure.format(level.high())),
                Message.of("board.signal:input_limits.lower_level_divider_translator"))
            .adding(rivalled ? Findings.rivalRow() : Message.NONE)
            .measured(
                level.high(),
                Bounds.atMost(most.volts()),
                Figure.of(most.volts() - level.high()).constant(),
                "V")
            .citing(most.evidence())
            .breaks());
  }

  private Optional<Voltage> supply(Terminal input) {
    Optional<Double> fixed = fixedVolts(input.component());
    return chips
        .supply(input)
        .filter(rail -> fixed.isEmpty() || chips.isLow(rail))
        .flatMap(rails::of)
        .filter(volts -> volts.low() > 0)
        .or(() -> fixed.map(volts -> new Voltage(volts, volts)));
  }

  private Optional<Double> fixedVolts(Component chip) {
    return chips
        .family(chip)
        .filter(family -> family.output() == LogicFamily.Output.FIXED && chips.isController(chip))
        .map(LogicFamily::volts);
  }

  private List<BySupply> limits(
      Terminal input, Key key, Function<Bounds, @Nullable Figure> bound, double supply) {
    return chips
        .sheet(input.component())
        .flatMap(fitted -> fitted.part().parameter(key))
        .map(parameter -> BySupply.of(parameter, bound, supply))
        .orElse(List.of());
  }
}
