package partproof.datasheet.rating;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.prose.Phrase;

/**
 * The pins that a row of the ratings speaks of, by their names.
 *
 * @param excepted those that it leaves out in so many words
 * @param toGround false where it rates a pin against another, as "BST to SW" does
 */
record RatedPins(Set<String> named, Set<String> excepted, boolean toGround) {
  private static final String NAME =
      "[A-Za-z\\d][A-Za-z\\d_]*(?:\\.\\d)?(?:\\([A-Z]\\))?(?:[+−-](?![\\w(]))?";
  private static final Pattern TOKEN = Pattern.compile(NAME);
  private static final Pattern RANGE =
      Pattern.compile(
          "\\b([A-Z]{1,5}(?:\\d\\.)?)(\\d{1,2}) ?(?:[-–~～]|to|through) ?\\1(\\d{1,2})\\b");
  private static final Pattern PORT =
      Pattern.compile("\\b([A-Z])[ -][Pp]ort|[Pp]ort ([A-Z])\\b|\\b([A-Z]{1,3})[nx]\\b");
  private static final Pattern EXCEPT =
      Pattern.compile("(?i:except|other than|excluding)([^|]*)|除([^|]*?)外");
  private static final Pattern AGAINST =
      Pattern.compile(
          "(?:\\b(?i:to)\\b|[到对至]|(?<=[A-Z\\d]) ?[-–−] ?(?=[A-Z])) ?(?:the )?(" + NAME + ")");
  private static final Phrase DIFFERENTIAL = Ratings.WORDS.compile("differen|between|差分|压差");
  private static final Phrase NO_PIN = Ratings.WORDS.compile("{ground}|dc|esd|i|o|v|io|vi|vo|nc");

  /**
   * @param pins the names of a package's pins, as {@link #plain} gives them
   */
  static RatedPins of(String words, Set<String> pins) {
    Set<String> excepted = new HashSet<>();
    EXCEPT.matcher(words).results().forEach(at -> excepted.addAll(namedIn(at.group(), pins)));
    String rest = EXCEPT.matcher(words).replaceAll(" ");
    Set<String> named = namedIn(rest, pins);
    boolean toGround = !DIFFERENTIAL.isIn(FoldedText.of(rest));
    for (MatchResult at : AGAINST.matcher(RANGE.matcher(rest).replaceAll(" ")).results().toList()) {
      Set<String> references = namedIn(at.group(1), pins);
      named.removeAll(references);
      toGround &= references.isEmpty();
    }
    return new RatedPins(named, excepted, toGround);
  }

  /** A name without its bar, brackets or underscores, in capitals. */
  static String plain(String name) {
    return name.replace('−', '-').replaceAll("[^A-Za-z\\d.+-]", "").toUpperCase(Locale.ROOT);
  }

  static boolean isPin(String plainName) {
    return !NO_PIN.is(plainName.toLowerCase(Locale.ROOT));
  }

  private static Set<String> namedIn(String words, Set<String> pins) {
    Set<String> found = new HashSet<>();
    for (Matcher range = RANGE.matcher(words); range.find(); ) {
      int from = Integer.parseInt(range.group(2));
      int to = Integer.parseInt(range.group(3));
      for (int n = Math.min(from, to); n <= Math.max(from, to); n++) {
        found.add(range.group(1) + n);
      }
    }
    for (Matcher port = PORT.matcher(words); port.find(); ) {
      String letters = port.group(port.group(1) != null ? 1 : port.group(2) != null ? 2 : 3);
      pins.stream().filter(pin -> pin.matches(letters + "\\d*")).forEach(found::add);
    }
    List<String> tokens = TOKEN.matcher(words).results().map(MatchResult::group).toList();
    for (String token : tokens) {
      String name = plain(token);
      // "in" and "Output" are words; "Vin" and "RSTb" are names.
      if (isPin(name)
          && name.length() > 1
          && token.matches("V[a-z]{2,3}|.*[A-Z].*[A-Z\\d+-].*|\\d+[A-Z]")) {
        found.add(pins.contains(name) || !name.startsWith("V") ? name : name.substring(1));
      }
    }
    return found.stream()
        .filter(pins::contains)
        .filter(RatedPins::isPin)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
