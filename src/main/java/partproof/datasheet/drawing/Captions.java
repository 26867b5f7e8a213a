package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Word.Direction;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;
import partproof.part.PackageName;

/** Finds the words that say which package or parts each drawing of a page shows. */
final class Captions {
  private static final Words WORDS = Words.of(Captions.class);
  private static final Phrase PACKAGE = WORDS.compile("{package_code}");
  private static final Phrase FIGURE = WORDS.compile("^{figure}");
  private static final Phrase AT_MARGIN = WORDS.compile("^{figure}|{pin_figure}");
  private static final Phrase VIEW = WORDS.compile("{view}");

  private static final Phrase VERSION = WORDS.compile("{version_name}");
  private static final Phrase PROSE = WORDS.compile("{prose}");
  private static final Pattern PART =
      Pattern.compile(
          "(?<![\\w.])(?:[A-Z][A-Za-z]{1,7}-?\\d{2}[-\\dA-Z]|[A-Z]{2,}\\d+[A-Z]+\\d|\\d{1,2}[A-Z]{1,5}\\d{2})");
  private static final Pattern PADDING =
      Pattern.compile("(?i)" + WORDS.compile("^{figure}|{view}|{caption_filler}").pattern());
  private static final double REACH = 75;
  private static final double WORD_GAP_EM = 0.8;
  private static final double LINE_GAP_EM = 1.6;

  private final Page page;
  private final List<Figure> figures;
  private final Heading usual;
  private final Set<Token> spokenFor = new HashSet<>();

  /** A caption between two drawings belongs to the one that the page's other captions suggest. */
  Captions(Page page, List<Figure> figures) {
    this.page = page;
    this.figures = figures;
    usual =
        Stream.of(Heading.DOWN, Heading.UP)
            .min(Comparator.comparingDouble(this::cost))
            .orElseThrow();
    figures.forEach(figure -> spokenFor.addAll(caption(figure, usual)));
  }

  /** Empty if nothing near names a package or a part. */
  String label(Figure figure) {
    List<Token> lines = new ArrayList<>(caption(figure, usual));
    if (lines.stream().noneMatch(Captions::namesPackage)) {
      List<Token> other = caption(figure, usual.turned(2));
      if (other.stream().noneMatch(spokenFor::contains)) {
        lines.addAll(other);
      }
    }
    Box body = figure.body();
    lines(body, 0).stream()
        .filter(line -> body.contains(line.box().centreX(), line.box().centreY()) && names(line))
        .forEach(lines::add);
    return lines.stream()
        .sorted(Comparator.comparingDouble(line -> line.box().top()))
        .map(line -> PADDING.matcher(line.text()).replaceAll("").strip())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** All the lines over or under a drawing, the nearest first. */
  List<Token> beyond(Figure figure, Heading way) {
    Box box = figure.box();
    Box body = Heading.grown(figure.body(), figure.size() * 1.5, 0);
    double reach = REACH;
    boolean alone = true;
    for (Figure other : figures) {
      double gap = way.gap(box, other.box());
      if (gap > 0 && isAbreast(other.box(), body)) {
        reach = Math.min(reach, gap);
      }
      alone &= other.equals(figure) || gap > 0 || way.turned(2).gap(box, other.box()) > 0;
    }
    List<Token> found = new ArrayList<>();
    for (Token line : lines(box, REACH)) {
      // A caption or a heading may start at the margin, far from a drawing in the middle.
      if (way.middle(line.box()) > way.end(box)
          && way.gap(box, line.box()) < reach
          && (isAbreast(line.box(), body)
              || (alone && (isAbreast(line.box(), box) || AT_MARGIN.isIn(line.folded()))))) {
        found.add(line);
      }
    }
    found.sort(Comparator.comparingDouble(line -> way.start(line.box())));
    return found;
  }

  private double cost(Heading way) {
    double cost = 0;
    for (Figure figure : figures) {
      cost +=
          caption(figure, way).stream()
              .mapToDouble(
                  line -> way.gap(figure.box(), line.box()) + (namesPackage(line) ? 0 : REACH / 3))
              .min()
              .orElse(REACH * 2);
    }
    return cost;
  }

  /** The first lines that name something. Only a numbered caption is looked for past other text. */
  private List<Token> caption(Figure figure, Heading way) {
    List<Token> caption = new ArrayList<>();
    Box last = figure.box();
    int strangers = 0;
    for (Token line : beyond(figure, way)) {
      String folded = line.folded();
      boolean numbered = FIGURE.isIn(folded);
      boolean apart = !caption.isEmpty() && way.gap(last, line.box()) > line.size() * LINE_GAP_EM;
      if (apart && (!numbered || caption.stream().anyMatch(Captions::namesPackage))) {
        break;
      }
      strangers = numbered ? 0 : strangers;
      if (strangers <= 1
          && names(line)
          && (numbered || !PROSE.isIn(folded))
          && suits(figure, line)) {
        caption.add(line);
      } else if (!VIEW.is(folded)) {
        strangers++;
      }
      if (numbered && way == Heading.UP) {
        break;
      }
      last = line.box();
    }
    return caption;
  }

  /** A line about packages with other pin counts is not this drawing's. */
  private static boolean suits(Figure figure, Token line) {
    List<PackageName> packages = PackageName.allIn(line.text());
    return packages.isEmpty()
        || packages.stream().anyMatch(each -> each.pins() == 0 || each.pins() == figure.count());
  }

  private static boolean namesPackage(Token line) {
    return PACKAGE.isIn(line.folded()) || !PackageName.allIn(line.text()).isEmpty();
  }

  private static boolean names(Token line) {
    return namesPackage(line) || VERSION.isIn(line.folded()) || PART.matcher(line.text()).find();
  }

  private static boolean isAbreast(Box a, Box b) {
    return a.left() < b.right() && a.right() > b.left();
  }

  private List<Token> lines(Box box, double distance) {
    Set<Token> seen = new HashSet<>();
    List<Token> lines = new ArrayList<>();
    for (Token word : page.near(box, distance)) {
      if (page.isFree(word)
          && (distance == 0 || word.direction() == Direction.RIGHT)
          && !seen.contains(word)) {
        List<Token> line = page.line(word, WORD_GAP_EM, page::isFree);
        seen.addAll(line);
        lines.add(Token.of(line));
      }
    }
    return lines;
  }
}
