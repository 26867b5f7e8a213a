package partproof.board.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.NetNames;
import partproof.board.level.Rail;
import partproof.board.level.Rails;
import partproof.board.level.Supply;
import partproof.board.level.Supply.Form;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Circuit;
import partproof.board.rules.Findings;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** What each regulator gives, against its net's name, its input and the net's other supplies. */
public final class RegulatorRule {
  public static final BoardRule<Circuit> RULE =
      new BoardRule<>("board.supply", circuit -> new RegulatorRule(circuit).check());

  /** Nearer than this, a rail may be set off its name on purpose, as before a diode. */
  private static final double FAR = 0.16;

  private final Circuit circuit;
  private final Rails rails;

  private RegulatorRule(Circuit circuit) {
    this.circuit = circuit;
    rails = circuit.rails();
  }

  private List<Finding> check() {
    List<Finding> findings = new ArrayList<>();
    List<Component> sound = new ArrayList<>();
    for (Supply supply : rails.supplies()) {
      Rail gives = supply.gives();
      if (supply.isRegulator() && gives != null) {
        List<Finding> faults =
            Stream.of(misnamed(supply, gives), starved(supply, gives), fought(supply, gives))
                .flatMap(Optional::stream)
                .toList();
        findings.addAll(faults);
        if (faults.isEmpty() && rails.namedBy(supply.net()).isPresent()) {
          sound.add(supply.component());
        }
      }
    }
    if (!sound.isEmpty()) {
      Message agrees =
          Message.of("board.power:regulator_rule.regulator_gives_voltage_net", sound.size());
      findings.add(Findings.at(sound, RULE.finding(Verdict.PASS, agrees), circuit.board()));
    }
    return findings;
  }

  private Optional<Finding> misnamed(Supply supply, Rail gives) {
    String net = rails.namedBy(supply.net()).orElse(null);
    if (net == null) {
      return Optional.empty();
    }
    Voltage name = rails.named(net).orElseThrow().volts();
    if (gives.isAbout(name)) {
      return Optional.empty();
    }
    Finding finding =
        RULE.finding(
            verdict(supply.sure() && isFar(gives, name)),
            gives
                .why()
                .then(
                    Message.of(
                        "board.power:regulator_rule.but_feeds_which_named", net, name.label())),
            Message.of(
                "board.power:regulator_rule.fit_set_if_meant",
                supply.component().reference(),
                name.label(),
                gives.volts().label()));
    return Optional.of(at(supply, finding.withFound(gives.volts().label().text())));
  }

  /** A linear regulator can only lower its input. */
  private Optional<Finding> starved(Supply supply, Rail gives) {
    if (supply.form() != Form.LINEAR || supply.inputs().size() != 1) {
      return Optional.empty();
    }
    String input = supply.inputs().get(0);
    // Which of several rails is the input may be a guess, so one that is high enough will do.
    if (supply.component().nets().stream()
        .filter(
            net ->
                !net.equals(supply.net()) && circuit.nets().isPower(net) && !NetNames.isGround(net))
        .anyMatch(net -> rails.of(net).filter(volts -> volts.high() <= gives.typ()).isEmpty())) {
      return Optional.empty();
    }
    return rails
        .of(input)
        .filter(volts -> volts.high() <= gives.typ())
        .map(
            volts ->
                RULE.finding(
                    verdict(supply.sure() && isFar(gives, volts)),
                    gives
                        .why()
                        .then(
                            Message.of(
                                "board.power:regulator_rule.but_input_only_linear",
                                input,
                                volts.label())),
                    Message.of(
                        "board.power:regulator_rule.feed_from_higher_rail",
                        supply.component().reference())))
        .map(finding -> at(supply, finding));
  }

  /** Each is held against the rail's first supply, which is a regulator if it has one. */
  private Optional<Finding> fought(Supply supply, Rail gives) {
    List<Supply> all = rails.supplies(supply.net());
    if (!all.stream()
        .filter(each -> each.gives() != null)
        .findFirst()
        .orElseThrow()
        .equals(supply)) {
      return Optional.empty();
    }
    for (Supply other : all) {
      Rail theirs = other.gives();
      if (theirs != null && other.form() != Form.LABELLED && !gives.isAbout(theirs.volts())) {
        boolean certain =
            supply.net().equals(other.net()) && isAlwaysOn(supply) && isAlwaysOn(other);
        Finding finding =
            RULE.finding(
                verdict(certain && isFar(gives, theirs.volts())),
                Message.sentences(
                    List.of(
                        Message.of(
                            "board.power:regulator_rule.two_supplies_different_voltages",
                            supply.net()),
                        gives.why(),
                        theirs.why())),
                Message.of("board.power:regulator_rule.fit_only_one_them"));
        return Optional.of(
            Findings.at(List.of(supply.component(), other.component()), finding, circuit.board()));
      }
    }
    return Optional.empty();
  }

  /** No signal can turn it off. */
  private boolean isAlwaysOn(Supply supply) {
    return supply.sure()
        && supply.component().nets().stream()
            .allMatch(
                net ->
                    circuit.nets().isPower(net)
                        || net.equals(supply.net())
                        || supply.inputs().contains(net)
                        || circuit.nets().on(net).size() == 1);
  }

  private static boolean isFar(Rail gives, Voltage other) {
    return Math.abs(gives.typ() - other.high())
        > FAR * Math.min(gives.typ(), Math.abs(other.high()));
  }

  private static Verdict verdict(boolean certain) {
    return certain ? Verdict.FAIL : Verdict.WARN;
  }

  private Finding at(Supply supply, Finding finding) {
    Component regulator = supply.component();
    Finding cited =
        Stream.ofNullable(circuit.others().get(regulator))
            .map(Fitted::part)
            .flatMap(
                part ->
                    part
                        .parameter(Key.OUTPUT_VOLTAGE)
                        .or(() -> part.parameter(Key.OUTPUT_REFERENCE))
                        .stream())
            .map(parameter -> finding.citing(parameter.reading().evidence().get(0)))
            .findFirst()
            .orElse(finding);
    return Findings.at(List.of(regulator), cited, circuit.board());
  }
}
