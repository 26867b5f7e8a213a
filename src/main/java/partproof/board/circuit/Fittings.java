package partproof.board.circuit;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Outline.Style;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Revisions;

/** Puts parts on their footprints. What many components share is worked out once. */
public final class Fittings {
  /** Their makers, and the libraries, number them as they please. */
  private static final Set<Category> UNSTANDARD =
      Set.of(
          Category.CONNECTOR, Category.SWITCH, Category.CRYSTAL, Category.LED, Category.INDUCTOR);

  private static final Pin TAB = new Pin("EP", "", Pin.Type.TAB, Pin.Role.OTHER);

  /** Up to this many pins, a wrong symbol may have every one of them wrong. */
  private static final int FEW_PINS = 8;

  private final Map<String, Optional<PackageName>> packages = new HashMap<>();
  private final IdentityHashMap<Part, Map<List<Object>, Chosen>> chosen = new IdentityHashMap<>();

  /** A part in the package that its footprint is for, if its number leaves that open. */
  private record Chosen(
      Part part, Map<String, Pin> pins, int count, Optional<PackageName> packaged, PinWords words) {
    static Chosen of(Part ordered, Footprint footprint) {
      Optional<PackageName> named = footprint.named();
      int pads = footprint.lands().size();
      Part part =
          ordered.packagedAs(
              own ->
                  named
                      .map(name -> name.mayBe(own) && !differInCount(name, own))
                      .orElse(
                          own.likelyPins() == pads
                              || (own.likelyPins() == pads - 1 && hasTab(own))));
      Map<String, Pin> pins = new LinkedHashMap<>();
      part.sheet().pinout().forEach(pin -> pins.put(pin.id(), pin));
      Optional<PackageName> packaged =
          PackageName.of(part.sheet())
              .filter(
                  name ->
                      part.parameter(Key.PACKAGE_NAME).orElseThrow().alternatives().stream()
                          .allMatch(
                              other ->
                                  PackageName.of(other.describe(""))
                                      .filter(name::mayBe)
                                      .isPresent()));
      PinWords words = new PinWords(part.category());
      if (pins.isEmpty()
          && words.isTransistor()
          && packaged.filter(Outline::isSmallWithThreeLeads).isPresent()) {
        words.legs().forEach(leg -> pins.put(leg.id(), leg));
      }
      int count =
          Math.max(
              packaged.map(PackageName::likelyPins).orElse(0),
              pins.values().stream().mapToInt(Pin::number).max().orElse(0));
      return new Chosen(part, pins, count, packaged, words);
    }

    boolean hasBalls() {
      return pins.containsKey("A1");
    }
  }

  public Fitted of(Component component, Identity identity) {
    Footprint footprint =
        new Footprint(
            component, packages.computeIfAbsent(component.footprint(), Footprint::packageIn));
    Part ordered = identity.part().chosen();
    Chosen own =
        chosen
            .computeIfAbsent(ordered, part -> new HashMap<>())
            .computeIfAbsent(
                List.of(component.footprint(), footprint.lands().size()),
                key -> Chosen.of(ordered, footprint));
    Seating placed = placed(own, footprint);
    boolean sure =
        isStandard(own, footprint)
            && (own.count <= FEW_PINS
                || placed.agreeing() >= placed.misnamed().size() + placed.crossed().size());
    Map<String, Pin> pins = new LinkedHashMap<>();
    (!placed.pins().isEmpty() && (sure || !placed.isContradicted())
            ? placed
            : byNames(own, footprint))
        .pins()
        .forEach((pad, pin) -> pins.put(pad.name(), pin));
    return new Fitted(
        component,
        new Identity(new Revisions(own.part, identity.part().others()), identity.by()),
        pins,
        new Fitted.Fit(footprint, own.packaged, placed, sure, own.words));
  }

  private static boolean isStandard(Chosen own, Footprint footprint) {
    return !UNSTANDARD.contains(own.part.category())
        && own.packaged.or(footprint::named).flatMap(Outline::of).isPresent();
  }

  /** Where the pins land, whatever the symbol calls them. */
  private static Seating placed(Chosen own, Footprint footprint) {
    List<Pad> pads = footprint.lands();
    Seating none = Seating.of(List.of(), pad -> Optional.empty(), own.words);
    // Libraries disagree on which end of a two-pad part is 1.
    if ((own.count <= 2 && !own.hasBalls()) || isForAnotherPackage(own, footprint)) {
      return none;
    }
    Seating numbered =
        Seating.of(
            isNumberedAlike(own, footprint) ? pads : List.of(),
            pad -> numbered(own, pad),
            own.words);
    boolean small =
        own.count == 3
            && own.packaged.or(footprint::named).filter(Outline::isSmallWithThreeLeads).isPresent();
    List<Pad> leads = small ? footprint.threeLeads().orElse(List.of()) : List.of();
    Seating standard =
        Seating.of(
            leads,
            pad -> Optional.ofNullable(own.pins.get(String.valueOf(leads.indexOf(pad) + 1))),
            own.words);
    if (leads.isEmpty() || standard.pins().equals(numbered.pins())) {
      return numbered;
    }
    // A few sheets number a SOT-23 their own way too, so the design has to show which holds.
    if (numbered.pins().isEmpty() || standard.agreeing() > numbered.agreeing()) {
      return standard;
    }
    return numbered.agreeing() > standard.agreeing() && !numbered.isContradicted()
        ? numbered
        : none;
  }

  private static boolean isForAnotherPackage(Chosen own, Footprint footprint) {
    return footprint
        .named()
        .flatMap(name -> own.packaged.filter(other -> Outline.differInStyle(name, other)))
        .isPresent();
  }

  /** Pads may be left out, and those past the last pin are an exposed pad or a shield. */
  private static boolean isNumberedAlike(Chosen own, Footprint footprint) {
    int highest = footprint.highestNumber();
    if (own.hasBalls()) {
      return highest == 0;
    }
    if (highest <= own.count) {
      return highest == own.count;
    }
    return own.packaged.or(footprint::named).map(Fittings::hasTab).orElse(own.count > FEW_PINS)
        && footprint.named().filter(name -> name.pins() > own.count + 1).isEmpty()
        && footprint.lands().stream()
                .filter(pad -> Footprint.number(pad.name()) > own.count)
                .map(Pad::net)
                .distinct()
                .count()
            == 1;
  }

  private static Optional<Pin> numbered(Chosen own, Pad pad) {
    int number = Footprint.number(pad.name());
    return number > own.count || Footprint.isTab(pad.name())
        ? Optional.of(
                own.pins.values().stream()
                    .filter(pin -> Footprint.isTab(pin.id()))
                    .findFirst()
                    .orElse(TAB))
            .filter(tab -> !own.pins.isEmpty())
        : Optional.ofNullable(
            own.pins.get(
                number > 0 ? String.valueOf(number) : pad.name().toUpperCase(Locale.ROOT)));
  }

  /** By the symbol's names. A diode's or a transistor's legs are known even without a pinout. */
  private static Seating byNames(Chosen own, Footprint footprint) {
    PinWords words = own.words;
    Map<String, Pin> byWord = new HashMap<>();
    words.legs().forEach(leg -> byWord.put(leg.name(), leg));
    own.pins.values().forEach(pin -> words.of(pin).forEach(word -> byWord.put(word, pin)));
    return Seating.of(
        footprint.lands(),
        pad ->
            words.of(Footprint.label(pad)).stream()
                .filter(byWord::containsKey)
                .findFirst()
                .map(byWord::get),
        words);
  }

  private static boolean differInCount(PackageName one, PackageName other) {
    return one.likelyPins() != 0
        && other.likelyPins() != 0
        && one.likelyPins() != other.likelyPins();
  }

  private static boolean hasTab(PackageName name) {
    return Outline.of(name)
        .map(Outline::style)
        .map(
            style -> style != Style.SMALL && (style != Style.ROWS || name.likelyPins() >= FEW_PINS))
        .orElse(true);
  }
}
