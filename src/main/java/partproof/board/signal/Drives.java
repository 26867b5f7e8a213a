package partproof.board.signal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.rules.Circuit;
import partproof.text.Message;

/** Works out what level drives an input. */
public final class Drives {
  /** A pull-down that leaves this share of the level is not meant as a divider. */
  private static final double UNDIVIDED = 0.9;

  /** More nets than this, joined by resistors, are an analogue circuit or a ladder. */
  static final int MOST_NETS = 8;

  private final Nets nets;
  private final Rails rails;
  private final Chips chips;

  public Drives(Circuit circuit) {
    this(circuit, new Chips(circuit));
  }

  Drives(Circuit circuit, Chips chips) {
    nets = circuit.nets();
    rails = circuit.rails();
    this.chips = chips;
  }

  /** For an input that has {@link Nets#feeders}. */
  public Drive of(String input, List<Terminal> feeders) {
    Set<String> signal = nets.signal(input);
    for (String net : signal) {
      Voltage given = rails.given(net).orElse(null);
      if (given != null) {
        return new Drive(Message.of("board.signal:drives.level_given", net), "", given);
      }
    }
    List<Terminal> outputs =
        feeders.stream()
            .filter(feeder -> nets.kind(feeder.component()) != Kind.CONNECTOR)
            .filter(
                feeder -> chips.flow(feeder) != Flow.INPUT && chips.flow(feeder) != Flow.DISABLED)
            .toList();
    if (outputs.isEmpty()) {
      return feeders.stream()
          .filter(feeder -> nets.kind(feeder.component()) == Kind.CONNECTOR)
          .findFirst()
          .map(plug -> Drive.unknown(Message.of("board.signal:drives.off_board", plug.label())))
          .orElse(Drive.unknown(Message.of("board.signal:drives.no_output_drives_line")));
    }
    Resistors resistors = new Resistors(signal, nets);
    List<Terminal> known =
        outputs.stream().filter(output -> from(output, resistors).saysAnything()).toList();
    if (known.isEmpty()) {
      return Drive.unknown(
          Message.of("board.signal:drives.not_shown", Chips.named(outputs.get(0).component())));
    }
    Drive drive = from(known.get(0), resistors);
    if (known.stream()
        .anyMatch(other -> !Objects.equals(from(other, resistors).level(), drive.level()))) {
      return Drive.unknown(Message.of("board.signal:drives.chips_different_levels_data"));
    }
    Voltage level = drive.level();
    for (String rail : resistors.rails()) {
      if (!rail.equals(drive.rail())
          && rails
              .of(rail)
              .filter(volts -> level != null && volts.high() <= level.high())
              .isEmpty()) {
        return Drive.unknown(
            drive.source().then(Message.of("board.signal:drives.pulled_up", rail)));
      }
    }
    return divided(
        drive, resistors, onlyPullsDown(known.get(0)) ? "" : known.get(0).pad().net(), input);
  }

  /** Of a line that nothing but its pull-ups is known to lift. */
  Drive pulledUp(String input) {
    Resistors resistors = new Resistors(nets.signal(input), nets);
    return divided(pulledUp(resistors), resistors, "", input);
  }

  private Drive pulledUp(Resistors resistors) {
    return chips
        .only(resistors.rails())
        .map(
            rail ->
                new Drive(
                    Message.of("board.signal:drives.line_pulled_up", rail),
                    rail,
                    rails.of(rail).orElse(null),
                    resistors.pullUpOhms()))
        .orElse(Drive.unknown(Message.NONE));
  }

  private Drive divided(Drive drive, Resistors resistors, String source, String input) {
    Optional<Double> share =
        nets.signal(input).size() > MOST_NETS ? Optional.empty() : resistors.share(source, input);
    if (share.filter(left -> left >= UNDIVIDED).isPresent()) {
      return drive;
    }
    Message why = drive.source().then(Message.of("board.signal:drives.divided"));
    Voltage level = drive.level();
    return level == null || share.isEmpty()
        ? Drive.unknown(
            share.isEmpty()
                ? drive.source().then(Message.of("board.signal:drives.resistors_may_lower_level"))
                : why)
        : new Drive(
            why,
            "",
            new Voltage(
                Math.rint(level.low() * share.get() * 100) / 100,
                Math.rint(level.high() * share.get() * 100) / 100),
            drive.pullUpOhms());
  }

  private boolean onlyPullsDown(Terminal output) {
    return chips.flow(output) == Flow.OPEN_DRAIN || chips.onlyPullsDown(output.component());
  }

  private Drive from(Terminal output, Resistors resistors) {
    Component chip = output.component();
    if (onlyPullsDown(output)) {
      Drive pulled = pulledUp(resistors);
      return new Drive(
          Message.of("board.signal:drives.driven_from", Chips.named(chip), pulled.rail()),
          pulled.rail(),
          pulled.level(),
          pulled.pullUpOhms());
    }
    Optional<LogicFamily> fixed =
        chips.family(chip).filter(family -> family.output() == LogicFamily.Output.FIXED);
    // A bipolar gate stays well under its supply, and a module may be fed through a regulator.
    Optional<String> rail =
        chips
            .supply(output)
            .filter(net -> fixed.isEmpty() || (chips.sheet(chip).isPresent() && chips.isLow(net)));
    return rail.map(
            net ->
                new Drive(
                    Message.of("board.signal:drives.driven_from", Chips.named(chip), net),
                    net,
                    rails.of(net).orElse(null)))
        .or(
            () ->
                fixed.map(
                    family ->
                        new Drive(
                            Message.of("board.signal:drives.driven_by", Chips.named(chip)),
                            "",
                            new Voltage(family.volts(), family.volts()))))
        .orElse(Drive.unknown(Message.NONE));
  }
}
