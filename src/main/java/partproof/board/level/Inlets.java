package partproof.board.level;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.PinNames;
import partproof.board.level.PowerFamily.Job;
import partproof.board.level.Supply.Form;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.text.Message;

/** Where power comes onto a board at a voltage that can be told: sockets, batteries and modules. */
final class Inlets {
  private static final Pattern USB = Pattern.compile("USB(?!LC)|TYPE-?_?C(?![A-Z])");
  private static final Pattern CHIP = Pattern.compile("SOT|SO[DP]|SOIC|[QD]FN|QFP|SON|HEADER");
  private static final Pattern VBUS = Pattern.compile("VCC|\\+?5V|(?:[AB][49]){1,2}");
  private static final Pattern USB_PIN = Pattern.compile("VBUS\\d?");
  private static final Pattern MARKED =
      Pattern.compile("(?i)\\+?(\\d\\d?(?:\\.\\d)?) ?V(?:DC)?(?:[ _-]?IN(?:PUT)?)?");
  private static final Pattern LABEL = Pattern.compile("\\+?(?:3V3|3\\.3V|5V|VBUS|VUSB)(?:OUT)?");
  private static final Pattern BATTERY = Pattern.compile("^(?:BT|BAT)|BATT|HOLDER|LI-?PO");
  private static final Pattern LITHIUM = Pattern.compile("LI-?_?(?:PO|ION)|18650|21700|LIR\\d{4}");
  private static final Pattern PACK =
      Pattern.compile("(?<![\\d.])[2-9] ?(?:S(?![A-Z])|X ?(?:18650|21700|CR|20\\d\\d))|DUAL|FE");
  private static final Pattern COIN = Pattern.compile("CR-?(?:12|16|20|24)\\d\\d|1X20(?:32|25)");
  private static final Pattern DRY_CELLS = Pattern.compile("(?<!\\d)([1-8]) ?X[-_ ]?AAA?(?![A-Z])");
  private static final Pattern CELL_PIN = Pattern.compile("V?BATT?\\+?");

  private record Pinout(Pattern name, int pads, int ground, List<String> supplies) {}

  private static final List<Pinout> PINOUTS =
      DataFile.rows(Inlets.class, "power-pads.tsv").stream()
          .map(
              row ->
                  new Pinout(
                      Pattern.compile(row.get(0)),
                      Integer.parseInt(row.get(1)),
                      Integer.parseInt(row.get(2)),
                      List.of(row.get(3).split(" ", -1))))
          .toList();

  private final PowerNets power;
  private final boolean negotiates;

  /**
   * @param negotiates whether a chip asks the USB supply for a voltage of its choice
   */
  Inlets(PowerNets power, boolean negotiates) {
    this.power = power;
    this.negotiates = negotiates;
  }

  static boolean isUsb(Component component, Nets nets) {
    Kind kind = nets.kind(component);
    if ((kind != Kind.CONNECTOR && kind != Kind.OTHER)
        || CHIP.matcher(PowerNets.text(component)).find()) {
      return false;
    }
    boolean named =
        USB.matcher(component.footprint().toUpperCase(Locale.ROOT)).find()
            || (kind == Kind.CONNECTOR
                && !component.reference().matches("(?:U|IC)\\d+")
                && PowerFamily.numbers(component).anyMatch(USB.asPredicate()));
    boolean drawn =
        kind == Kind.CONNECTOR
            && !PowerNets.named(component, USB_PIN, PowerNets::drawnName).isEmpty();
    return (named || drawn) && !LogicFamily.isController(component);
  }

  Stream<Supply> of(Component component) {
    Kind kind = power.nets.kind(component);
    if (kind != Kind.CONNECTOR && kind != Kind.OTHER) {
      return Stream.empty();
    }
    if (isUsb(component, power.nets)) {
      return vbus(component).map(net -> inlet(component, Form.INLET, net, usb(component))).stream();
    }
    return battery(component)
        .or(() -> charger(component))
        .or(() -> marked(component))
        .map(Stream::of)
        .orElseGet(() -> labelled(component));
  }

  /** The limits are those of USB 2.0, section 7.2.2, at a powered port. */
  private @Nullable Rail usb(Component socket) {
    return negotiates
        ? null
        : Rail.steady(
            4.75, 5, 5.25, Message.of("board.level:inlets.usb_connector", socket.reference()));
  }

  private Optional<String> vbus(Component socket) {
    List<String> live = socket.nets().stream().filter(net -> !power.isGround(net)).toList();
    boolean pinOne =
        PowerNets.pad(socket, 5).filter(power::isGround).isPresent()
            || PowerNets.pad(socket, 4).filter(power::isGround).isPresent();
    return Stream.of(
            PowerNets.named(socket, USB_PIN, PowerNets::drawnName).stream(),
            PowerNets.named(socket, VBUS, PowerNets::drawnName).stream(),
            PowerNets.pad(socket, 1).filter(net -> pinOne && live.size() <= 5).stream(),
            live.stream().filter(net -> NetNames.plain(net).contains("VBUS")),
            // The common socket of 12 pads numbers them from one ground to the other.
            PowerNets.pad(socket, 2)
                .filter(net -> PowerNets.pad(socket, 11).equals(Optional.of(net)))
                .stream())
        .flatMap(nets -> nets)
        .filter(live::contains)
        .findFirst();
  }

  /** Of a component with two nets, the one that is not ground. */
  private Optional<String> live(Component component) {
    List<String> live = component.nets().stream().filter(net -> !power.isGround(net)).toList();
    return component.nets().size() == 2 && live.size() == 1
        ? Optional.of(live.get(0))
        : Optional.empty();
  }

  /** A connector whose value is a voltage, such as 12V IN. */
  private Optional<Supply> marked(Component connector) {
    Matcher value = MARKED.matcher(connector.value());
    return value.matches() && power.nets.kind(connector) == Kind.CONNECTOR
        ? live(connector).map(net -> label(connector, net, Double.parseDouble(value.group(1))))
        : Optional.empty();
  }

  private Optional<Supply> battery(Component holder) {
    String text = PowerNets.text(holder);
    Optional<String> live = live(holder);
    if (live.isEmpty()) {
      return Optional.empty();
    }
    Optional<Rail> cells = cells(holder.reference(), text);
    // A cell whose plus is grounded lies under another, or makes a negative rail.
    boolean reversed =
        holder.pads().stream()
            .anyMatch(pad -> PowerNets.drawnName(pad).equals("+") && power.isGround(pad.net()));
    return cells
        .filter(rail -> !reversed && (BATTERY.matcher(text).find() || COIN.matcher(text).find()))
        .map(rail -> inlet(holder, Form.BATTERY, live.get(), rail));
  }

  private static Optional<Rail> cells(String reference, String text) {
    Matcher dry = DRY_CELLS.matcher(text);
    if (dry.find()) {
      int count = Integer.parseInt(dry.group(1));
      return Optional.of(
          Rail.varying(
              count,
              1.5 * count,
              1.6 * count,
              Message.of("board.level:inlets.holds", reference, count)));
    }
    if (PACK.matcher(text.replace("FEMALE", "")).find()) {
      return Optional.empty();
    }
    if (LITHIUM.matcher(text).find()) {
      return Optional.of(lithium(Message.of("board.level:inlets.one_lithium_ion_cell", reference)));
    }
    return COIN.matcher(text).find()
        ? Optional.of(
            Rail.varying(2, 3, 3, Message.of("board.level:inlets.holds_coin_cell", reference)))
        : Optional.empty();
  }

  private Optional<Supply> charger(Component chip) {
    if (!PowerFamily.does(chip, Job.CHARGER)
        && power.part(chip).filter(Inlets::chargesOneCell).isEmpty()) {
      return Optional.empty();
    }
    Rail cell = lithium(Message.of("board.level:inlets.charges_one_lithium_ion", chip.reference()));
    return Stream.concat(
            power.pins(chip, CELL_PIN).stream(),
            chip.nets().stream()
                .filter(
                    net ->
                        CELL_PIN.matcher(NetNames.plain(net).replaceAll("^\\+|_", "")).matches()))
        .findFirst()
        .map(net -> inlet(chip, Form.BATTERY, net, cell));
  }

  private static boolean chargesOneCell(Part part) {
    return part.category() == Category.CHARGER
        && part.parameter(Key.OUTPUT_VOLTAGE)
            .flatMap(full -> full.reading().bounds().centre())
            .filter(volts -> Math.abs(volts - 4.2) < 0.05)
            .isPresent();
  }

  private static Rail lithium(Message why) {
    return Rail.varying(3, 3.7, 4.2, why);
  }

  private Stream<Supply> labelled(Component component) {
    boolean connector = power.nets.kind(component) == Kind.CONNECTOR;
    String text = PowerNets.text(component);
    Stream<Supply> byTable =
        PINOUTS.stream()
            .filter(
                pinout ->
                    component.pads().size() >= pinout.pads && pinout.name.matcher(text).find())
            .filter(
                pinout ->
                    PowerNets.pad(component, pinout.ground).filter(power::isGround).isPresent())
            .limit(1)
            .flatMap(pinout -> pinout.supplies.stream())
            .map(supply -> supply.split("=", -1))
            .flatMap(
                supply ->
                    PowerNets.pad(component, Integer.parseInt(supply[0]))
                        .map(net -> label(component, net, Double.parseDouble(supply[1])))
                        .stream());
    List<Supply> byName =
        component.pads().stream()
            .filter(pad -> !pad.net().isEmpty() && LABEL.matcher(label(pad)).matches())
            .filter(pad -> connector || LogicFamily.isModule(component))
            .map(pad -> label(component, pad.net(), label(pad).contains("3") ? 3.3 : 5))
            .toList();
    return (byName.isEmpty() ? byTable : byName.stream())
        .filter(supply -> !power.isGround(supply.net()) && power.nets.on(supply.net()).size() > 1);
  }

  private static String label(Pad pad) {
    return PinNames.plain(PowerNets.drawnName(pad)).replace("_", "");
  }

  private static Supply label(Component component, String net, double volts) {
    Message why = Message.of("board.level:inlets.pin", component.reference(), Figure.format(volts));
    return inlet(component, Form.LABELLED, net, Rail.of(Voltage.of(volts), why));
  }

  /** None is sure, since a USB socket also links the halves of a keyboard at 3.3 V. */
  private static Supply inlet(Component component, Form form, String net, @Nullable Rail gives) {
    return new Supply(component, form, net, List.of(), gives, false);
  }
}
