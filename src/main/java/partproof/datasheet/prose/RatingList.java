package partproof.datasheet.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.table.Row;

/** Ratings printed as lines, with a colon, dots or dashes between the name and the figure. */
public final class RatingList {
  private static final int MAX_NAME = 100;
  private static final int MAX_FIGURE = 40;
  private static final Pattern LEADER =
      Pattern.compile("(?:[.…·_⋯] ?){3,400}+|-{4,400}+(?= )|-{3,400}(?=-\\d)|-{4,400}+|…[….]*+");
  private static final Pattern COLON = Pattern.compile("[:：]");
  private static final Pattern BULLET = Pattern.compile("^[•■●◆▪·*]\\s*");

  /** A name so long that it leaves no room for dots. Only a figure with its unit can follow it. */
  private static final Pattern UNLED =
      Pattern.compile("(?<=[\\p{L})]) (?<!\\bto )(?=[-–−+±]? ?\\d[\\d.]* ?(?:k?V|[°º]C|℃|to|~))");

  /** In two columns, one line holds the end of an entry and the start of its neighbour. */
  private static final Pattern NEXT_ENTRY =
      Pattern.compile("(?<=\\d ?(?:[kK]?V|m?[AW]|[°º]C|℃)\\)?) (?=[A-Z\\p{IsHan}])");

  /** "ESD (HBM; MM) ... 4 kV; 400 V" */
  private static final Pattern TWO_MODELS = Pattern.compile("\\(HBM ?[;,/][ A-Z;,/]+\\)");

  private RatingList() {}

  public static boolean hasLeader(Cell line) {
    return Stream.of("..", "…", ". .", "-----").anyMatch(line.text()::contains)
        && LEADER.matcher(line.text()).find();
  }

  /** The entries of a line, each as a name and a figure; none if it is not of that form. */
  public static List<List<Cell>> entries(Cell line) {
    String text = BULLET.matcher(line.text()).replaceFirst("");
    List<MatchResult> leaders = LEADER.matcher(text).results().limit(2).toList();
    if (leaders.size() == 2) {
      Matcher next = NEXT_ENTRY.matcher(text).region(leaders.get(0).end(), leaders.get(1).start());
      if (next.find()) {
        List<List<Cell>> both = new ArrayList<>();
        entry(text.substring(0, next.start()), line).ifPresent(both::add);
        entry(text.substring(next.end()), line).ifPresent(both::add);
        return both;
      }
    }
    return entry(text, line).stream().toList();
  }

  /** In a table of two columns, such a line may have run into one cell across both. */
  public static List<Cell> parted(List<Cell> cells) {
    return cells.size() == 2
            && Row.isMerged(cells.get(0), cells.get(1))
            && cells.get(0).text().matches(".*[-.]{4}.*")
        ? entry(cells.get(0).text(), cells.get(0)).orElse(cells)
        : cells;
  }

  private static Optional<List<Cell>> entry(String text, Cell line) {
    for (Pattern between : List.of(LEADER, COLON, UNLED)) {
      Matcher at = between.matcher(text);
      if (at.find() && at.start() > 1 && at.start() <= MAX_NAME) {
        String name = text.substring(0, at.start()).strip();
        String figure = text.substring(at.end()).strip();
        Matcher models = TWO_MODELS.matcher(name);
        if (models.find()) {
          name = models.replaceFirst("(HBM)");
          figure = figure.replaceFirst(" ?[;,/].*", "");
        }
        // After dots, even a figure that cannot be read tells that its pins have their own rating.
        if (figure.length() <= MAX_FIGURE
            && (Notation.parse(FoldedText.of(figure)).isPresent()
                || (at.group().length() > 4 && figure.matches(".*\\d ?V\\)?")))) {
          return Optional.of(List.of(new Cell(name, line.place()), new Cell(figure, line.place())));
        }
      }
    }
    return Optional.empty();
  }
}
