package partproof.board.circuit;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.Pin;
import partproof.part.PinSynonyms;

/** Brings a symbol's and a sheet's names for pins to the same words. */
public final class PinWords {
  public static final String GROUND = "GND";
  public static final String OPEN = "NC";

  private static final Pattern GROUNDS = Pattern.compile("[ADPSE]?(?:GND|VSS)[A-Z]{0,3}\\d*");
  private static final Pattern OPENS = Pattern.compile("NC\\d*|DNC|NIC|DNU");
  private static final Pattern SEPARATOR = Pattern.compile("[/(),;]");

  /** The legs of a transistor or a diode, as one letter each, with the number of their half. */
  private static final Pattern LEG =
      Pattern.compile(
          "(?:COMMON)?(?:[BECGSDAK]|BASE|EMIT\\w*|COLL\\w*|GATE|SOURCE|DRAIN|ANODE|CATHODE)\\d?");

  private static final Map<String, String> CHINESE_LEGS =
      Map.of(
          "基极", "B", "发射极", "E", "集电极", "C", "栅极", "G", "源极", "S", "漏极", "D", "阳极", "A", "阴极", "K");

  private static final Set<Category> DIODES =
      Set.of(Category.DIODE, Category.LED, Category.PROTECTION);
  private static final Set<Category> TRANSISTORS = Set.of(Category.BJT, Category.MOSFET);

  private final Category category;
  private final Map<String, Set<String>> known = new HashMap<>();

  PinWords(Category category) {
    this.category = category;
  }

  public boolean isDiode() {
    return DIODES.contains(category);
  }

  public boolean isTransistor() {
    return TRANSISTORS.contains(category);
  }

  /** A diode's, or a transistor's in the order that nearly every SOT-23 has them. */
  public List<Pin> legs() {
    String legs = isDiode() ? "AK" : category == Category.BJT ? "BEC" : isTransistor() ? "GSD" : "";
    return IntStream.range(0, legs.length())
        .mapToObj(
            i ->
                new Pin(
                    String.valueOf(i + 1),
                    legs.substring(i, i + 1),
                    Pin.Type.PASSIVE,
                    Pin.Role.OTHER))
        .toList();
  }

  /** One for each function in a name such as ADJ/GND; none for a bare number. */
  public Set<String> of(String name) {
    return known.computeIfAbsent(name, this::split);
  }

  public Set<String> of(Pin pin) {
    Set<String> words = new LinkedHashSet<>(of(pin.name()));
    if (pin.type() == Pin.Type.GROUND) {
      words.add(GROUND);
    }
    return words;
  }

  private Set<String> split(String name) {
    Set<String> words = new LinkedHashSet<>();
    Stream.concat(Stream.of(name), SEPARATOR.splitAsStream(name))
        .map(part -> word(part.toUpperCase(Locale.ROOT).replaceFirst("@\\d+$", "")))
        .filter(word -> !word.matches("\\d*"))
        .forEach(words::add);
    return words;
  }

  private String word(String name) {
    String word = PinSynonyms.of(category).usual(CHINESE_LEGS.getOrDefault(name, name));
    if (isDiode() && word.matches("[+-]")) {
      return word.equals("+") ? "A" : "K";
    }
    if ((isDiode() || isTransistor()) && LEG.matcher(word).matches()) {
      String leg = word.replaceFirst("^COMMON", "");
      return (isDiode() && leg.startsWith("C") ? "K" : leg.substring(0, 1))
          + leg.replaceAll("\\D", "");
    }
    return GROUNDS.matcher(word).matches() ? GROUND : OPENS.matcher(word).matches() ? OPEN : word;
  }
}
