package partproof.view.board;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.board.model.Point;
import partproof.pixel.board.Lands;
import partproof.pixel.board.LedKind;
import partproof.pixel.board.LedKind.Contact;
import partproof.render.Words;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/** One kind of LED: its pads as they are wired, beside the pins of its part. */
final class PadPicture {
  private static final double WIDTH = 560;
  private static final double PAD = 22;
  private static final double TOP = 34;

  /** Between the nearest two contacts: room for a role and a net. */
  private static final double PITCH = 36;

  private static final double WIDEST = 84;
  private static final double TALLEST = 220;
  private static final int MOST_NET = 16;

  private PadPicture() {}

  static Picture of(LedKind kind, List<Integer> findings, Report report) {
    List<Point> pins = places(kind.pins(), true);
    List<Point> pads =
        places(kind.pads(), reach(pins, Point::x) > reach(pins, Point::y) * Lands.SQUARE_RATIO);
    double half = Math.max(reach(pads, Point::y), reach(pins, Point::y)) + PAD;
    ScaledSvg svg =
        new ScaledSvg(
            "pads",
            Text.of(
                "view.board:pad_picture.pads_pins", describe(kind.pads()), describe(kind.pins())),
            WIDTH,
            TOP + 2 * half);
    Point left = new Point(WIDTH * 0.3, TOP + half);
    Point right = new Point(WIDTH * 0.8, TOP + half);
    svg.text(
        "strong middle",
        left.x(),
        12,
        Text.of("view.board:pad_picture.wired", Labels.shortened(kind.example(), 20)));
    svg.text("faint middle", left.x(), 26, view(kind.pads()));
    svg.text("strong middle", right.x(), 12, Labels.shortened(kind.expected(), 28));
    Verdict worst =
        findings.stream()
            .map(index -> report.findings().get(index).verdict())
            .reduce(Verdict.PASS, Verdict::worse);
    Set<Contact> wrong = worst == Verdict.FAIL ? misplaced(kind, pads, pins) : Set.of();
    draw(svg, kind.pads(), pads, left, wrong, worst);
    if (pins.isEmpty()) {
      svg.text(
          "faint middle", right.x(), right.y(), Text.of("view.board:pad_picture.pins_not_known"));
    } else {
      svg.text(
          "faint middle",
          right.x(),
          26,
          kind.fromSheet()
              ? Text.of("view.board:pad_picture.part", view(kind.pins()))
              : Text.of("view.board:pad_picture.family", view(kind.pins())));
      draw(svg, kind.pins(), pins, right, wrong, worst);
    }
    List<Integer> open = report.open();
    double y = TOP + 2 * half + 4;
    for (int index : findings) {
      Finding finding = report.findings().get(index);
      int row = open.indexOf(index) + 1;
      Message rule =
          finding.rule().equals("board.pinout")
              ? Message.of("view.board:pad_picture.pinout")
              : Message.of("view.board:pad_picture.polarity");
      String verdict = finding.verdict().label();
      y += 16;
      svg.text(
          "sign strong " + verdict,
          0,
          y,
          Words.sign(finding.verdict())
              + " "
              + (row > 0
                  ? Text.of("view.board:pad_picture.verdict_and_row", rule, verdict, row)
                  : Text.of("view.board:pad_picture.verdict", rule, verdict)));
    }
    return new Picture(
        (kind.value() + " " + kind.references()).strip(),
        svg,
        kind.mounting().isEmpty()
            ? Text.of("view.board:pad_picture.file_does_not_show")
            : Text.of("view.board:pad_picture.mounted_both_turned_put", kind.mounting()));
  }

  /** The pads and the pins that meet in one place of the two pictures, and differ in their role. */
  private static Set<Contact> misplaced(LedKind kind, List<Point> pads, List<Point> pins) {
    Set<Contact> wrong = new HashSet<>();
    if (pads.size() == pins.size() && placed(kind.pads()) == placed(kind.pins())) {
      for (int i = 0; i < pads.size(); i++) {
        Point at = scaled(pads.get(i), pads);
        Point met =
            Collections.min(
                pins, Comparator.comparingDouble(pin -> scaled(pin, pins).distance(at)));
        Contact pin = kind.pins().get(pins.indexOf(met));
        if (!pin.role().equals(kind.pads().get(i).role())) {
          wrong.addAll(List.of(pin, kind.pads().get(i)));
        }
      }
    }
    return wrong;
  }

  private static Point scaled(Point point, List<Point> all) {
    return new Point(
        point.x() / Math.max(PAD, reach(all, Point::x)),
        point.y() / Math.max(PAD, reach(all, Point::y)));
  }

  private static void draw(
      ScaledSvg svg,
      List<Contact> contacts,
      List<Point> places,
      Point middle,
      Set<Contact> wrong,
      Verdict verdict) {
    if (placed(contacts)) {
      svg.path(
          "other",
          new Path()
              .box(
                  middle.x(),
                  middle.y(),
                  2 * reach(places, Point::x) + PAD + 8,
                  2 * reach(places, Point::y) + PAD + 8));
    }
    for (int i = 0; i < contacts.size(); i++) {
      Contact contact = contacts.get(i);
      double x = middle.x() + places.get(i).x();
      double y = middle.y() + places.get(i).y();
      boolean onLeft = places.get(i).x() < -PAD / 2;
      double beside = x + (onLeft ? -1 : 1) * (PAD / 2 + 8);
      String anchor = onLeft ? " end" : "";
      boolean marked = wrong.contains(contact);
      svg.path("pad " + contact.role().toLowerCase(Locale.ROOT), new Path().box(x, y, PAD, PAD));
      svg.text(
          contact.name().length() > 2 ? "tiny middle" : "middle",
          x,
          y + 4,
          Labels.shortened(contact.name(), 4));
      svg.text(
          "strong" + anchor + (marked ? " sign " + verdict.label() : ""),
          beside,
          contact.net().isEmpty() ? y + 4 : y - 1,
          (marked ? Words.sign(verdict) + " " : "") + contact.role());
      svg.text("faint" + anchor, beside, y + 11, Labels.shortened(contact.net(), MOST_NET));
    }
  }

  /**
   * About their middle, in the picture's units.
   *
   * @param oblong the part has its terminals on two sides, so it does not fit a quarter turned
   */
  private static List<Point> places(List<Contact> contacts, boolean oblong) {
    if (!placed(contacts)) {
      return IntStream.range(0, contacts.size())
          .mapToObj(i -> new Point(0, (i - (contacts.size() - 1) / 2.0) * (PAD + 6)))
          .toList();
    }
    List<Point> points =
        contacts.stream().map(contact -> Objects.requireNonNull(contact.at())).toList();
    Point middle = Point.centre(points).orElseThrow();
    Point first = points.get(0);
    Point nearest =
        points.stream().skip(1).min(Comparator.comparingDouble(first::distance)).orElseThrow();
    double slant = Math.atan2(nearest.y() - first.y(), nearest.x() - first.x());
    int supply = Math.max(0, contacts.stream().map(Contact::role).toList().indexOf("VDD"));
    // Labels stand beside the contacts, so no more than two may lie level. Turning never mirrors.
    List<Point> turned =
        IntStream.range(0, 4)
            .mapToObj(
                quarter ->
                    points.stream()
                        .map(point -> turn(point, middle, quarter * Math.PI / 2 - slant))
                        .toList())
            .min(
                Comparator.comparing((List<Point> all) -> crowded(all, first.distance(nearest)))
                    .thenComparing(
                        all ->
                            oblong
                                && reach(all, Point::y) > reach(all, Point::x) * Lands.SQUARE_RATIO)
                    .thenComparingDouble(all -> all.get(supply).x() + all.get(supply).y()))
            .orElseThrow();
    double scale =
        Math.min(
            (reach(turned, Point::x) < first.distance(nearest) / 4 ? PITCH : 1.5 * PITCH)
                / Math.max(0.01, first.distance(nearest)),
            Math.min(
                WIDEST / 2 / Math.max(0.01, reach(turned, Point::x)),
                TALLEST / 2 / Math.max(0.01, reach(turned, Point::y))));
    // A long, flat footprint is stretched until its rows' labels are apart.
    double tall = reach(turned, Point::y);
    double stretched =
        tall < first.distance(nearest) / 4
            ? scale
            : Math.max(scale, PITCH / 2 / Math.max(0.01, tall));
    return turned.stream()
        .map(point -> new Point(point.x() * scale, point.y() * stretched))
        .toList();
  }

  private static boolean crowded(List<Point> points, double pitch) {
    return points.stream()
        .anyMatch(
            one ->
                points.stream().filter(other -> Math.abs(other.y() - one.y()) < pitch / 2).count()
                    > 2);
  }

  private static Point turn(Point point, Point about, double angle) {
    double x = point.x() - about.x();
    double y = point.y() - about.y();
    return new Point(
        x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
  }

  private static double reach(List<Point> points, ToDoubleFunction<Point> axis) {
    return points.stream().mapToDouble(axis).map(Math::abs).max().orElse(0);
  }

  private static boolean placed(List<Contact> contacts) {
    return contacts.size() > 1 && contacts.stream().allMatch(contact -> contact.at() != null);
  }

  private static String view(List<Contact> contacts) {
    return placed(contacts)
        ? Text.of("view.board:pad_picture.seen_from_lens")
        : Text.of("view.board:pad_picture.number");
  }

  private static String describe(List<Contact> contacts) {
    return contacts.stream()
        .map(one -> (one.name() + " " + one.role() + " " + one.net()).strip())
        .collect(Collectors.joining(", "));
  }
}
