package partproof.board.level;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.model.Component;

/** Which of a regulator's nets are its output and its input: by pins, names, wiring or package. */
final class RegulatorPins {
  static final Pattern INPUT = Pattern.compile("P?VIN\\d?|IN(?:PUT)?\\d?|VI|\\+VIN|VIN\\+");
  static final Pattern OUTPUT = Pattern.compile("V?OUT(?:PUT)?\\d?|VO|\\+VO(?:UT)?|VOUT\\+");
  private static final Pattern FEEDBACK =
      Pattern.compile("(?:\\w+/)?(?:V?FB|ADJ(?:UST)?|FEEDBACK|VSENSE)(?:/\\w+)?");
  private static final Pattern UPSTREAM =
      Pattern.compile("\\+?V?_?(?:IN|BATT?|BUS|USB|RAW|SYS)\\+?");
  private static final Pattern FIVE_PINS = Pattern.compile("SOT-?2(?:3-?5|5)(?!\\d)");

  private final Component chip;
  private final PowerNets power;
  private final List<String> rails;
  private final List<String> switchNodes;

  RegulatorPins(Component chip, PowerNets power) {
    this.chip = chip;
    this.power = power;
    rails = chip.nets().stream().filter(power::isRail).toList();
    switchNodes = chip.nets().stream().filter(power::isSwitchNode).toList();
  }

  boolean hasInductor() {
    return !switchNodes.isEmpty();
  }

  boolean hasTwoSides() {
    return rails.size() + switchNodes.size() >= 2;
  }

  List<String> feedback() {
    return power.pins(chip, FEEDBACK);
  }

  /**
   * Names come before the sheet, whose pinout may be that of another package.
   *
   * @param volts what it gives, if that is known
   */
  Optional<String> output(boolean linear, @Nullable Double volts) {
    Optional<String> drawn = only(PowerNets.named(chip, OUTPUT, PowerNets::drawnName).stream());
    Optional<String> stated = only(power.pins(chip, OUTPUT).stream());
    if (!linear) {
      return stated
          .filter(power::isRail)
          .or(this::converted)
          .or(() -> only(rails.stream().filter(net -> isNamedFor(net, volts))));
    }
    return drawn
        .or(
            () ->
                ofTwo(
                    (out, in) ->
                        isAbove(in, out)
                            || (isNamedFor(out, volts) && Voltage.named(in).isEmpty())))
        .or(() -> stated)
        .or(this::byPackage)
        .or(() -> ofTwo((out, in) -> isUpstream(in) && !isUpstream(out)))
        .filter(net -> !power.isGround(net));
  }

  /** Without pin names, the rail with the most on it, which is no bypass pin's. */
  List<String> inputs(String output) {
    List<String> others =
        rails.stream().filter(rail -> !power.joined(output).contains(rail)).toList();
    List<String> named = power.pins(chip, INPUT).stream().filter(others::contains).toList();
    return named.isEmpty()
        ? others.stream().max(Comparator.comparing(rail -> power.nets.on(rail).size())).stream()
            .toList()
        : named;
  }

  /** Behind a boost converter's diode, else behind a buck converter's inductor. */
  private Optional<String> converted() {
    List<String> rectified = beyond(Kind.DIODE).filter(net -> !isInput(net)).toList();
    if (!rectified.isEmpty()) {
      return only(rectified.stream());
    }
    // A boost converter's inductor comes from its input, which is on one of its pins too.
    return only(beyond(Kind.LINK))
        .filter(net -> !isInput(net))
        .filter(
            net ->
                !power.pins(chip, INPUT).isEmpty()
                    || rails.stream().noneMatch(power.joined(net)::contains));
  }

  private Stream<String> beyond(Kind kind) {
    return switchNodes.stream()
        .flatMap(
            node ->
                power
                    .on(node)
                    .filter(each -> power.nets.kind(each) == kind)
                    .flatMap(each -> PowerNets.others(each, node)))
        .filter(power::isRail);
  }

  private boolean isInput(String net) {
    return power.pins(chip, INPUT).stream().anyMatch(power.joined(net)::contains);
  }

  /** Of just two rails, the one that passes as the output against the other as the input. */
  private Optional<String> ofTwo(BiPredicate<String, String> fits) {
    return rails.size() == 2
        ? only(
            Stream.of(0, 1).filter(i -> fits.test(rails.get(i), rails.get(1 - i))).map(rails::get))
        : Optional.empty();
  }

  private static boolean isNamedFor(String net, @Nullable Double volts) {
    return volts != null && Voltage.named(net).equals(Optional.of(Voltage.of(volts)));
  }

  private static boolean isAbove(String upper, String lower) {
    return Voltage.named(upper)
        .flatMap(high -> Voltage.named(lower).filter(low -> high.high() > low.high()))
        .isPresent();
  }

  private boolean isUpstream(String net) {
    return UPSTREAM.matcher(NetNames.plain(net)).matches()
        || Voltage.named(net).filter(volts -> volts.high() >= 5).isPresent()
        || power.hasUsb(net);
  }

  /** Nearly every regulator in SOT-23-5 gives on pin 5, and each 1117 or 317 on pin 2. */
  Optional<String> byPackage() {
    String text = PowerNets.text(chip);
    if (FIVE_PINS.matcher(text).find()
        && PowerNets.pad(chip, 2).filter(power::isGround).isPresent()) {
      return PowerNets.pad(chip, 1)
          .filter(power::isRail)
          .flatMap(in -> PowerNets.pad(chip, 5).filter(out -> !out.equals(in)));
    }
    return chip.nets().size() == 3
            && PowerFamily.of(chip).stream().anyMatch(f -> f.reference() != null)
        ? PowerNets.pad(chip, 2).or(() -> PowerNets.pad(chip, 4))
        : Optional.empty();
  }

  private static Optional<String> only(Stream<String> nets) {
    List<String> all = nets.distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
