package partproof.board.level;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.level.PowerFamily.Job;
import partproof.board.level.Supply.Form;
import partproof.board.model.Component;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Message;

/** Finds which net a regulator feeds, and at what voltage. */
final class Regulator {
  static final Pattern INPUT = Pattern.compile("P?VIN\\d?|IN(?:PUT)?\\d?|VI|\\+VIN|VIN\\+");
  static final Pattern OUTPUT = Pattern.compile("V?OUT(?:PUT)?\\d?|VO|\\+VO(?:UT)?|VOUT\\+");
  private static final Pattern FEEDBACK =
      Pattern.compile("(?:\\w+/)?(?:V?FB|ADJ(?:UST)?|FEEDBACK|VSENSE)(?:/\\w+)?");
  private static final Pattern UPSTREAM = Pattern.compile("VIN|BAT|VBUS|USB|RAW|VSYS");
  private static final Pattern FIVE_PINS = Pattern.compile("SOT-?2(?:3-?5|5)(?!\\d)");
  private static final Pattern CHIP = Pattern.compile("(?i)(?:U|IC|VR|V?REG|LDO|PS)\\W?\\d*");

  /** A larger chip has several outputs, or makes its own supply only. */
  private static final int MOST_NETS = 16;

  /** A reference is trimmed closer than this, and a threshold that is misread as one is not. */
  private static final double TRIMMED = 0.04;

  private final Component chip;
  private final PowerNets power;
  private final Optional<Part> part;
  private final List<PowerFamily> families;
  private final List<String> rails;
  private final List<String> switchNodes;

  private Regulator(Component chip, PowerNets power) {
    this.chip = chip;
    this.power = power;
    part = power.part(chip);
    families = PowerFamily.of(chip);
    rails = chip.nets().stream().filter(power::isRail).toList();
    switchNodes = chip.nets().stream().filter(power::isSwitchNode).toList();
  }

  static Optional<Supply> of(Component chip, PowerNets power) {
    return power.nets.kind(chip) != Kind.OTHER || chip.nets().size() > MOST_NETS
        ? Optional.empty()
        : new Regulator(chip, power).supply();
  }

  private Optional<Supply> supply() {
    if (!isKnown() && !looksLikeOne()) {
      return Optional.empty();
    }
    Optional<Supply> fixed = fixed();
    // A divider on a fixed part raises its output, by a current that is not known.
    return isAdjusted() || fixed.isEmpty()
        ? adjustable()
            .or(() -> output(null).filter(power::isRail).map(net -> supply(net, null, false)))
        : fixed;
  }

  private boolean isKnown() {
    return is(Category.REGULATOR, Job.LINEAR) || is(Category.CONVERTER, Job.SWITCHING);
  }

  private boolean is(Category category, Job job) {
    return families.isEmpty()
        ? part.filter(known -> known.category() == category).isPresent()
        : families.get(0).job() == job;
  }

  /** A chip of which only the drawing tells. */
  private boolean looksLikeOne() {
    return families.isEmpty()
        && part.isEmpty()
        && CHIP.matcher(chip.reference()).matches()
        && rails.size() + switchNodes.size() >= 2
        && (!power.pins(chip, INPUT).isEmpty()
            || (byPackage().isPresent() && printed().isPresent()));
  }

  private boolean isAdjusted() {
    return power.pins(chip, FEEDBACK).stream()
        .anyMatch(tap -> Divider.at(tap, chip, power).isPresent());
  }

  private Optional<Double> printed() {
    return PowerFamily.numbers(chip)
        .flatMap(number -> PowerFamily.inFull(number).stream())
        .findFirst();
  }

  private Optional<Supply> fixed() {
    if (chip.nets().stream().noneMatch(power::isGround)) {
      return Optional.empty();
    }
    List<Double> spelt =
        families.stream().map(PowerFamily::output).filter(Objects::nonNull).distinct().toList();
    Optional<Bounds> stated = stated(Key.OUTPUT_VOLTAGE);
    Optional<Double> inSheet = stated.flatMap(Bounds::centre);
    Double volts = spelt.stream().findFirst().or(this::printed).or(() -> inSheet).orElse(null);
    if (volts == null || volts <= 0) {
      return Optional.empty();
    }
    boolean confirmed = inSheet.filter(typ -> Math.abs(typ - volts) < 0.01 * volts).isPresent();
    boolean sure = spelt.size() == 1 || (spelt.isEmpty() && confirmed && isSpelt(volts));
    // A sheet may give the output of another of its variants, so it needs a witness.
    boolean witnessed = !spelt.isEmpty() || printed().isPresent() || sure || isOnlyVariant();
    Bounds range = confirmed ? stated.orElseThrow() : Bounds.NONE;
    Rail gives =
        Rail.steady(
            near(range.min(), volts),
            volts,
            near(range.max(), volts),
            confirmed
                ? Message.of(
                    "board.level:regulator.gives_sheet",
                    chip.reference(),
                    name(),
                    Figure.format(volts))
                : Message.of(
                    "board.level:regulator.gives_number",
                    chip.reference(),
                    name(),
                    Figure.format(volts)));
    return output(volts)
        .filter(net -> witnessed || Voltage.named(net).isPresent())
        .map(net -> supply(net, gives, sure));
  }

  private boolean isSpelt(double volts) {
    String digits =
        Figure.format(volts).replace(".", "[.V]?") + (volts % 1 == 0 ? "(?:[.V]?0|V)" : "");
    Pattern spelt = Pattern.compile("\\d{3}.*" + digits);
    return printed().isPresent()
        || PowerFamily.numbers(chip).anyMatch(n -> spelt.matcher(n).find());
  }

  private boolean isOnlyVariant() {
    return stated(Key.OUTPUT_REFERENCE).isEmpty()
        && part.filter(known -> known.whole().variants().size() <= 1).isPresent();
  }

  private Optional<Supply> adjustable() {
    Optional<Bounds> stated = stated(Key.OUTPUT_REFERENCE);
    Optional<Double> inTable =
        families.stream().map(PowerFamily::reference).filter(Objects::nonNull).findFirst();
    Double reference = inTable.or(() -> stated.flatMap(Bounds::centre)).orElse(null);
    List<String> taps = power.pins(chip, FEEDBACK);
    List<Divider> dividers =
        (taps.isEmpty() ? chip.nets() : taps)
            .stream()
                .flatMap(tap -> Divider.at(tap, chip, power).stream())
                // An enable pin has a divider too, from the input.
                .filter(divider -> !taps.isEmpty() || isOutput(divider.top()))
                .toList();
    if (dividers.size() != 1) {
      return Optional.empty();
    }
    Divider divider = dividers.get(0);
    if (reference == null || families.stream().anyMatch(family -> family.output() != null)) {
      return Optional.of(supply(divider.top(), null, false));
    }
    Bounds range = stated.orElse(Bounds.NONE);
    double least = near(range.min(), reference);
    double most = near(range.max(), reference);
    boolean floating = chip.nets().stream().noneMatch(power::isGround);
    if (floating && (form() != Form.LINEAR || chip.nets().size() > 3)) {
      return Optional.empty();
    }
    double volts = Math.rint(reference * divider.gain(floating, 0) * 100) / 100;
    Rail gives =
        Rail.steady(
            Math.min(volts, least * divider.gain(floating, -1)),
            volts,
            Math.max(volts, most * divider.gain(floating, 1)),
            Message.of(
                "board.level:regulator.set_from_reference",
                chip.reference(),
                name(),
                Figure.format(volts),
                divider.references(),
                Figure.format(reference)));
    boolean sure = (floating || !taps.isEmpty()) && (inTable.isPresent() || least < most);
    return Optional.of(supply(divider.top(), gives, sure));
  }

  private boolean isOutput(String net) {
    return output(null).filter(power.joined(net)::contains).isPresent();
  }

  /** The one value that the sheet gives. */
  private Optional<Bounds> stated(Key key) {
    List<Bounds> all =
        part.flatMap(known -> known.parameter(key)).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .map(Reading::bounds)
            .filter(bounds -> !bounds.isEmpty())
            .toList();
    return all.stream()
        .findFirst()
        .filter(
            first -> {
              double typ = first.centre().orElseThrow();
              return all.stream()
                  .allMatch(each -> Math.abs(each.centre().orElseThrow() - typ) < TRIMMED * typ);
            });
  }

  /** A limit that is far from the typical value is an adjustable range, and no tolerance. */
  private static double near(@Nullable Figure limit, double typ) {
    return limit != null && Math.abs(limit.constant() - typ) <= TRIMMED * typ + 1e-9
        ? limit.constant()
        : typ;
  }

  private Optional<String> output(@Nullable Double volts) {
    Optional<String> drawn = only(PowerNets.named(chip, OUTPUT, PowerNets::drawnName).stream());
    if (!switchNodes.isEmpty()) {
      return drawn
          .or(() -> only(power.pins(chip, OUTPUT).stream()))
          .filter(power::isRail)
          .or(this::converted);
    }
    return drawn
        .or(() -> form() == Form.LINEAR ? byNames(volts) : Optional.empty())
        .or(() -> only(power.pins(chip, OUTPUT).stream()))
        .or(this::byPackage)
        .filter(net -> !power.isGround(net) && !power.isSwitchNode(net));
  }

  /** Behind a boost converter's diode, else behind a buck converter's inductor. */
  private Optional<String> converted() {
    List<String> rectified = beyond(Kind.DIODE).filter(net -> !isInput(net)).toList();
    if (!rectified.isEmpty()) {
      return only(rectified.stream());
    }
    // A boost converter's inductor comes from its input, so pins or names must tell them apart.
    return only(beyond(Kind.LINK))
        .filter(net -> !isInput(net))
        .filter(
            net ->
                !power.pins(chip, INPUT).isEmpty()
                    || !rails.contains(net)
                    || rails.stream().anyMatch(other -> isAbove(other, net)));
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

  /** Of a linear regulator's two rails, the one whose name is the lower. */
  private Optional<String> byNames(@Nullable Double volts) {
    return rails.size() != 2
        ? Optional.empty()
        : only(
            Stream.of(0, 1)
                .filter(
                    i ->
                        isAbove(rails.get(1 - i), rails.get(i))
                            || (volts != null
                                && Voltage.named(rails.get(1 - i)).isEmpty()
                                && Voltage.named(rails.get(i))
                                    .equals(Optional.of(Voltage.of(volts)))))
                .map(rails::get));
  }

  private static boolean isAbove(String upper, String under) {
    return Voltage.named(under)
        .filter(
            lower ->
                Voltage.named(upper)
                    .map(volts -> volts.high() > lower.high())
                    .orElseGet(() -> UPSTREAM.matcher(NetNames.plain(upper)).find()))
        .isPresent();
  }

  /** Nearly every regulator in SOT-23-5 gives on pin 5, and each 1117 or 317 on pin 2. */
  private Optional<String> byPackage() {
    String text = PowerNets.text(chip);
    if (FIVE_PINS.matcher(text).find()
        && PowerNets.pad(chip, 2).filter(power::isGround).isPresent()) {
      return PowerNets.pad(chip, 1)
          .filter(power::isRail)
          .flatMap(in -> PowerNets.pad(chip, 5).filter(out -> !out.equals(in)));
    }
    return chip.nets().size() == 3 && families.stream().anyMatch(f -> f.reference() != null)
        ? PowerNets.pad(chip, 2).or(() -> PowerNets.pad(chip, 4))
        : Optional.empty();
  }

  private Supply supply(String net, @Nullable Rail gives, boolean sure) {
    List<String> others = rails.stream().filter(rail -> !power.joined(net).contains(rail)).toList();
    List<String> named = power.pins(chip, INPUT).stream().filter(others::contains).toList();
    // Without pin names, the input is the rail with the most on it, and not a bypass pin's.
    List<String> inputs =
        named.isEmpty()
            ? others.stream().max(Comparator.comparing(rail -> power.nets.on(rail).size())).stream()
                .toList()
            : named;
    return new Supply(chip, form(), net, inputs, gives, sure);
  }

  private Form form() {
    return switchNodes.isEmpty() && !is(Category.CONVERTER, Job.SWITCHING)
        ? Form.LINEAR
        : Form.SWITCHING;
  }

  private String name() {
    return chip.value().isBlank() ? part.map(Part::mpn).orElse(chip.footprint()) : chip.value();
  }

  private static Optional<String> only(Stream<String> nets) {
    List<String> all = nets.distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
