package partproof.sourcing.compare;

import java.util.List;
import java.util.Set;
import partproof.part.Pin;
import partproof.part.PinSynonyms;
import partproof.report.Verdict;

/** Whether a pin of one part does what the pin in its place does on another. */
final class PinMatch {
  private static final Set<Pin.Type> RAILS =
      Set.of(Pin.Type.POWER, Pin.Type.POWER_OUT, Pin.Type.GROUND);
  private static final Set<Pin.Type> ENABLES = Set.of(Pin.Type.ENABLE_HIGH, Pin.Type.ENABLE_LOW);
  private static final Set<Pin.Type> OUTPUTS = Set.of(Pin.Type.OUTPUT, Pin.Type.OPEN_DRAIN);

  private final List<Pin> originals;
  private final boolean sameLogic;
  private final boolean onePart;
  private final PinSynonyms synonyms;

  /** How two pins relate. */
  enum Result {
    SAME(Verdict.PASS),
    /** One has a pin for a noise capacitor where the other has nothing. */
    BYPASS(Verdict.WARN),
    SENSE_NOT_KNOWN(Verdict.UNKNOWN),
    NOT_KNOWN(Verdict.UNKNOWN),
    OTHER_SENSE(Verdict.FAIL),
    OTHER_DRIVE(Verdict.FAIL),
    DIFFERENT(Verdict.FAIL);

    final Verdict verdict;

    Result(Verdict verdict) {
      this.verdict = verdict;
    }
  }

  PinMatch(Pair pair) {
    originals = pair.original().sheet().pinout();
    sameLogic = FunctionRule.isSameLogic(pair);
    onePart = pair.isOnePart();
    synonyms = PinSynonyms.of(pair.category());
  }

  Result of(Pin was, Pin now) {
    if (onePart && was.equals(now)) {
      return Result.SAME;
    }
    if (isOpen(was) || isOpen(now)) {
      return isOpen(was) && isOpen(now)
          ? Result.SAME
          : name(isOpen(was) ? now : was).equals("BYP") ? Result.BYPASS : Result.DIFFERENT;
    }
    boolean sameType = was.type() == now.type();
    boolean sameName = !name(was).isEmpty() && name(was).equals(name(now));
    if (both(ENABLES, was, now) && !sameType) {
      return Result.OTHER_SENSE;
    }
    if (sameName && both(OUTPUTS, was, now) && !sameType) {
      return Result.OTHER_DRIVE;
    }
    if (sameName) {
      boolean enables =
          name(was).equals("EN") || ENABLES.contains(was.type()) || ENABLES.contains(now.type());
      return enables && !both(ENABLES, was, now) && !sameLogic
          ? Result.SENSE_NOT_KNOWN
          : Result.SAME;
    }
    // Makers letter and number the gates of one logic function differently: 1A or A1, A0 or A1.
    if (sameLogic && (letters(was).equals(letters(now)) || (sameType && isTyped(was)))) {
      return Result.SAME;
    }
    if (originals.stream().anyMatch(pin -> !name(pin).isEmpty() && name(pin).equals(name(now)))) {
      return Result.DIFFERENT;
    }
    if (sameType
        && (RAILS.contains(was.type()) || ENABLES.contains(was.type()))
        && isOnlyOfItsType(was)) {
      return Result.SAME;
    }
    boolean known = synonyms.lists(was.name()) && synonyms.lists(now.name());
    boolean railOnSignal =
        !sameType
            && isTyped(was)
            && isTyped(now)
            && (RAILS.contains(was.type()) || RAILS.contains(now.type()));
    return known || railOnSignal ? Result.DIFFERENT : Result.NOT_KNOWN;
  }

  private boolean isOnlyOfItsType(Pin pin) {
    return originals.stream()
        .allMatch(other -> other.type() != pin.type() || name(other).equals(name(pin)));
  }

  private boolean isOpen(Pin pin) {
    return pin.type() == Pin.Type.UNCONNECTED || name(pin).equals("NC");
  }

  private static boolean isTyped(Pin pin) {
    return pin.type() != Pin.Type.UNKNOWN && pin.type() != Pin.Type.TAB;
  }

  private static boolean both(Set<Pin.Type> types, Pin one, Pin other) {
    return types.contains(one.type()) && types.contains(other.type());
  }

  private String letters(Pin pin) {
    return name(pin).replaceAll("\\d", "");
  }

  private String name(Pin pin) {
    return synonyms.usual(pin.name());
  }
}
