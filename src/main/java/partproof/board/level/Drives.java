package partproof.board.level;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Figure;
import partproof.text.Message;

/** Works out what level drives an input. */
public final class Drives {
  private static final Pattern SUPPLY_PIN =
      Pattern.compile("(?:IO|[DE])?V(?:CC|DD)(?:_?IO)?\\d?(?:@\\d+)?|\\+?5V");
  private static final Pattern REGULATOR_INPUT = Pattern.compile("RAW|VIN");
  private static final Pattern BARE_CHIP =
      Pattern.compile("(?i)SOT|SOIC|SOP|SO-?\\d|QF[NP]|DFN|SON|SC-?70|BGA");

  /** No regulator stands between a supply this low and the outputs. */
  private static final double LOW_SUPPLY_VOLTS = 3.6;

  private static final double TTL_HIGH_VOLTS = 2;
  private static final double CMOS_HIGH_SHARE = 0.7;

  /** A pull-down this many times the series resistance is not meant as a divider. */
  private static final double WEAK_PULL_DOWN = 9;

  private final Nets nets;
  private final Rails rails;

  public Drives(Nets nets, Rails rails) {
    this.nets = nets;
    this.rails = rails;
  }

  /** For an input that has {@link Nets#feeders}. */
  public Drive of(String input, List<Terminal> feeders) {
    Set<String> signal = nets.signal(input);
    for (String net : signal) {
      Voltage given = rails.given(net).orElse(null);
      if (given != null) {
        return new Drive(Message.of("board.level:drives.level_given", net), "", given);
      }
    }
    List<Terminal> chips =
        feeders.stream().filter(feeder -> nets.kind(feeder.component()) != Kind.CONNECTOR).toList();
    if (chips.isEmpty()) {
      return Drive.unknown(Message.of("board.level:drives.off_board", feeders.get(0).label()));
    }
    List<Drive> known =
        chips.stream().map(chip -> from(chip, signal)).filter(Drive::saysAnything).toList();
    if (known.isEmpty()) {
      return Drive.unknown(
          Message.of("board.level:drives.not_shown", named(chips.get(0).component())));
    }
    Drive drive = known.get(0);
    if (known.stream().anyMatch(other -> !Objects.equals(other.level(), drive.level()))) {
      return Drive.unknown(Message.of("board.level:drives.chips_different_levels_data"));
    }
    Optional<String> pulledHigher =
        pullUp(signal)
            .filter(
                rail ->
                    !rail.equals(drive.rail())
                        && rails
                            .of(rail)
                            .filter(
                                volts ->
                                    drive.level() != null && volts.high() <= drive.level().high())
                            .isEmpty());
    if (pulledHigher.isPresent()) {
      return Drive.unknown(
          drive.source().then(Message.of("board.level:drives.pulled_up", pulledHigher.get())));
    }
    return isDivided(signal, chips.get(0).pad().net())
        ? Drive.unknown(drive.source().then(Message.of("board.level:drives.divided")))
        : drive;
  }

  private Drive from(Terminal output, Set<String> signal) {
    Component chip = output.component();
    LogicFamily family = LogicFamily.of(chip).orElse(null);
    if (family == null) {
      boolean bare = BARE_CHIP.matcher(chip.footprint()).find();
      return following(
          chip,
          chip.pads().size() <= 3 && bare
              ? pullUp(signal)
              : only(pins(chip, SUPPLY_PIN))
                  .filter(
                      rail ->
                          bare
                              || rails
                                  .of(rail)
                                  .filter(volts -> volts.high() <= LOW_SUPPLY_VOLTS)
                                  .isPresent()));
    }
    return switch (family.output()) {
      case FIXED ->
          new Drive(
              Message.of("board.level:drives.driven_by", named(chip)),
              "",
              Voltage.of(family.volts()));
      case SUPPLY -> following(chip, supply(output));
      case PULL_UP -> following(chip, pullUp(signal));
      case SIDES -> following(chip, side(output));
      case TTL, CMOS -> buffered(output, family.output() == LogicFamily.Output.TTL);
    };
  }

  private Drive buffered(Terminal output, boolean ttl) {
    Component buffer = output.component();
    Drive drive = following(buffer, supply(output));
    Voltage level = drive.level();
    if (level == null) {
      return drive;
    }
    double needed = ttl ? TTL_HIGH_VOLTS : CMOS_HIGH_SHARE * level.high();
    for (Terminal input : inputs(buffer).toList()) {
      Voltage in = level(input).orElse(null);
      if (in != null && in.high() < needed) {
        return new Drive(
            drive.source(),
            drive.rail(),
            level,
            Message.of(
                "board.level:drives.buffer_input_low",
                buffer.reference(),
                Figure.format(needed),
                input.component().reference(),
                in.label()));
      }
    }
    return drive;
  }

  private Drive following(Component chip, Optional<String> rail) {
    return rail.map(
            net ->
                new Drive(
                    Message.of("board.level:drives.driven_from", named(chip), net),
                    net,
                    rails.of(net).orElse(null)))
        .orElse(Drive.unknown(Message.NONE));
  }

  /** A chip's supply: by its pins' names, or if the file names none, the one rail that it is on. */
  private Optional<String> supply(Terminal output) {
    Component chip = output.component();
    Set<String> driven = nets.signal(output.pad().net());
    List<String> named = pins(chip, SUPPLY_PIN);
    return only(
        !named.isEmpty() || chip.pads().stream().anyMatch(pad -> !pad.function().isEmpty())
            ? named
            : chip.nets().stream()
                .filter(
                    net ->
                        (NetNames.isSupply(net) || rails.of(net).isPresent())
                            && !driven.contains(net)
                            && !REGULATOR_INPUT.matcher(NetNames.plain(net)).find())
                .toList());
  }

  private Optional<String> side(Terminal output) {
    String side = name(output.pad()).replaceAll("[\\dY_]", "");
    return side.matches("[AB]")
        ? only(pins(output.component(), Pattern.compile("VCC[_(]?" + side + "\\)?")))
        : farSide(output);
  }

  /**
   * Where a translator's pins have no names: of its two rails, the one that is not its
   * controller's.
   */
  private Optional<String> farSide(Terminal output) {
    Component translator = output.component();
    List<String> supplies =
        translator.nets().stream()
            .filter(net -> nets.isPower(net) && !NetNames.isGround(net))
            .toList();
    Set<String> driven = nets.signal(output.pad().net());
    List<Voltage> inputs =
        inputs(translator)
            .filter(input -> !driven.contains(input.pad().net()))
            .map(this::level)
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    List<String> far =
        supplies.stream().filter(net -> rails.of(net).filter(inputs::contains).isEmpty()).toList();
    return supplies.size() == 2 && far.size() == 1 ? Optional.of(far.get(0)) : Optional.empty();
  }

  /** The controllers' pads that reach a gate. */
  private Stream<Terminal> inputs(Component gate) {
    return gate.nets().stream()
        .filter(net -> !nets.isPower(net))
        .flatMap(nets::onSignal)
        .filter(terminal -> LogicFamily.isController(terminal.component()));
  }

  private Optional<Voltage> level(Terminal controller) {
    return Optional.ofNullable(from(controller, nets.signal(controller.pad().net())).level());
  }

  private static List<String> pins(Component chip, Pattern names) {
    return chip.pads().stream()
        .filter(pad -> !pad.net().isEmpty() && names.matcher(name(pad)).matches())
        .map(Pad::net)
        .toList();
  }

  private static String name(Pad pad) {
    return (pad.function().isEmpty() ? pad.name() : pad.function())
        .toUpperCase(Locale.ROOT)
        .replaceAll("_\\{|}", "");
  }

  private Optional<String> only(List<String> supplies) {
    return supplies.stream().findFirst().filter(first -> rails.joined(first).containsAll(supplies));
  }

  private Optional<String> pullUp(Set<String> signal) {
    return only(
        resistors(signal)
            .flatMap(resistor -> resistor.nets().stream())
            .filter(net -> nets.isPower(net) && !NetNames.isGround(net))
            .toList());
  }

  private boolean isDivided(Set<String> signal, String source) {
    double series =
        resistors(signal)
            .filter(resistor -> signal.containsAll(resistor.nets()))
            .mapToDouble(resistor -> Ohms.of(resistor).orElse(0.0))
            .sum();
    return resistors(signal)
        .filter(
            resistor ->
                !resistor.nets().contains(source)
                    && resistor.nets().stream().anyMatch(NetNames::isGround))
        .anyMatch(
            resistor ->
                Ohms.of(resistor).filter(ohms -> ohms < series * WEAK_PULL_DOWN).isPresent());
  }

  private Stream<Component> resistors(Set<String> signal) {
    return signal.stream()
        .flatMap(net -> nets.on(net).stream())
        .map(Terminal::component)
        .filter(component -> nets.kind(component) == Kind.RESISTOR)
        .distinct();
  }

  private static String named(Component chip) {
    return chip.reference() + (chip.value().isEmpty() ? "" : " (" + chip.value() + ")");
  }
}
