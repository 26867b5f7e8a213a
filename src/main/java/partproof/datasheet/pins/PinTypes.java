package partproof.datasheet.pins;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.datasheet.prose.Phrase;
import partproof.part.DataFile;
import partproof.part.Pin;

/** Tells what a pin is electrically, by the rules in {@code types.tsv}. */
final class PinTypes {
  /** All that it asks must hold; a blank asks nothing. */
  private record Rule(
      Pin.Type type,
      Phrase category,
      Phrase name,
      Phrase column,
      Phrase opening,
      Phrase description) {}

  private static final int MAX_DESCRIPTION = 600;
  private static final Words WORDS = Words.of(PinTypes.class);
  private static final List<Rule> RULES =
      DataFile.rows(PinTypes.class, "types.tsv").stream()
          .map(
              row ->
                  new Rule(
                      Pin.Type.valueOf(row.get(0)),
                      whole(row.get(1)),
                      whole(row.get(2)),
                      whole(row.get(3)),
                      whole(row.get(4)),
                      WORDS.compile(row.get(5))))
          .toList();
  private static final Phrase RAIL = WORDS.compile("(?:{name.ground}|{name.supply})(?:/.*)?");
  private static final Phrase TERMINAL = WORDS.compile("{terminal}|common");
  private static final Phrase FAMILIAR =
      WORDS.compile(
          "{name.supply_out}|{name.open}|{name.enable}|{name.passive}|{name.input}|{plain_name}"
              + "|{pin.din}|{pin.dout}|{pin.cin}|{pin.cout}|{pin.bin}|{pin.bout}|in|out|adj/gnd");
  private static final Phrase TYPE_WORD =
      WORDS.compile("{type.supply}|{type.both}|{type.input}|{type.output}|g|a|analog|od|po");
  private static final Phrase GROUND = WORDS.compile("{name.ground}|common");
  private static final Phrase OPEN = WORDS.compile("{name.open}");
  private static final Phrase PORT = WORDS.compile("{name.port}");
  private static final Phrase PAD = WORDS.compile("{pad}");
  private static final Phrase SHUTDOWN = WORDS.compile("{name.shutdown}");
  private static final Phrase LOW_MARK = WORDS.compile("{low_mark}");
  private static final Phrase ACTIVE_HIGH = WORDS.compile("{active_high}");
  private static final Phrase ACTIVE_LOW = WORDS.compile("{active_low}");
  private static final Phrase HIGH = WORDS.compile("{level_high}");
  private static final Phrase LOW = WORDS.compile("{level_low}");
  private static final Phrase ON = WORDS.compile("{turn_on}");
  private static final Phrase OFF = WORDS.compile("{turn_off}");
  private static final Pattern OPENING_END = Pattern.compile("\\.(?: |$)|[,;:。(]");
  private static final Pattern CLAUSE_END =
      Pattern.compile("\\.(?: |$)|[;。]|,(?= ?[hl]\\b)| and | or (?=low|high)");
  private static final Map<String, Phrase> OPEN_WORDS =
      Pin.WHEN_OPEN.stream()
          .collect(Collectors.toMap(each -> each, each -> WORDS.compile("{open." + each + "}")));
  private static final Phrase EITHER_PULL = WORDS.compile("{either_pull}");

  private PinTypes() {}

  static Pin.Type of(Entry pin, String category) {
    String name = tight(pin.name());
    String description = description(pin);
    String opening = OPENING_END.split(description, 2)[0].strip();
    String column =
        isPad(pin) ? "pad" : FoldedText.of(pin.type()).replaceAll(" ?(?:\\(\\d\\)|\\^.*)", "");
    Pin.Type type =
        RULES.stream()
            .filter(
                rule ->
                    rule.category().is(category)
                        && rule.name().is(name)
                        && rule.column().is(column)
                        && rule.opening().is(opening)
                        && rule.description().isIn(description))
            .map(Rule::type)
            .findFirst()
            .orElse(Pin.Type.UNKNOWN);
    return type == Pin.Type.ENABLE_HIGH ? sense(name, description) : type;
  }

  /** A bar over a name is often a drawn line that we cannot see, so a bare name settles nothing. */
  private static Pin.Type sense(String name, String description) {
    // What a shutdown pin does when active is the reverse of an enable.
    boolean reversed = SHUTDOWN.is(name);
    boolean activeLow = ACTIVE_LOW.isIn(description);
    if (activeLow || ACTIVE_HIGH.isIn(description)) {
      return activeLow && ACTIVE_HIGH.isIn(description)
          ? Pin.Type.INPUT
          : enable(activeLow == reversed);
    }
    Set<Pin.Type> said = EnumSet.noneOf(Pin.Type.class);
    for (String clause : CLAUSE_END.splitAsStream(description).toList()) {
      if (!addSense(clause, said)) {
        List.of(clause.split(",")).forEach(part -> addSense(part, said));
      }
    }
    if (said.isEmpty() && LOW_MARK.is(name)) {
      return enable(reversed);
    }
    return said.size() == 1 ? said.iterator().next() : Pin.Type.INPUT;
  }

  private static Pin.Type enable(boolean whileHigh) {
    return whileHigh ? Pin.Type.ENABLE_HIGH : Pin.Type.ENABLE_LOW;
  }

  private static boolean addSense(String clause, Set<Pin.Type> said) {

    boolean high = HIGH.isIn(clause);
    boolean off = OFF.isIn(clause);
    if (high == LOW.isIn(clause) || off == ON.isIn(clause)) {
      return false;
    }
    said.add(enable(high != off));
    return true;
  }

  /** What the description says of leaving an input open: the value of {@code pin_open.N}. */
  static Optional<String> whenOpen(Entry pin) {
    String description = description(pin);
    return Pin.WHEN_OPEN.stream()
        .filter(each -> Objects.requireNonNull(OPEN_WORDS.get(each)).isIn(description))
        .filter(each -> !each.matches("high|low") || !EITHER_PULL.isIn(description))
        .findFirst();
  }

  static boolean isPad(Entry pin) {
    return pin.id().equals(Pinout.PAD)
        || pin.type().equals(Pinout.PAD)
        || PAD.is(FoldedText.of(pin.name()))
        || PAD.pattern().matcher(description(pin)).lookingAt();
  }

  /** Whether folded text is what a column of types holds. */
  static boolean isType(String folded) {
    return TYPE_WORD.is(folded);
  }

  /** Whether it names a supply or a ground. */
  static boolean isRail(String name) {
    return RAIL.is(tight(name));
  }

  /** Names may differ in spelling, but not in whether the pin is a ground or is not connected. */
  static boolean mayBeOne(String name, String other) {
    return Stream.of(GROUND, OPEN).allMatch(kind -> kind.is(tight(name)) == kind.is(tight(other)));
  }

  /** An outline that transistors share lists the terminals of each kind. */
  static boolean suits(Pinout pinout, String category) {
    String foreign =
        switch (category) {
          case "mosfet" -> "collector";
          case "bjt" -> "drain";
          default -> "";
        };
    return foreign.isEmpty()
        || pinout.pins().stream().noneMatch(pin -> tight(pin.name()).equals(foreign));
  }

  static boolean isPort(String name) {
    return PORT.is(tight(name));
  }

  /** Whether it is a name that only pins have. */
  static boolean isAnchor(String name) {
    return isRail(name) || TERMINAL.is(FoldedText.of(name));
  }

  static boolean isFamiliar(String name) {
    return isAnchor(name) || FAMILIAR.is(tight(name));
  }

  private static String description(Entry pin) {
    String text = pin.description();
    return FoldedText.of(text.substring(0, Math.min(text.length(), MAX_DESCRIPTION)));
  }

  private static String tight(String name) {
    return FoldedText.of(name).replace(" ", "");
  }

  private static Phrase whole(String template) {
    return WORDS.compile(template.isEmpty() ? ".*" : template);
  }
}
