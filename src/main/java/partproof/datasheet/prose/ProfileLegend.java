package partproof.datasheet.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Reading;

/**
 * The zones listed under a lead-free reflow curve, known by their figures: only the soak is "150 to
 * 200 °C" and only the liquidus "217 °C". Their labels vary, and may be in a font that is
 * scrambled.
 */
public final class ProfileLegend {
  private static final Phrase CURVE = Words.phrase("{reflow}.{0,16}(?:profile|curve|曲线)|炉温曲线");
  private static final Phrase TIN_LEAD = Words.phrase("{leaded}|183 ?° ?c");
  private static final Phrase COOLING = Words.phrase("cool|down|降温|冷却");

  /** The numbers along the curve's axes are a paragraph each. */
  private static final int PARAGRAPHS_NEAR = 24;

  private static final int NEAR = 24;

  private final Map<Key, Reading> found = new LinkedHashMap<>();
  private boolean ambiguous;

  private ProfileLegend() {}

  /** Claims what no table or sentence has given. */
  public static void read(List<Passage> passages, Claims claims) {
    Set<Integer> near = new TreeSet<>();
    for (int i = 0; i < passages.size(); i++) {
      if (CURVE.isIn(passages.get(i).text())) {
        int end = Math.min(passages.size(), i + PARAGRAPHS_NEAR);
        for (int n = Math.max(0, i - PARAGRAPHS_NEAR); n < end; n++) {
          near.add(n);
        }
      }
    }
    ProfileLegend legend = new ProfileLegend();
    near.forEach(i -> legend.read(passages.get(i)));
    if (!legend.ambiguous && legend.found.containsKey(Key.REFLOW_SOAK_TIME)) {
      legend.found.forEach(
          (key, reading) -> {
            if (!claims.has(key)) {
              claims.fromProse(key, reading);
            }
          });
    }
  }

  private void read(Passage passage) {
    String text = passage.text();
    ambiguous |= TIN_LEAD.isIn(text);
    List<Mention> mentions = Mention.findIn(text, 0, text.length());
    for (int i = 0; i < mentions.size(); i++) {
      Mention mention = mentions.get(i);
      Evidence quote = passage.quote(mention.start(), mention.end());
      if (mention.quantity().measures("slope")) {
        String before = text.substring(Math.max(0, mention.start() - NEAR), mention.start());
        readSlope(mention.quantity().bounds(), COOLING.isIn(before), quote);
      } else if (mention.quantity().measures("temperature") && i + 1 < mentions.size()) {
        Mention next = mentions.get(i + 1);
        next.as(Key.REFLOW_SOAK_TIME, Bound.TYP)
            .filter(time -> time.max() != null && next.start() - mention.end() < NEAR)
            .map(time -> Reading.of(time, passage.quote(next.start(), next.end())))
            .ifPresent(time -> readZone(mention.quantity().bounds(), quote, time));
      }
    }
  }

  private void readSlope(Bounds slope, boolean cooling, Evidence quote) {
    List<Double> figures = slope.figures().stream().map(Figure::constant).toList();
    double steepest = figures.stream().mapToDouble(Math::abs).max().orElseThrow();
    Key key = cooling || figures.get(0) < 0 ? Key.REFLOW_RAMP_DOWN : Key.REFLOW_RAMP_UP;
    add(key, Reading.of(Bounds.atMost(steepest), quote));
  }

  private void readZone(Bounds degrees, Evidence quote, Reading time) {
    double low = degrees.figures().get(0).constant();
    double high = degrees.figures().get(degrees.figures().size() - 1).constant();
    if (low >= 140 && low < high && high <= 200) {
      add(Key.REFLOW_SOAK_TEMP, Reading.of(degrees.limits(), quote));
      add(Key.REFLOW_SOAK_TIME, time);
    } else if (low >= 217 && high <= 221) {
      add(Key.REFLOW_LIQUIDUS, Reading.of(Bounds.typical(low), quote));
      add(Key.REFLOW_TIME_ABOVE_LIQUIDUS, time);
    } else if (low >= 230 && low < high && high <= 265) {
      add(Key.REFLOW_PEAK, Reading.of(Bounds.atMost(high), quote));
      add(Key.REFLOW_TIME_AT_PEAK, time);
    }
  }

  private void add(Key key, Reading reading) {
    Reading earlier = found.putIfAbsent(key, reading);
    ambiguous |= earlier != null && !earlier.bounds().equals(reading.bounds());
  }
}
