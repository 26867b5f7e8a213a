package partproof.datasheet.rating;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Section;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;

/** The operating range, ambient before junction, and the storage range. */
final class Temperatures {
  private static final Key RECOMMENDED = new Key("electrical.operating_temp");
  private static final Phrase JUNCTION = Ratings.WORDS.compile("{junction}");
  private static final Phrase AMBIENT = Ratings.WORDS.compile("{ambient}");
  private static final Phrase STORAGE = Ratings.WORDS.compile("storage|[储存贮]{2}");
  private static final Phrase ADVISED = Ratings.WORDS.compile("{recommended}");
  private static final Phrase OPERATING = Ratings.WORDS.compile("operat|工作|操作");
  private static final Phrase UNDER_BIAS = Ratings.WORDS.compile("underbias|powerapplied");
  private static final Phrase OPERATING_BEFORE = Ratings.WORDS.compile("{operating_before}");
  private static final Phrase OPERATING_BEHIND = Ratings.WORDS.compile("{operating_behind}");
  private static final Phrase STORAGE_BEFORE = Ratings.WORDS.compile("{storage_before}");
  private static final Phrase RANGE =
      Ratings.WORDS.compile(
          "(- ?\\d\\d|(?<![\\d.])0) ?(?:° ?c)? ?(?:(?:up )?to|[~至到-]|\\.\\.\\.?|[<≤] ?ta ?[<≤]) ?\\+? ?(\\d{2,3}) ?° ?c");
  private static final int REACH = 70;

  /** In °C. A narrower range in prose is a test's, or the climate of a store. */
  private static final Bounds LEAST_OPERATING = Bounds.between(0, 55);

  private static final Bounds LEAST_STORAGE = Bounds.between(-20, 70);
  private static final double HIGHEST_START = 25;

  private final Ratings ratings;

  Temperatures(Ratings ratings) {
    this.ratings = ratings;
  }

  void claimRows() {
    boolean light = ratings.isLight();
    ratings.claim(
        Key.RATING_STORAGE_TEMP,
        Ratings.best(
            ratings.of(Key.RATING_STORAGE_TEMP).stream().map(this::signed).toList(),
            each ->
                each.isRating()
                    ? (!light && each.says(ADVISED) ? 2 : 0)
                    : !light && spans(each.bounds(), LEAST_STORAGE) ? 1 : Ratings.NEVER));
    ratings.claim(
        RECOMMENDED,
        ratings.of(RECOMMENDED).stream()
            .filter(each -> !isJunction(each) && !each.bounds().limits().isEmpty())
            .toList());
    ratings.claim(
        Key.RATING_OPERATING_TEMP,
        light
            ? ratings.of(Key.RATING_OPERATING_TEMP).stream()
                .filter(each -> !isJunction(each) || each.says(STORAGE))
                .toList()
            : limits(Ratings.best(operating(), Temperatures::ambientRank)));
  }

  /** Prose that gives the ambient range outranks a table that gives only the junction's. */
  void claimRest(List<Sentence> sentences) {
    if (!ratings.claims().has(Key.RATING_STORAGE_TEMP)) {
      claimFirst(sentences, Key.RATING_STORAGE_TEMP);
    }
    if (ratings.isLight()) {
      return;
    }
    List<Statement> junction = Ratings.best(operating(), this::junctionRank);
    if (!ratings.claims().has(Key.RATING_OPERATING_TEMP)
        && !(ratings.isDiscrete() && !junction.isEmpty())) {
      claimFirst(sentences, Key.RATING_OPERATING_TEMP);
    }
    if (!ratings.claims().has(Key.RATING_OPERATING_TEMP)) {
      ratings.claim(
          Key.RATING_OPERATING_TEMP,
          limits(junction).stream()
              .map(each -> isJunction(each) ? each.under("TJ") : each)
              .toList());
    }
  }

  private List<Statement> operating() {
    return Stream.of(Key.RATING_OPERATING_TEMP, RECOMMENDED)
        .flatMap(key -> ratings.of(key).stream())
        .map(this::signed)
        .toList();
  }

  /** Some fonts lose the minus of "-65 to 150", so a range that starts so high has no start. */
  private Statement signed(Statement statement) {
    Figure least = statement.bounds().min();
    return ratings.isKnownComponent()
            && statement.isRange()
            && least != null
            && least.constant() >= HIGHEST_START
        ? statement.with(Bound.MAX.holding(statement.bounds().max()))
        : statement;
  }

  private static List<Statement> limits(List<Statement> chosen) {
    return chosen.stream().map(each -> each.with(each.bounds().limits())).toList();
  }

  private static boolean isJunction(Statement statement) {
    return statement.says(JUNCTION) && !statement.says(AMBIENT);
  }

  /** The range in which it works comes before the one that it survives. */
  private static int ambientRank(Statement statement) {
    if (isJunction(statement) || statement.says(UNDER_BIAS) || !statement.isRange()) {
      return Ratings.NEVER;
    }
    return statement.section().kind() == Section.Kind.ADVICE ? 0 : statement.isRating() ? 1 : 2;
  }

  private int junctionRank(Statement statement) {
    if (statement.isRange()) {
      return !isJunction(statement) ? 0 : statement.isRating() ? 2 : 1;
    }
    // An IC's lone junction limit is where it is harmed, far above where it works.
    boolean isLimit = ratings.isDiscrete() || statement.says(OPERATING);
    return statement.bounds().max() != null && isLimit ? 3 : Ratings.NEVER;
  }

  private void claimFirst(List<Sentence> sentences, Key key) {
    for (Sentence sentence : sentences) {
      Optional<Mention> range =
          sentence.findAll(RANGE).stream()
              .flatMap(at -> mention(at).stream())
              .filter(mention -> states(sentence, mention, key))
              .findFirst();
      if (range.isPresent()) {
        sentence.claim(ratings.claims(), key, range.get(), Bound.MAX);
        return;
      }
    }
  }

  private static Optional<Mention> mention(MatchResult range) {
    return Notation.parse(range.group(1) + "~" + range.group(2) + "°c")
        .map(degrees -> new Mention(degrees, range.start(), range.end()));
  }

  private static boolean states(Sentence sentence, Mention mention, Key key) {
    Bounds range = mention.quantity().bounds();
    String before = sentence.before(mention, REACH);
    if (key.equals(Key.RATING_STORAGE_TEMP)) {
      return spans(range, LEAST_STORAGE) && STORAGE_BEFORE.isIn(before);
    }
    return spans(range, LEAST_OPERATING)
        && (OPERATING_BEFORE.isIn(before)
            || OPERATING_BEHIND.isIn(sentence.behind(mention, REACH))
            || (before.isBlank() && sentence.follows(OPERATING_BEFORE, REACH)));
  }

  private static boolean spans(Bounds range, Bounds least) {
    Figure low = range.min();
    return low != null && range.max() != null && range.covers(least);
  }
}
