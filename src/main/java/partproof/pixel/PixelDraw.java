package partproof.pixel;

import java.util.List;
import java.util.Optional;
import partproof.part.Evidence;
import partproof.part.FieldReport;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;

/**
 * The most current that one pixel draws, at full white.
 *
 * @param additive false where the dice are in series, so that white draws as much as one colour
 */
public record PixelDraw(double milliamps, boolean additive, Evidence evidence) {

  private static final Key IDLE = Key.ELECTRICAL_QUIESCENT_CURRENT;

  /** An LED that runs on this much has its dice in series. */
  private static final double SERIES_SUPPLY_VOLTS = 9;

  /** The highest reading counts. A field report fills in for a sheet that gives no current. */
  public static Optional<PixelDraw> of(Part part) {
    Optional<Parameter> channel =
        Key.CHANNEL_CURRENTS.stream()
            .flatMap(key -> part.parameter(key).stream())
            .findFirst()
            .or(() -> reported(part, Key.ELECTRICAL_CHANNEL_CURRENT));
    boolean series =
        !part.isDriver()
            && part.parameter(Key.RATING_SUPPLY)
                .map(p -> p.reading().bounds().min())
                .filter(min -> min.constant() >= SERIES_SUPPLY_VOLTS)
                .isPresent();
    int channels =
        series ? 1 : part.sheet().value(Key.PROTOCOL_COLOR_ORDER).map(String::length).orElse(3);
    double idle =
        part.parameter(IDLE).or(() -> reported(part, IDLE)).map(PixelDraw::highest).orElse(0.0);
    return channel.map(
        p ->
            new PixelDraw(
                Figure.of(highest(p) * channels + idle).constant(),
                !series,
                p.reading().mainEvidence()));
  }

  private static Optional<Parameter> reported(Part part, Key key) {
    return FieldReport.of(part, key, FieldReport.Claim.HAS)
        .map(reading -> Parameter.extracted(key.id(), reading, List.of()));
  }

  private static double highest(Parameter parameter) {
    return parameter.readings().stream()
        .flatMap(r -> r.bounds().figures().stream())
        .mapToDouble(Figure::constant)
        .max()
        .orElse(0);
  }
}
