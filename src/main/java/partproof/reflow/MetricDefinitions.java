package partproof.reflow;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Message;

/** What one sheet means by each metric. Sheets mix the revisions of J-STD-020, which differ. */
record MetricDefinitions(Part part, Alloy alloy) {
  private static final Pattern MEASURED_PEAK = Pattern.compile("(?i)actual|measured|实际|實際");
  private static final Pattern RATED_PEAK =
      Pattern.compile("(?i)classification|分类|(?<![a-z])T ?c\\b");
  private static final Pattern SOAK_END = Pattern.compile("(?i)T ?s ?[(_]?max");
  private static final Pattern LIQUIDUS = Pattern.compile("(?i)(?<![a-z])T ?_?L(?![a-z])|liquidus");

  /**
   * One way to measure a metric.
   *
   * @param name completes "The … is"
   */
  record Way(Message name, Function<Curve, Measure> measure) {}

  Optional<Parameter> limit(Metric metric) {
    return part.parameter(metric.key(alloy))
        .or(
            () ->
                metric.holdsForAnyAlloy
                    ? part.parameter(metric.key(Alloy.LEAD_FREE))
                    : Optional.empty());
  }

  /** Several where the sheet's words leave it open; a verdict then needs them to agree. */
  List<Way> ways(Metric metric, String words) {
    double liquidus = liquidus();
    double from = soakFrom();
    double to = soakTo();
    return switch (metric) {
      case PEAK -> List.of(new Way(Message.of("reflow:definitions.peak"), Curve::peak));
      case TIME_AT_PEAK -> nearPeak(words);
      case TIME_ABOVE_LIQUIDUS -> List.of(above(liquidus));
      case SOAK_TIME ->
          List.of(
              new Way(
                  Message.of("reflow:definitions.soak_from", Figure.format(from), degrees(to)),
                  curve -> curve.soak(from, to)));
      case RAMP_UP ->
          ends(words, to, liquidus)
              .map(
                  level ->
                      new Way(
                          Message.of("reflow:definitions.mean_rise_from_peak", degrees(level)),
                          curve -> curve.rampUpFrom(level)))
              .toList();
      case RAMP_DOWN ->
          ends(words, to, liquidus)
              .map(
                  level ->
                      new Way(
                          Message.of("reflow:definitions.mean_fall_from_peak", degrees(level)),
                          curve -> curve.rampDownTo(level)))
              .toList();
      case TIME_TO_PEAK ->
          List.of(new Way(Message.of("reflow:definitions.time_from_peak"), Curve::timeToPeak));
    };
  }

  double liquidus() {
    return figure("liquidus", Bounds::typ).orElse(alloy.liquidus());
  }

  double soakFrom() {
    return figure("soak_temp", Bounds::min).orElse(alloy.soakFrom());
  }

  double soakTo() {
    return figure("soak_temp", Bounds::max).orElse(alloy.soakTo());
  }

  static String words(Reading reading) {
    return reading.conditions() + " " + reading.mainEvidence().text();
  }

  private List<Way> nearPeak(String words) {
    Way measured =
        new Way(Message.of("reflow:definitions.time_within_measured_peak"), Curve::timeNearPeak);
    Figure rated = limit(Metric.PEAK).map(peak -> peak.reading().bounds().max()).orElse(null);
    if (rated == null || MEASURED_PEAK.matcher(words).find()) {
      return List.of(measured);
    }
    Way belowRating = above(rated.constant() - Curve.NEAR_PEAK_C);
    // "260 °C for 6 s" limits the time at that temperature.
    return RATED_PEAK.matcher(words).find() || words.contains(Figure.format(rated.constant()))
        ? List.of(belowRating)
        : List.of(measured, belowRating);
  }

  private static Stream<Double> ends(String words, double soakEnd, double liquidus) {
    return SOAK_END.matcher(words).find()
        ? Stream.of(soakEnd)
        : LIQUIDUS.matcher(words).find()
            ? Stream.of(liquidus)
            : Stream.of(liquidus, soakEnd).distinct();
  }

  private static Way above(double level) {
    return new Way(
        Message.of("reflow:definitions.time_above", degrees(level)),
        curve -> curve.timeAbove(level));
  }

  private Optional<Double> figure(String name, Function<Bounds, @Nullable Figure> end) {
    return part.parameter(new Key(alloy.prefix() + name))
        .map(parameter -> end.apply(parameter.reading().bounds()))
        .map(Figure::constant);
  }

  private static String degrees(double celsius) {
    return Figure.format(celsius) + " °C";
  }
}
