package partproof.datasheet.rating;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.Pinout;
import partproof.datasheet.prose.Sentence;
import partproof.part.Key;

/** Weighs the rows that may be a part's ratings against each other, and claims the best. */
public final class Ratings {
  static final Words WORDS = Words.of(Ratings.class);

  /** The rank of a row that is never chosen. */
  static final int NEVER = Integer.MAX_VALUE;

  private final Statements statements;
  private final Claims claims;
  private int lastClaimed = -1;

  public Ratings(Statements statements, Claims claims) {
    this.statements = statements;
    this.claims = claims;
  }

  /** Claims what the tables give, and marks those rows as understood. */
  public void claimRows() {
    new Supplies(this).claim();
    new Temperatures(this).claimRows();
    Discharge.claimRows(this);
    Thresholds.claim(this);
  }

  /** Claims what only prose gives, and each pin's rating. */
  public void claimRest(List<Sentence> sentences, List<Pinout> pinouts) {
    new Temperatures(this).claimRest(sentences);
    Discharge.claimRest(this, sentences);
    Thresholds.claimRest(this, sentences);
    new PinRatings(this).claim(pinouts);
  }

  Claims claims() {
    return claims;
  }

  List<Statement> all() {
    return statements.all();
  }

  List<Statement> of(Key key) {
    return all().stream().filter(statement -> statement.is(key)).toList();
  }

  String category() {
    return claims.value(Key.CATEGORY);
  }

  /**
   * Whether the sheet is an LED's, or its driver's. Those have one supply and one kind of input, so
   * rows that differ contradict each other, and all are kept.
   */
  boolean isLight() {
    return category().matches("pixel|led")
        || (!isKnownComponent()
            && Stream.of(Key.TIMING_T0H, Key.TIMING_RESET).anyMatch(claims::has));
  }

  boolean isKnownComponent() {
    return !SheetCategory.mayBeLighting(claims);
  }

  boolean isConverter() {
    return category().matches("regulator|converter|charger");
  }

  boolean isDiscrete() {
    return category().matches("mosfet|bjt|diode|protection");
  }

  /** Whether figures that follow this supply, or none, may be stored as following VDD. */
  boolean isMainSupply(String name) {
    return name.matches(isConverter() ? "|vin" : "|vdd|vcc");
  }

  int tableOf(Statement statement) {
    return statements.tableOf(statement);
  }

  /** Those of the lowest rank, in the sheet's order. */
  static List<Statement> best(List<Statement> among, ToIntFunction<Statement> rank) {
    int best = among.stream().mapToInt(rank).min().orElse(NEVER);
    return among.stream().filter(each -> best != NEVER && rank.applyAsInt(each) == best).toList();
  }

  void claim(Key key, List<Statement> chosen) {
    for (Statement statement : chosen) {
      if (tableOf(statement) != lastClaimed) {
        claims.startTable();
        lastClaimed = tableOf(statement);
      }
      claims.fromTable(key, statement.reading(), statement.variant());
      statement.row().markUnderstood();
    }
  }
}
