package partproof.board.rules;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.PinWords;
import partproof.board.level.Voltage;
import partproof.board.model.Pad;
import partproof.part.Category;
import partproof.part.Pin;

/**
 * A part's supply pads, and what their voltages are measured from.
 *
 * @param floor its negative supply, else its ground; empty if that voltage is not known
 */
record Supplies(Fitted fitted, Ties ties, List<Pad> pads, Optional<Voltage> floor) {
  private static final Pattern NEGATIVE = Pattern.compile("VEE\\w*|\\w*-|-\\w*|VNEG");
  private static final Set<Category> WITH_REGULATORS =
      Set.of(Category.MODULE, Category.MCU, Category.INTERFACE);

  static Supplies of(Fitted fitted, Ties ties) {
    List<Pad> lands = fitted.fit().footprint().lands();
    List<Pad> all =
        lands.stream()
            .filter(
                pad ->
                    fitted.pins().isEmpty()
                        ? isLabelled(fitted, pad, "VCC")
                            || (isLabelled(fitted, pad, "IN") && isRegulator(fitted))
                        : has(fitted, pad, Pin.Type.POWER))
            .toList();
    List<Pad> negative =
        all.stream()
            .filter(
                pad ->
                    NEGATIVE
                        .matcher(
                            name(fitted, pad)
                                .toUpperCase(Locale.ROOT)
                                .replace('−', '-')
                                .replace('–', '-'))
                        .matches())
            .toList();
    List<String> grounds =
        lands.stream()
            .filter(
                pad ->
                    has(fitted, pad, Pin.Type.GROUND) || isLabelled(fitted, pad, PinWords.GROUND))
            .map(Pad::net)
            .filter(net -> !net.isEmpty())
            .distinct()
            .toList();
    // A part without a ground pin, as an LM317, may float on any voltage.
    Stream<String> below =
        !grounds.isEmpty()
            ? grounds.stream()
            : !negative.isEmpty()
                ? negative.stream().map(Pad::net)
                : fitted.component().nets().stream().filter(NetNames::isGround);
    List<Optional<Voltage>> floors = below.map(ties::volts).distinct().toList();
    return new Supplies(
        fitted,
        ties,
        all.stream()
            .filter(
                pad ->
                    !negative.contains(pad)
                        && !pad.net().isEmpty()
                        && !grounds.contains(pad.net())
                        && !ties.isGround(pad.net()))
            .toList(),
        floors.size() == 1 ? floors.get(0) : Optional.empty());
  }

  static boolean isRegulator(Fitted fitted) {
    return fitted.part().category() == Category.REGULATOR
        || fitted.part().category() == Category.CONVERTER;
  }

  /** The sheet's name for the pin on a pad, else the symbol's, else the pad's own. */
  static String name(Fitted fitted, Pad pad) {
    return Stream.concat(fitted.pin(pad).map(Pin::name).stream(), Stream.of(Footprint.label(pad)))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(pad.name());
  }

  private static boolean has(Fitted fitted, Pad pad, Pin.Type type) {
    return fitted.pin(pad).filter(pin -> pin.type() == type).isPresent();
  }

  private static boolean isLabelled(Fitted fitted, Pad pad, String word) {
    return fitted.pin(pad).isEmpty()
        && fitted.fit().words().of(Footprint.label(pad)).contains(word);
  }

  /** A negative regulator's or a floating part's is not known. */
  Optional<Voltage> at(Pad pad) {
    return ties.volts(pad.net()).flatMap(this::above).filter(volts -> volts.low() > 0);
  }

  Optional<Voltage> above(Voltage volts) {
    return floor.map(below -> Ties.between(volts, below));
  }

  /** The highest of them, if all are known. */
  Optional<Double> highest() {
    return pads.stream().anyMatch(pad -> at(pad).isEmpty())
        ? Optional.empty()
        : pads.stream().flatMap(pad -> at(pad).stream()).map(Voltage::high).max(Double::compare);
  }

  /** Whether the sheet's one supply range can mean nothing but these pads' voltage. */
  boolean isSingle() {
    return pads.stream().map(this::at).distinct().count() == 1
        && (pads.stream().anyMatch(this::isNamedAsMain) || hasNoOtherSupply());
  }

  /** A controller's or a module's one known supply pin may only feed a regulator inside it. */
  private boolean hasNoOtherSupply() {
    return fitted.pads(Pin.Type.POWER).map(pad -> name(fitted, pad)).distinct().count() == 1
        && !WITH_REGULATORS.contains(fitted.part().category())
        && fitted.component().pads().stream().noneMatch(this::isNamedAsMain);
  }

  boolean isMain(Pad pad) {
    return isSingle() || isNamedAsMain(pad);
  }

  /** Only a regulator's VIN is its main supply. A module's or a controller's feeds a regulator. */
  private boolean isNamedAsMain(Pad pad) {
    return fitted.fit().words().of(name(fitted, pad)).stream()
        .anyMatch(word -> word.matches("IN|V\\+|VS|[AD]?V(?:CC|DD)(?:[AD\\d]|\\d[PV]\\d.*)?|3V3"));
  }
}
