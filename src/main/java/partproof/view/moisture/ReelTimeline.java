package partproof.view.moisture;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import partproof.moisture.Hours;
import partproof.moisture.ReelCheck;
import partproof.moisture.SiteSettings;
import partproof.moisture.TimelineJson;
import partproof.moisture.Whereabouts;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Message;
import partproof.text.Text;

/** A reel's life: where it was, its clock against its floor life, and its events. */
public final class ReelTimeline {
  private static final double LEFT = 9;
  private static final double RIGHT = 99;
  private static final double TOP = 20;
  private static final double ZERO = 130;
  private static final double BAND = 154;
  private static final double LINE = 15;
  private static final int LABEL_ROWS = 10;

  /** A letter's share of the narrowest drawing, in percent. */
  private static final double LETTER = 0.95;

  /** Weeks in a bag would leave no room for the hours that matter. */
  private static final double LONGEST_S = 48 * 3600;

  private final TimelineJson reel;
  private final List<TimelineJson.Span> spells;
  private final double most;
  private final Svg svg;

  private ReelTimeline(TimelineJson reel) {
    this.reel = reel;
    spells = reel.spells();
    double highest = spells.stream().mapToDouble(TimelineJson.Span::toH).max().orElse(0);
    most = Math.max(1, Math.max(highest, Objects.requireNonNullElse(reel.floorLifeH(), 0.0)));
    svg =
        new Svg(
            "reel-timeline",
            Text.of(
                "view.moisture:reel_timeline.timeline_reel_events_most",
                reel.reel(),
                reel.events().size(),
                Hours.describe(highest)));
  }

  public static Picture of(ReelCheck check, SiteSettings site) {
    return of(TimelineJson.of(check, site), Message.NONE);
  }

  /** The note ends its caption. */
  static Picture of(TimelineJson reel, Message note) {
    ReelTimeline timeline = new ReelTimeline(reel);
    timeline.places();
    timeline.axes();
    timeline.clock();
    timeline.events();
    return new Picture(
        Text.of("view.moisture:reel_timeline.reel", reel.reel()),
        timeline.svg,
        Message.of("view.moisture:reel_timeline.line_time_reel_clock", reel.zone())
            .then(note)
            .text());
  }

  private void places() {
    for (int first = 0, last = 0; last < spells.size(); last++) {
      Whereabouts place = spells.get(last).place();
      if (last + 1 < spells.size() && spells.get(last + 1).place() == place) {
        continue;
      }
      long from = spells.get(first).from();
      long to = spells.get(last).to();
      double left = x(from);
      double right = x(to);
      svg.box("place in-" + place.label(), left, ZERO + 4, right, BAND);
      String name =
          switch (place) {
            case SEALED -> Text.of("view.moisture:reel_timeline.bag");
            case OVEN -> Text.of("view.moisture:reel_timeline.bake");
            default -> Text.of("moisture:place." + place.label());
          };
      List.of(
              Text.of(
                  "view.moisture:reel_timeline.stay", name, Hours.describe((to - from) / 3600.0)),
              name)
          .stream()
          .filter(label -> label.length() * LETTER < right - left)
          .findFirst()
          .ifPresent(label -> svg.text("middle", (left + right) / 2, BAND - 6, label));
      first = last + 1;
    }
  }

  private void axes() {
    svg.line("axis", LEFT, TOP, LEFT, ZERO);
    svg.line("axis", LEFT, ZERO, RIGHT, ZERO);
    svg.text("faint end", LEFT - 1, ZERO + 4, "0");
    svg.text("faint end", LEFT - 1, TOP + 4, highestLabel());
    Double life = reel.floorLifeH();
    if (life != null) {
      svg.line("limit", LEFT, y(life), RIGHT, y(life));
      svg.text(
          "faint",
          LEFT + 1,
          y(life) - 5,
          Text.of("view.moisture:reel_timeline.floor_life", Hours.describe(life)));
    }
  }

  /** The axis has no room for minutes. */
  private String highestLabel() {
    long minutes = Math.round(most * 60);
    return minutes % 60 == 0 || minutes >= 10 * 24 * 60
        ? Hours.describe(most).text()
        : Text.of("view.moisture:reel_timeline.over_hours", minutes / 60);
  }

  private void clock() {
    double life = Objects.requireNonNullElse(reel.floorLifeH(), Double.POSITIVE_INFINITY);
    double before = 0;
    for (TimelineJson.Span spell : spells) {
      double left = x(spell.from());
      double right = x(spell.to());
      double from = spell.fromH();
      double to = spell.toH();
      if (from != before) {
        svg.line("clock reset", left, y(before), left, y(from));
      }
      svg.line("clock", left, y(from), right, y(to));
      if (to > life) {
        double share = from >= life ? 0 : (life - from) / (to - from);
        svg.line(
            "clock over", left + share * (right - left), y(Math.max(from, life)), right, y(to));
      }
      before = to;
    }
  }

  /** Each label takes the first row with room; an event that finds none keeps its tick. */
  private void events() {
    double[] taken = new double[LABEL_ROWS];
    Arrays.fill(taken, -1);
    String day = "";
    for (TimelineJson.Mark event : reel.events()) {
      double x = x(event.time());
      String shown = event.shown();
      String label =
          Text.of(
              "view.moisture:reel_timeline.event",
              event.event().describe(),
              shown.replace(day, "").strip());
      double width = (label.length() + 1) * LETTER;
      boolean leftward = x + width > 100;
      double left = leftward ? x - width : x;
      int row = 0;
      while (row < LABEL_ROWS && taken[row] > left) {
        row++;
      }
      double baseline = BAND + LINE * (row + 1);
      svg.line("event", x, TOP, x, row < LABEL_ROWS ? baseline : BAND);
      if (row < LABEL_ROWS) {
        svg.text(leftward ? "faint end" : "faint", x + (leftward ? -0.4 : 0.4), baseline, label);
        taken[row] = left + width;
        day = shown.substring(0, shown.indexOf(' '));
      }
    }
  }

  private double x(long time) {
    double before = 0;
    double all = 0;
    for (TimelineJson.Span spell : spells) {
      long from = spell.from();
      double length = Math.max(1, spell.to() - from);
      double width = Math.sqrt(Math.min(length, LONGEST_S));
      before += width * Math.max(0, Math.min(1, (time - from) / length));
      all += width;
    }
    return LEFT + (all == 0 ? 0 : (RIGHT - LEFT) * before / all);
  }

  private double y(double hours) {
    return ZERO - (ZERO - TOP) * hours / most;
  }
}
