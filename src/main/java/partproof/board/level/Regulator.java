package partproof.board.level;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Kind;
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

/** Finds the voltage that a regulator gives: by its number, its sheet or its divider. */
final class Regulator {
  private static final Pattern CHIP = Pattern.compile("(?i)(?:U|IC|VR|V?REG|LDO|PS)\\W?\\d*");

  /** A larger chip has several outputs, or makes its own supply only. */
  private static final int MOST_NETS = 16;

  /** A reference is trimmed closer than this, and a threshold that is misread as one is not. */
  private static final double TRIMMED = 0.04;

  private final Component chip;
  private final PowerNets power;
  private final Optional<Part> part;
  private final List<PowerFamily> families;
  private final RegulatorPins pins;

  private Regulator(Component chip, PowerNets power) {
    this.chip = chip;
    this.power = power;
    part = power.part(chip);
    families = PowerFamily.of(chip);
    pins = new RegulatorPins(chip, power);
  }

  static Optional<Supply> of(Component chip, PowerNets power) {
    return power.nets.kind(chip) != Kind.OTHER || chip.nets().size() > MOST_NETS
        ? Optional.empty()
        : new Regulator(chip, power).supply();
  }

  private Optional<Supply> supply() {
    if ((!isKnown() && !looksLikeOne()) || isNegative()) {
      return Optional.empty();
    }
    return feedback()
        .filter(divider -> spelt().isEmpty() || isFloating() || !pins.feedback().isEmpty())
        .map(this::adjustable)
        .or(this::fixed)
        .or(() -> output(null).filter(power::isRail).map(net -> supply(net, null, false)));
  }

  /** Numbers and sheets often leave the sign out, so such rails go by their names. */
  private boolean isNegative() {
    return chip.nets().stream().anyMatch(Voltage::isNegative);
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
        && pins.hasTwoSides()
        && (!power.pins(chip, RegulatorPins.INPUT).isEmpty()
            || (pins.byPackage().isPresent() && printed().isPresent()));
  }

  private Optional<Double> printed() {
    return PowerFamily.numbers(chip)
        .flatMap(number -> PowerFamily.inFull(number).stream())
        .findFirst();
  }

  private Optional<Supply> fixed() {
    if (isFloating()) {
      return Optional.empty();
    }
    List<Double> spelt = spelt();
    Optional<Bounds> stated = stated(Key.OUTPUT_VOLTAGE);
    Optional<Double> inSheet = stated.flatMap(Bounds::centre);
    Double volts = spelt.stream().findFirst().or(this::printed).or(() -> inSheet).orElse(null);
    if (volts == null || volts <= 0) {
      return Optional.empty();
    }
    boolean confirmed = inSheet.filter(typ -> Math.abs(typ - volts) < 0.01 * volts).isPresent();
    boolean sure = spelt.size() == 1 || (spelt.isEmpty() && confirmed && isSpelt(volts));
    // What a sheet gives for an adjustable part is only an example.
    boolean witnessed =
        !spelt.isEmpty()
            || printed().isPresent()
            || sure
            || (stated(Key.OUTPUT_REFERENCE).isEmpty() && pins.feedback().isEmpty());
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

  /** Without a pin's name it is told from an enable pin's by the rail that it hangs from. */
  private Optional<Divider> feedback() {
    List<String> taps = pins.feedback();
    List<Divider> dividers =
        (taps.isEmpty() ? chip.nets() : taps)
            .stream()
                .flatMap(tap -> Divider.at(tap, chip, power).stream())
                .filter(divider -> !taps.isEmpty() || isOnOutput(divider))
                .toList();
    return dividers.size() == 1 ? Optional.of(dividers.get(0)) : Optional.empty();
  }

  private boolean isOnOutput(Divider divider) {
    return output(null).filter(power.joined(divider.top())::contains).isPresent()
        || Voltage.named(divider.top())
            .flatMap(name -> setBy(divider).filter(rail -> rail.isAbout(name)))
            .isPresent();
  }

  private Supply adjustable(Divider divider) {
    boolean trimmed =
        stated(Key.OUTPUT_REFERENCE)
            .filter(
                range ->
                    range
                        .centre()
                        .filter(typ -> near(range.min(), typ) < near(range.max(), typ))
                        .isPresent())
            .isPresent();
    boolean sure =
        (isFloating() || !pins.feedback().isEmpty()) && (trimmed || listedReference().isPresent());
    return supply(divider.top(), setBy(divider).orElse(null), sure);
  }

  private Optional<Double> listedReference() {
    return families.stream().map(PowerFamily::reference).filter(Objects::nonNull).findFirst();
  }

  private boolean isFloating() {
    return chip.nets().stream().noneMatch(power::isGround);
  }

  /** A divider on a fixed part raises its output too, but by a current that is not known. */
  private Optional<Rail> setBy(Divider divider) {
    Bounds range = stated(Key.OUTPUT_REFERENCE).orElse(Bounds.NONE);
    Double reference = listedReference().or(range::centre).orElse(null);
    boolean floating = isFloating();
    if (reference == null
        || reference <= 0
        || !spelt().isEmpty()
        || (floating && chip.nets().size() > 3)) {
      return Optional.empty();
    }
    double volts = Math.round(reference * divider.gain(floating, 0) * 100) / 100.0;
    return Optional.of(
        Rail.steady(
            Math.min(volts, near(range.min(), reference) * divider.gain(floating, -1)),
            volts,
            Math.max(volts, near(range.max(), reference) * divider.gain(floating, 1)),
            Message.of(
                "board.level:regulator.set_from_reference",
                chip.reference(),
                name(),
                Figure.format(volts),
                divider.references(),
                Figure.format(reference))));
  }

  /** The fixed outputs that its numbers spell. */
  private List<Double> spelt() {
    return families.stream().map(PowerFamily::output).filter(Objects::nonNull).distinct().toList();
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

  private Supply supply(String net, @Nullable Rail gives, boolean sure) {
    return new Supply(chip, form(), net, pins.inputs(net), gives, sure);
  }

  private Optional<String> output(@Nullable Double volts) {
    return pins.output(form() == Form.LINEAR, volts);
  }

  private Form form() {
    return !pins.hasInductor() && !is(Category.CONVERTER, Job.SWITCHING)
        ? Form.LINEAR
        : Form.SWITCHING;
  }

  private String name() {
    return chip.value().isBlank() ? part.map(Part::mpn).orElse(chip.footprint()) : chip.value();
  }
}
