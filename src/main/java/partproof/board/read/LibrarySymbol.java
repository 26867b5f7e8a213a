package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.model.Point;

/** A symbol as a schematic keeps its copy of it: the pins of each unit and body style. */
final class LibrarySymbol {
  private static final Pattern UNIT_AND_STYLE = Pattern.compile("_(\\d{1,4})_(\\d{1,4})$");
  private static final Pattern RANGE = Pattern.compile("(\\D*)(\\d{1,3})-\\1(\\d{1,3})");

  /**
   * @param numbers several where one pin stands for a stack, such as {@code [1,4-6]}
   * @param at the end that a wire meets, with y downwards as on a sheet
   */
  record Pin(List<String> numbers, String name, String type, boolean hidden, Point at) {
    /** KiCad joins such a pin to nothing, even if a wire touches it. */
    boolean isNeverConnected() {
      return type.equals("no_connect");
    }
  }

  /** Unit 0 and style 0 hold what is common to all. */
  private record Body(int unit, int style) {}

  private final Sexpr symbol;
  private final Map<Body, List<Pin>> pins = new HashMap<>();
  private final List<Pin> all = new ArrayList<>();
  private boolean severalUnits;

  LibrarySymbol(Sexpr symbol) {
    this.symbol = symbol;
    add(new Body(0, 0), symbol);
    for (Sexpr body : symbol.all("symbol")) {
      Matcher name = UNIT_AND_STYLE.matcher(body.word(0));
      add(
          name.find()
              ? new Body(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)))
              : new Body(0, 0),
          body);
    }
  }

  private void add(Body body, Sexpr drawn) {
    severalUnits |= body.unit() > 1;
    int numbers = 0;
    for (Sexpr item : drawn.all("pin")) {
      Point at = item.get("at").point();
      Pin pin =
          new Pin(
              numbers(KicadNames.plain(item.text("number"))),
              KicadNames.plain(item.text("name")),
              item.word(0),
              item.words().contains("hide") || item.text("hide").equals("yes"),
              new Point(at.x(), -at.y()));
      numbers += pin.numbers().size();
      item.place().requireFew(numbers);
      pins.computeIfAbsent(body, unused -> new ArrayList<>()).add(pin);
      all.add(pin);
    }
  }

  private static List<String> numbers(String written) {
    if (!written.matches("\\[.{1,200}]")) {
      return List.of(written);
    }
    List<String> numbers = new ArrayList<>();
    for (String item : written.substring(1, written.length() - 1).split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (range.matches()) {
        for (int i = Integer.parseInt(range.group(2)); i <= Integer.parseInt(range.group(3)); i++) {
          numbers.add(range.group(1) + i);
        }
      } else {
        numbers.add(item.strip());
      }
    }
    return numbers.isEmpty() ? List.of(written) : numbers;
  }

  List<Pin> pins(int unit, int style) {
    return Stream.of(new Body(0, 0), new Body(0, style), new Body(unit, 0), new Body(unit, style))
        .distinct()
        .flatMap(body -> pins.getOrDefault(body, List.of()).stream())
        .toList();
  }

  List<Pin> allPins() {
    return all;
  }

  boolean hasSeveralUnits() {
    return severalUnits;
  }

  boolean isPower() {
    return symbol.has("power");
  }

  boolean isLocalPower() {
    return symbol.text("power").equals("local");
  }

  /** The numbers of pins that are joined inside the part. */
  List<List<String>> jumpers() {
    return symbol.get("jumper_pin_groups").lists().stream()
        .map(group -> Stream.concat(Stream.of(group.head()), group.words().stream()).toList())
        .toList();
  }
}
