package partproof.moisture;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.MoistureLevels;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Missing;
import partproof.text.Message;

/** The limits of one reel: its sheet's own, its level's and its bag's. */
public final class MoistureRules {
  public static final Message SHEET = Message.of("moisture:moisture_rules.sheet");
  public static final Message QUALIFICATION = Message.verbatim("J-STD-020");
  static final Message STANDARD = Message.verbatim("J-STD-033");
  private static final double QUALIFIED_PASSES = 3;
  private static final List<String> LEVELS = List.of("1", "2", "2a", "3", "4", "5", "5a", "6");
  private static final double YEAR_H = 365 * 24;

  private final Reel reel;
  private final Doubts doubts;
  private final String level;
  private final Optional<Reading> statedLevel;
  private final @Nullable Evidence levelEvidence;

  MoistureRules(Reel reel, Doubts doubts) {
    this.reel = reel;
    this.doubts = doubts;
    Comparator<Reading> mildestLast = Comparator.comparing(r -> -LEVELS.indexOf(r.describe("")));
    statedLevel =
        choose(Key.MSL_LEVEL, reading -> LEVELS.contains(reading.describe("")), mildestLast);
    String own = statedLevel.map(reading -> reading.describe("")).orElse("");
    boolean byLabel = LEVELS.indexOf(reel.label().level()) > LEVELS.indexOf(own);
    level = byLabel ? reel.label().level() : own;
    levelEvidence = byLabel ? null : statedLevel.map(Reading::mainEvidence).orElse(null);
  }

  /** Empty if nobody states one. */
  public String level() {
    return level;
  }

  public boolean isLevel(String from, String to) {
    int rank = LEVELS.indexOf(level);
    return rank >= LEVELS.indexOf(from) && rank <= LEVELS.indexOf(to);
  }

  /** Levels 4 to 6, and a part with no level whose floor life is as short as theirs. */
  public boolean isHighlySensitive() {
    return isLevel("4", "6") || (level.isEmpty() && livesAtMost("4"));
  }

  /** Levels 5a and 6, and likewise. */
  boolean isMostSensitive() {
    return isLevel("5a", "6") || (level.isEmpty() && livesAtMost("5a"));
  }

  private boolean livesAtMost(String like) {
    double hours = MoistureLevels.floorLifeHours(like).orElseThrow();
    return floorLife().filter(life -> life.value() <= hours).isPresent();
  }

  /** The sheet's, or else the number that parts are qualified with. */
  public Limit passes() {
    return most(Key.REFLOW_PASSES).orElse(new Limit(QUALIFIED_PASSES, QUALIFICATION, null));
  }

  public Limit ofLevel(double value) {
    return new Limit(
        value,
        levelEvidence == null
            ? Message.of("moisture:moisture_rules.level_bag", level)
            : Message.of("moisture:moisture_rules.level", level),
        levelEvidence);
  }

  /** The sheet's, unless the bag's time or level is stricter. */
  public Optional<Limit> floorLife() {
    Optional<Reading> own =
        choose(
            Key.MSL_FLOOR_LIFE,
            reading -> !reading.bounds().figures().isEmpty(),
            Comparator.comparingDouble(
                reading -> FloorLife.of(List.of(reading), List.of()).orElseThrow().hours()));
    Optional<Limit> sheet =
        FloorLife.of(own.stream().toList(), statedLevel.stream().toList())
            .map(
                life ->
                    new Limit(
                        life.hours(),
                        life.level().isEmpty()
                            ? SHEET
                            : Message.of("moisture:moisture_rules.level", life.level()),
                        life.evidence()));
    Optional<Limit> label =
        Optional.ofNullable(reel.label().floorLife())
            .map(hours -> new Limit(hours, Message.of("moisture:moisture_rules.bag_label"), null));
    return Limit.stricter(sheet, Limit.stricter(label, levelFloorLife()));
  }

  public Optional<Limit> levelFloorLife() {
    return MoistureLevels.floorLifeHours(level).stream().mapToObj(this::ofLevel).findFirst();
  }

  /** In hours. J-STD-033's 12 months are a minimum, so a sheet that gives a time decides. */
  public Optional<Limit> shelfLife() {
    return most(Key.MSL_SHELF_LIFE)
        .map(days -> new Limit(days.value() * 24, days.source(), days.evidence()))
        .or(
            () ->
                isLevel("2", "6")
                    ? Optional.of(new Limit(YEAR_H, STANDARD, null))
                    : Optional.empty());
  }

  /** The humidity up to which a cabinet is dry. */
  public double dryUpTo() {
    return Math.min(10, most(Key.STORAGE_OPEN_HUMIDITY).map(Limit::value).orElse(10.0));
  }

  /** Whether floor life holds in this room. */
  public boolean isMild(@Nullable Double celsius, @Nullable Double humidity) {
    return (celsius == null || celsius <= 30) && (humidity == null || humidity <= roomHumidity());
  }

  public int roomHumidity() {
    return level.equals("1") ? 85 : 60;
  }

  /** A maximum of the sheet. */
  public Optional<Limit> most(Key key) {
    return figure(key, Bounds::max);
  }

  /** A figure of the sheet that is stricter the lower it is. */
  public Optional<Limit> figure(Key key, Function<Bounds, @Nullable Figure> bound) {
    ToDoubleFunction<Reading> value =
        reading -> Objects.requireNonNull(bound.apply(reading.bounds())).constant();
    return choose(
            key,
            reading -> bound.apply(reading.bounds()) != null,
            Comparator.comparingDouble(value))
        .map(reading -> new Limit(value.applyAsDouble(reading), SHEET, reading.mainEvidence()));
  }

  public Optional<Parameter> parameter(Key key) {
    Part part = reel.part();
    return part == null ? Optional.empty() : part.parameter(key);
  }

  private Optional<Reading> choose(
      Key key, Predicate<Reading> usable, Comparator<Reading> strictestFirst) {
    Optional<Parameter> parameter = parameter(key);
    List<Reading> readings =
        parameter.stream()
            .flatMap(stated -> stated.readings().stream())
            .filter(usable)
            .sorted(strictestFirst)
            .toList();
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    Reading strictest = readings.get(0);
    Reading mildest = readings.get(readings.size() - 1);
    if (strictestFirst.compare(strictest, mildest) == 0 && !strictest.implausible()) {
      return Optional.of(strictest);
    }
    Message sentence =
        Message.of(
            "moisture:moisture_rules.sheet_gives_settle_part",
            key.label(),
            parameter.orElseThrow().describeAll());
    if (!doubts.grant(new Doubt(sentence, Missing.Kind.READING, key.id()))) {
      return Optional.of(strictest);
    }
    return mildest.implausible() ? Optional.empty() : Optional.of(mildest);
  }
}
