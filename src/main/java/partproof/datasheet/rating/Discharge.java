package partproof.datasheet.rating;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Figure;
import partproof.part.Key;

/** The ESD rating by the human body model. */
final class Discharge {
  private static final Phrase HUMAN = Ratings.WORDS.compile("{human_body}");
  private static final Phrase OTHER = Ratings.WORDS.compile("{other_discharge}");
  private static final Phrase HUMAN_BEFORE =
      Ratings.WORDS.compile("{human_body}(?:(?!{other_discharge}|\\d ?k?v\\b).)*$");
  private static final Phrase HUMAN_BEHIND =
      Ratings.WORDS.compile(
          "^[ (,]*(?:(?:esd|protection|per|for|using|in|the|min\\.?)[ (,]*)*{human_body}(?![ )]*:)");
  private static final Phrase OTHER_BEFORE = Ratings.WORDS.compile("{other_discharge}[ :)]*$");
  private static final Phrase OTHER_BEHIND =
      Ratings.WORDS.compile("^ ?\\(?{other_discharge}(?![ )]*[:>±\\d])");
  private static final Phrase BOILERPLATE = Ratings.WORDS.compile("{esd_boilerplate}");

  /** "2000-V" in a list of features, which is no quantity elsewhere. */
  private static final Phrase HYPHENATED =
      Ratings.WORDS.compile("(?<![\\d.])(\\d{1,5}(?:\\.\\d)?)-(k?)v (?:esd )?{human_body}");

  private Discharge() {}

  static void claimRows(Ratings ratings) {
    List<Statement> rows = ratings.of(Key.RATING_ESD);
    ratings.claim(
        Key.RATING_ESD,
        Ratings.best(rows, each -> rank(each, ratings)).stream().map(Discharge::unsigned).toList());
  }

  /** A bare "ESD" is the human body's, except on a protector, whose figures are the system's. */
  private static int rank(Statement statement, Ratings ratings) {
    String text = FoldedText.of(String.join(" ", statement.words())) + " " + statement.label();
    if (HUMAN.isIn(text) || HUMAN.isIn(statement.row().text())) {
      return 0;
    }
    return OTHER.isIn(statement.row().text()) || ratings.category().equals("protection")
        ? Ratings.NEVER
        : 1;
  }

  /** "-2000 to +2000" is one figure for both polarities. */
  private static Statement unsigned(Statement statement) {
    Figure least = statement.bounds().min();
    return statement.isRange() && least != null && least.constant() < 0
        ? statement.with(Bound.MAX.holding(statement.bounds().max()))
        : statement;
  }

  static void claimRest(Ratings ratings, List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      if (ratings.claims().has(Key.RATING_ESD)) {
        return;
      }
      if (sentence.says(HUMAN) && !sentence.says(BOILERPLATE)) {
        read(sentence, ratings);
      }
    }
  }

  private static void read(Sentence sentence, Ratings ratings) {
    Optional<Mention> hyphenated =
        sentence
            .find(HYPHENATED)
            .flatMap(
                at ->
                    Notation.parse(at.group(1) + at.group(2) + "v")
                        .map(volts -> new Mention(volts, at.start(), at.end())));
    List<Mention> volts =
        sentence.mentions("voltage").stream()
            .filter(mention -> mention.quantity().shape() != Quantity.Shape.RANGE)
            .toList();
    hyphenated
        .or(() -> volts.stream().filter(mention -> isHuman(sentence, mention)).findFirst())
        .ifPresent(mention -> sentence.claim(ratings.claims(), Key.RATING_ESD, mention, Bound.MAX));
  }

  /** The model is named either before each figure or behind each. */
  private static boolean isHuman(Sentence sentence, Mention volts) {
    String before = sentence.before(volts, 90);
    String behind = sentence.behind(volts, 50);
    return HUMAN_BEHIND.isIn(behind)
        ? !OTHER_BEFORE.isIn(before)
        : HUMAN_BEFORE.isIn(before) && !OTHER_BEHIND.isIn(behind);
  }
}
